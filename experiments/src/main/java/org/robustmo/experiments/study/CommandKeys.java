package org.robustmo.experiments.study;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.robustmo.experiments.external.Program;
import org.robustmo.internal.Check;

/** The keys that describe an external simulator. */
final class CommandKeys {
  /** The keys that go with {@code command}, and with nothing else. */
  static final List<String> KEYS =
      List.of("folder", "files", "timeout", "startup-timeout", "workers", "scenario-index");

  private static final double DEFAULT_TIMEOUT = 60;
  private static final double DEFAULT_STARTUP = 10;
  private static final int MAX_WORKERS = 1024;
  private static final Pattern SCRIPT =
      Pattern.compile("(?i).*\\.(py|sh|r|jl|m|js|pl|rb|lua|awk|jar|java)");
  private static final Pattern NEEDS_SHELL = Pattern.compile("[|&;<>$`\"']");

  private final ProblemFiles files;
  private final Program program;

  /** What the simulator opens by itself, relative to its folder. */
  private final List<String> listed;

  CommandKeys(Yaml yaml, ProblemFiles files) {
    this.files = files;
    List<String> command = words(yaml.get("command"));
    listed =
        yaml.find("files").map(Yaml::items).orElse(List.of()).stream().map(Yaml::text).toList();
    double timeout = seconds(yaml, "timeout").orElse(DEFAULT_TIMEOUT);
    program =
        new Program(
            command,
            yaml.find("folder")
                .map(
                    value ->
                        folder(value, Stream.concat(command.stream(), listed.stream()).toList()))
                .orElse(files.resolve("")),
            timeout,
            seconds(yaml, "startup-timeout").orElse(timeout + DEFAULT_STARTUP),
            yaml.find("workers").map(value -> (int) value.whole(1, MAX_WORKERS)).orElse(1),
            yaml.find("scenario-index").map(Yaml::flag).orElse(false));
    for (String name : listed) {
      if (filesIn(program.folder(), List.of(name)).isEmpty()) {
        throw yaml.get("files")
            .error("'" + name + "' must be a file in or below " + program.folder());
      }
    }
  }

  /** Whether the problem with these saved keys is told each scenario's number. */
  static boolean sendsScenarioNumbers(Map<String, Object> keys) {
    return Boolean.TRUE.equals(keys.get("scenario-index"));
  }

  Program program() {
    return program;
  }

  /** The name of the first file in the command, or else of the program, without its extension. */
  String defaultName() {
    List<Path> own = filesIn(program.folder(), program.command());
    String file = own.isEmpty() ? program.command().get(0) : own.get(0).toString();
    String name = ProblemFiles.stem(file);
    return name.isBlank() ? "command" : name;
  }

  /**
   * Fills in the keys. The saved study falls back on copies of the files that the command names.
   */
  void save(String problem, Map<String, Object> keys) {
    String place = ProblemFiles.place(problem, "command");
    List<Path> own =
        filesIn(
            program.folder(), Stream.concat(program.command().stream(), listed.stream()).toList());
    decisiveFiles()
        .forEach(file -> files.dependOn(file.toString(), program.folder().resolve(file)));
    own.forEach(file -> files.copy(program.folder().resolve(file), place + "/" + file));
    keys.put("command", program.command());
    keys.put("folder", List.of(program.folder().toString(), own.isEmpty() ? "." : place));
    if (!listed.isEmpty()) {
      keys.put("files", listed);
    }
    keys.put("timeout", program.timeout());
    keys.put("startup-timeout", program.startupTimeout());
    keys.put("workers", program.workers());
    keys.put("scenario-index", program.scenarioIndex());
  }

  /**
   * The scripts, the listed files and the program, unless that is an interpreter from elsewhere.
   * Any other file that the command names may be one that it writes, such as a log.
   */
  private Stream<Path> decisiveFiles() {
    List<String> scripts = program.command().stream().filter(SCRIPT.asMatchPredicate()).toList();
    Stream<String> own =
        Stream.of(program.command().get(0))
            .filter(
                word ->
                    scripts.isEmpty() || path(word).filter(CommandKeys::staysInside).isPresent());
    return Stream.of(own, scripts.stream(), listed.stream())
        .flatMap(words -> words.flatMap(word -> path(word).stream()))
        .filter(path -> Files.isRegularFile(program.folder().resolve(path)));
  }

  private static List<String> words(Yaml command) {
    List<String> words =
        command.isScalar()
            ? List.of(command.text().split("\\s+", -1))
            : command.items().stream().map(Yaml::verbatim).toList();
    if (command.isScalar() && NEEDS_SHELL.matcher(command.text()).find()) {
      throw command.error(
          "the command runs without a shell. Write it as a list, as in [python3, my model.py]");
    }
    if (words.isEmpty() || words.get(0).isBlank() || String.join("", words).indexOf('\0') >= 0) {
      throw command.error("'command' must name a program, as in [python3, model.py]");
    }
    return words;
  }

  /** The first of the folders that holds as many of the command's files as any does. */
  private Path folder(Yaml value, List<String> command) {
    List<Path> existing =
        value.items().stream()
            .map(item -> item.as(files::resolve))
            .filter(Files::isDirectory)
            .toList();
    if (existing.isEmpty()) {
      throw value.error("the command's 'folder' does not exist");
    }
    return Collections.max(
        existing, Comparator.comparingInt(each -> filesIn(each, command).size()));
  }

  /** The words that are the paths of files in the folder or below it. */
  private static List<Path> filesIn(Path folder, List<String> command) {
    return command.stream()
        .flatMap(word -> path(word).stream())
        .filter(path -> staysInside(path) && Files.isRegularFile(folder.resolve(path)))
        .toList();
  }

  private static boolean staysInside(Path path) {
    return path.getRoot() == null && !path.startsWith("..");
  }

  private static Optional<Path> path(String word) {
    try {
      return Optional.of(Path.of(word).normalize());
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private static Optional<Double> seconds(Yaml yaml, String key) {
    return yaml.find(key)
        .map(
            value ->
                value.at(
                    () -> {
                      Check.that(value.number() > 0, "'%s' must be above 0 seconds", key);
                      return value.number();
                    }));
  }
}
