package org.robustmo.experiments.external;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.robustmo.experiments.yaml.JsonText;

/**
 * A function in a Python file. A small script of ours imports it, and speaks the JSON protocol for
 * it.
 *
 * @param file relative to the folder in which it runs
 * @param vectorised whether it takes the parameters as NumPy arrays over scenarios
 */
public record PythonFunction(Path file, String function, boolean vectorised) {
  /** The script travels in the environment, so it needs no file, and no quoting on any system. */
  private static final String START =
      "import os; exec(compile(os.environ.pop('ROBUSTMO_BRIDGE'), 'robustmo', 'exec'))";

  /** The command that runs it, given the one that starts Python. */
  public List<String> command(List<String> interpreter) {
    return Stream.concat(interpreter.stream(), Stream.of("-c", START)).toList();
  }

  /** The variables of the environment that its command needs. */
  public Map<String, String> environment(List<String> outputs) {
    try (InputStream script =
        Objects.requireNonNull(PythonFunction.class.getResourceAsStream("bridge.py"))) {
      return Map.of(
          "ROBUSTMO_BRIDGE",
          new String(script.readAllBytes(), StandardCharsets.UTF_8),
          "ROBUSTMO_MODEL",
          JsonText.of(
              Map.of(
                  "file",
                  file.toString(),
                  "function",
                  function,
                  "vectorised",
                  vectorised,
                  "outputs",
                  outputs)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** How the script is spoken to. */
  public Program.Protocol protocol() {
    return vectorised ? Program.Protocol.JSON : Program.Protocol.JSON_ONE_BY_ONE;
  }
}
