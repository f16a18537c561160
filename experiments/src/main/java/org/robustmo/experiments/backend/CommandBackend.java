package org.robustmo.experiments.backend;

import static org.robustmo.experiments.key.Affects.MODEL;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.robustmo.experiments.external.Program;
import org.robustmo.experiments.key.Codec;
import org.robustmo.experiments.key.Key;
import org.robustmo.experiments.key.Keys;
import org.robustmo.experiments.spec.Backend;
import org.robustmo.experiments.spec.ModelReader;
import org.robustmo.experiments.spec.ModelSpec;

/** The key {@code command}: any program that speaks one of our protocols. */
public final class CommandBackend {
  private static final Keys KEYS = new Keys();
  private static final Key<List<String>> COMMAND =
      KEYS.add("command", Codec.of(ProgramKeys::words), MODEL);
  private static final Key<String> PROTOCOL =
      KEYS.add(
          Key.of("protocol", Codec.oneOf("protocol", "lines", "json"), MODEL).byDefault("lines"));

  private static final Pattern SCRIPT =
      Pattern.compile("(?i).*\\.(py|sh|r|jl|m|js|pl|rb|lua|awk|jar|java)");

  /** The back end. */
  public static final Backend BACKEND =
      new Backend(COMMAND, Keys.union(KEYS, ProgramKeys.KEYS), CommandBackend::read);

  private CommandBackend() {}

  private static ModelSpec read(ModelReader problem) {
    List<String> words = problem.keys().get(COMMAND);
    Path folder = ProgramKeys.folder(problem, words);
    List<String> code = new ArrayList<>(words.stream().filter(SCRIPT.asMatchPredicate()).toList());
    // The program itself counts too, unless it is an interpreter from elsewhere.
    if (code.isEmpty()
        || ProgramKeys.path(words.get(0)).filter(ProgramKeys::staysInside).isPresent()) {
      code.add(words.get(0));
    }
    Program.Protocol protocol =
        problem.keys().get(PROTOCOL).equals("json")
            ? Program.Protocol.JSON
            : Program.Protocol.LINES;
    String file =
        ProgramKeys.filesIn(folder, words).stream()
            .map(Path::toString)
            .findFirst()
            .orElse(words.get(0));
    return ProgramKeys.read(
        problem,
        ProgramKeys.defaultName(file),
        new ProgramKeys.Launch(
            words, Map.of(), protocol, folder, words, code, ProgramKeys.namedBy(words)));
  }
}
