package org.robustmo.experiments.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * RobustMO in a process of its own, for what cannot be tried in this one: signals, its environment
 * and its heap.
 */
final class RealProcess {
  private RealProcess() {}

  /**
   * Starts it in a folder, after some shell commands. What it prints goes to files there, whose
   * names start with the log's.
   */
  static Process start(Path folder, String log, String before, Object... arguments)
      throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "sh",
                "-c",
                before + " exec \"$0\" $JAVA_OPTS \"$@\"",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    Arrays.stream(arguments).map(Object::toString).forEach(command::add);
    var builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(folder.resolve(log + ".out").toFile())
            .redirectError(folder.resolve(log + ".err").toFile());
    builder.environment().remove("JAVA_OPTS");
    return builder.start();
  }

  static Result resultOf(Process process, Path folder, String log)
      throws IOException, InterruptedException {
    try {
      return new Result(
          process.waitFor(),
          Files.readString(folder.resolve(log + ".out")),
          Files.readString(folder.resolve(log + ".err")));
    } finally {
      process.destroyForcibly();
    }
  }

  static Result run(Path folder, String before, Object... arguments)
      throws IOException, InterruptedException {
    return resultOf(start(folder, "command", before, arguments), folder, "command");
  }
}
