package org.robustmo.experiments.study;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.external.Program;
import org.robustmo.experiments.external.PythonFunction;
import org.robustmo.experiments.yaml.Yaml;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Choices;
import org.robustmo.internal.text.Excerpt;

/** The keys that describe an external simulator. */
final class CommandKeys {
  static final String PYTHON = "python";
  static final String INTERPRETER = "interpreter";
  static final String PROTOCOL = "protocol";
  static final String CONSTANTS = "constants";
  private static final String VECTORISED = "vectorised";

  /** The keys that go with {@code command} or {@code python}, and with nothing else. */
  static final List<String> KEYS =
      List.of(
          "folder",
          "files",
          "timeout",
          "startup-timeout",
          "workers",
          "scenario-index",
          PROTOCOL,
          CONSTANTS,
          INTERPRETER,
          VECTORISED);

  private static final double DEFAULT_TIMEOUT = 60;
  private static final double DEFAULT_STARTUP = 10;
  private static final int MAX_WORKERS = 1024;
  private static final Pattern SCRIPT =
      Pattern.compile("(?i).*\\.(py|sh|r|jl|m|js|pl|rb|lua|awk|jar|java)");
  private static final Pattern NEEDS_SHELL = Pattern.compile("[|&;<>$`\"']");

  private final ProblemFiles files;
  private final Program program;
  private final Optional<PythonFunction> python;
  private final Map<String, ?> constants;

  /** The command, or else the one that starts Python. */
  private final List<String> words;

  /** The files of a Python model, relative to its folder. */
  private final List<String> modules;

  /** What the simulator opens by itself, relative to its folder. */
  private final List<String> listed;

  /** Reads the keys of a simulator that returns these outputs. */
  CommandKeys(Yaml yaml, ProblemFiles files, List<String> outputs) {
    this.files = files;
    Optional<PythonFunction> stated =
        yaml.find(PYTHON)
            .map(
                value ->
                    value.as(
                        text ->
                            function(text, yaml.find(VECTORISED).map(Yaml::flag).orElse(false))));
    for (String key : stated.isPresent() ? List.of(PROTOCOL) : List.of(INTERPRETER, VECTORISED)) {
      if (yaml.find(key).isPresent()) {
        throw yaml.get(key)
            .error("'" + key + "' goes with '" + (stated.isPresent() ? "command" : PYTHON) + "'");
      }
    }
    listed =
        yaml.find("files").map(Yaml::items).orElse(List.of()).stream().map(Yaml::text).toList();
    List<String> named =
        stated
            .map(each -> List.of(each.file().toString()))
            .orElseGet(() -> words(yaml.get("command")));
    Path base =
        yaml.find("folder")
            .map(value -> folder(value, Stream.concat(named.stream(), listed.stream()).toList()))
            .orElse(files.resolve(""));
    // A Python file from elsewhere runs in its own folder, so that the results can keep a copy of
    // it.
    Optional<Path> elsewhere =
        stated
            .map(PythonFunction::file)
            .filter(file -> !staysInside(file))
            .map(file -> base.resolve(file).toAbsolutePath().normalize());
    Path folder = elsewhere.map(PythonImports::rootOf).orElse(base);
    python =
        stated.map(
            each ->
                new PythonFunction(
                    elsewhere.map(folder::relativize).orElse(each.file()),
                    each.function(),
                    each.vectorised()));
    words =
        python.isEmpty()
            ? named
            : yaml.find(INTERPRETER)
                .map(value -> interpreter(value, base))
                .orElse(List.of("python3"));
    modules =
        python
            .map(each -> yaml.get(PYTHON).at(() -> modules(folder, each.file())))
            .orElse(List.of());
    Program.Protocol protocol =
        python
            .map(PythonFunction::protocol)
            .or(() -> yaml.find(PROTOCOL).map(value -> value.as(CommandKeys::protocol)))
            .orElse(Program.Protocol.LINES);
    constants = yaml.find(CONSTANTS).map(Yaml::plainEntries).orElse(Map.of());
    Check.that(
        constants.isEmpty() || protocol != Program.Protocol.LINES,
        "'constants' needs 'protocol: json'. A program that reads lines of numbers can take them as arguments of its command");
    Check.that(
        !outputs.contains("id") || protocol == Program.Protocol.LINES,
        "no output may be called 'id', which is the key that matches answers to requests");
    double timeout = seconds(yaml, "timeout").orElse(DEFAULT_TIMEOUT);
    program =
        new Program(
            python.map(each -> each.command(words)).orElse(words),
            python.map(each -> each.environment(outputs)).orElse(Map.of()),
            protocol,
            folder,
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

  private static PythonFunction function(String text, boolean vectorised) {
    int colon = text.lastIndexOf(':');
    Check.that(
        colon > 0 && text.substring(colon + 1).matches("(?U)\\s*\\w+"),
        "'python' must name a file and a function in it, as in model.py:simulate, but is '%s'",
        Excerpt.of(text));
    return new PythonFunction(
        path(text.substring(0, colon).strip())
            .orElseThrow(() -> new InvalidInputException("'" + text + "' is not a valid path")),
        text.substring(colon + 1).strip(),
        vectorised);
  }

  /**
   * One that is a file gets its full path, so that a results folder finds it too. A link is not
   * followed, or Python would not see its virtual environment.
   */
  private static List<String> interpreter(Yaml value, Path folder) {
    List<String> command = new ArrayList<>(value.isScalar() ? List.of(value.text()) : words(value));
    path(command.get(0))
        .map(folder::resolve)
        .filter(Files::isRegularFile)
        .ifPresent(file -> command.set(0, file.toAbsolutePath().normalize().toString()));
    return List.copyOf(command);
  }

  private static List<String> modules(Path folder, Path script) {
    Check.that(
        Files.isRegularFile(folder.resolve(script)), "there is no file %s", folder.resolve(script));
    return PythonImports.of(folder.resolve(script)).stream()
        .map(file -> folder.toAbsolutePath().normalize().relativize(file).toString())
        .toList();
  }

  private static Program.Protocol protocol(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "lines" -> Program.Protocol.LINES;
      case "json" -> Program.Protocol.JSON;
      default -> throw Choices.unknown(PROTOCOL, name, List.of("lines", "json"));
    };
  }

  Map<String, ?> constants() {
    return constants;
  }

  /** The words that may name the simulator's own files. */
  private List<String> ownWords() {
    return python.isPresent() ? modules : words;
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
    List<Path> own =
        python.map(each -> List.of(each.file())).orElseGet(() -> filesIn(program.folder(), words));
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
        filesIn(program.folder(), Stream.concat(ownWords().stream(), listed.stream()).toList());
    decisiveFiles()
        .forEach(file -> files.dependOn(file.toString(), program.folder().resolve(file)));
    own.forEach(file -> files.copy(program.folder().resolve(file), place + "/" + file));
    if (python.isPresent()) {
      keys.put(PYTHON, python.get().file() + ":" + python.get().function());
      keys.put(VECTORISED, python.get().vectorised());
      keys.put(INTERPRETER, words);
    } else {
      keys.put("command", words);
      if (program.protocol() == Program.Protocol.JSON) {
        keys.put(PROTOCOL, "json");
      }
    }
    if (!constants.isEmpty()) {
      keys.put(CONSTANTS, constants);
    }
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
    List<String> scripts =
        python.isPresent() ? modules : words.stream().filter(SCRIPT.asMatchPredicate()).toList();
    Stream<String> own =
        Stream.of(words.get(0))
            .filter(word -> python.isEmpty())
            .filter(
                word ->
                    scripts.isEmpty() || path(word).filter(CommandKeys::staysInside).isPresent());
    return Stream.of(own, scripts.stream(), listed.stream())
        .flatMap(names -> names.flatMap(word -> path(word).stream()))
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
