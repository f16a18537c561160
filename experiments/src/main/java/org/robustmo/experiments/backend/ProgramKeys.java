package org.robustmo.experiments.backend;

import static org.robustmo.experiments.key.Affects.MODEL;
import static org.robustmo.experiments.key.Affects.NOTHING;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.digest.ModelFiles;
import org.robustmo.experiments.external.ExternalModel;
import org.robustmo.experiments.external.Program;
import org.robustmo.experiments.external.Signature;
import org.robustmo.experiments.key.Codec;
import org.robustmo.experiments.key.Key;
import org.robustmo.experiments.key.KeyReader;
import org.robustmo.experiments.key.Keys;
import org.robustmo.experiments.spec.InputFiles;
import org.robustmo.experiments.spec.ModelReader;
import org.robustmo.experiments.yaml.Yaml;
import org.robustmo.internal.Check;

/** The keys that every model has which is a program of its own. */
final class ProgramKeys {
  private static final double DEFAULT_STARTUP = 10;

  static final Keys KEYS = new Keys();
  static final Key<Map<String, ?>> CONSTANTS =
      KEYS.add(
          Key.of("constants", Codec.<Map<String, ?>>of(Yaml::plainEntries), MODEL)
              .byDefault(Map.of()));

  // The files in these count by their contents, so that a model may move.
  private static final Key<List<String>> FOLDER = KEYS.add("folder", Codec.TEXT.list(), NOTHING);
  private static final Key<List<String>> FILES =
      KEYS.add(Key.of("files", Codec.TEXT.list(), NOTHING).byDefault(List.of()));

  private static final Key<Double> TIMEOUT = KEYS.add(seconds("timeout").filledWith(60.0));
  private static final Key<Double> STARTUP_TIMEOUT = KEYS.add(seconds("startup-timeout"));
  private static final Key<Integer> WORKERS =
      KEYS.add(Key.of("workers", Codec.whole(1, 1024), NOTHING).filledWith(1));
  private static final Key<Boolean> SCENARIO_INDEX =
      KEYS.add(Key.of("scenario-index", Codec.FLAG, MODEL).filledWith(false));

  private static final Pattern SEPARATOR = Pattern.compile("[\\s=,;<>|&@'\"]+");
  private static final Pattern NEEDS_SHELL = Pattern.compile("[|&;<>$`\"']");

  /**
   * How a program is started and spoken to.
   *
   * @param folder where it runs
   * @param mentioned the words that may name its files, of which the results keep copies
   * @param code those of them that decide its responses. Any other may be one that it writes, such
   *     as a log
   * @param named the further paths that its command may name
   */
  record Launch(
      List<String> command,
      Map<String, String> environment,
      Program.Protocol protocol,
      Path folder,
      List<String> mentioned,
      List<String> code,
      List<Path> named) {}

  private ProgramKeys() {}

  private static Key<Double> seconds(String name) {
    return Key.of(
        name,
        Codec.of(
            value -> {
              Check.that(value.number() > 0, "'%s' must be above 0 seconds", name);
              return value.number();
            }),
        NOTHING);
  }

  /** The words of a command, which is one text or a list. */
  static List<String> words(Yaml command) {
    Check.that(
        !command.isScalar() || !NEEDS_SHELL.matcher(command.text()).find(),
        "the command runs without a shell. Write it as a list, as in [python3, my model.py]");
    List<String> words =
        command.isScalar()
            ? List.of(command.text().split("\\s+", -1))
            : command.items().stream().map(Yaml::verbatim).toList();
    Check.that(
        !words.isEmpty() && !words.get(0).isBlank() && String.join("", words).indexOf('\0') < 0,
        "'command' must name a program, as in [python3, model.py]");
    return words;
  }

  /**
   * The study's folder, or else the first of the stated ones that holds as many of these files and
   * of the listed ones as any does.
   */
  static Path folder(ModelReader problem, List<String> named) {
    KeyReader keys = problem.keys();
    ToIntFunction<Path> held =
        each ->
            filesIn(each, named).size()
                + (int)
                    keys.get(FILES).stream()
                        .filter(item -> !FileList.in(each, item).isEmpty())
                        .count();
    return keys.at(
        FOLDER,
        () ->
            keys.find(FOLDER).orElse(List.of("")).stream()
                .map(problem.files()::resolve)
                .filter(Files::isDirectory)
                .max(Comparator.comparingInt(held))
                .orElseThrow(
                    () -> new InvalidInputException("the command's 'folder' does not exist")));
  }

  /** The words that are the paths of files in the folder or below it. */
  static List<Path> filesIn(Path folder, List<String> words) {
    return words.stream()
        .flatMap(word -> path(word).stream())
        .filter(path -> staysInside(path) && Files.isRegularFile(folder.resolve(path)))
        .toList();
  }

  static boolean staysInside(Path path) {
    return path.getRoot() == null && !path.startsWith("..");
  }

  static Optional<Path> path(String word) {
    try {
      return Optional.of(Path.of(word).normalize());
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** The name of a problem that states none, given its program's file. */
  static String defaultName(String file) {
    return InputFiles.stem(file).isBlank() ? "command" : InputFiles.stem(file);
  }

  /**
   * Reads these keys and the model's parts. The saved study falls back on copies of the program's
   * files.
   *
   * @param fileKeys are there if it has the file protocol
   */
  static ExternalModel read(
      ModelReader problem, String defaultName, Launch launch, Optional<FileKeys> fileKeys) {
    KeyReader keys = problem.keys();
    Path folder = launch.folder();
    boolean sendsLines = launch.protocol() == Program.Protocol.LINES;
    Check.that(
        keys.get(CONSTANTS).isEmpty() || !sendsLines,
        "'constants' needs 'protocol: json' or 'files'. A program that reads lines of numbers can take them as arguments of its command");
    Check.that(
        !problem.outputs().contains("id") || sendsLines || fileKeys.isPresent(),
        "no output may be called 'id', which is the key that matches answers to requests");
    if (fileKeys.isPresent()) {
      keys.refuse(
          STARTUP_TIMEOUT, "with 'protocol: files', 'timeout' covers the start of each simulation");
    }
    var program =
        new Program(
            launch.command(),
            launch.environment(),
            launch.protocol(),
            folder,
            keys.get(TIMEOUT),
            fileKeys.isPresent()
                ? keys.get(TIMEOUT)
                : keys.orPut(STARTUP_TIMEOUT, () -> keys.get(TIMEOUT) + DEFAULT_STARTUP),
            keys.get(WORKERS),
            keys.get(SCENARIO_INDEX));

    Predicate<String> isOwn = word -> fileKeys.filter(each -> each.isMade(word)).isEmpty();
    List<String> listed =
        keys.at(FILES, () -> FileList.requireIn(folder, keys.get(FILES))).stream()
            .filter(isOwn)
            .toList();
    List<String> templates = fileKeys.map(FileKeys::templates).orElse(List.of());
    Map<Path, Supplier<String>> code = new TreeMap<>();
    Stream.of(launch.code().stream().filter(isOwn).toList(), listed, templates)
        .flatMap(List::stream)
        .flatMap(word -> path(word).stream())
        .filter(file -> Files.isRegularFile(folder.resolve(file)))
        .forEach(
            file ->
                code.put(file, problem.files().dependOn(file.toString(), folder.resolve(file))));
    String place = InputFiles.place(problem.name(defaultName), "command");
    List<Path> own =
        filesIn(
            folder,
            Stream.of(launch.mentioned(), listed, templates).flatMap(List::stream).toList());
    own.forEach(file -> problem.files().copy(folder.resolve(file), place + "/" + file));
    boolean isSaved = keys.find(FOLDER).orElse(List.of()).contains(place);
    keys.put(FOLDER, List.of(folder.toString(), own.isEmpty() ? "." : place));

    ModelReader.Described parts = problem.describeWithLabels(problem.baseName(defaultName));
    parts.builder().threadSafe();
    var signature =
        new Signature(
            parts.variables(), parts.parameters(), keys.get(CONSTANTS), problem.outputs());
    return new ExternalModel(
        parts.withoutSimulator(),
        program,
        signature,
        new ModelFiles(
            folder,
            code,
            Optional.of(launch.command().get(0))
                .filter(isOwn)
                .flatMap(name -> program(folder, name)),
            launch.named().stream().filter(file -> isOwn.test(file.toString())).toList()),
        fileKeys.map(each -> each.protocol(program, signature, copied(launch, listed), isSaved)));
  }

  /**
   * The files that each simulation gets: the listed ones, and those that the command names by no
   * full path.
   */
  private static List<Path> copied(Launch launch, List<String> listed) {
    Stream<Path> named =
        filesIn(launch.folder(), launch.mentioned()).stream()
            .filter(
                file ->
                    !launch
                        .command()
                        .contains(launch.folder().resolve(file).toAbsolutePath().toString()));
    return Stream.concat(named, filesIn(launch.folder(), listed).stream()).distinct().toList();
  }

  /** The file that is run, which is looked for in the folder and then on the {@code PATH}. */
  private static Optional<Path> program(Path folder, String name) {
    Stream<Path> places =
        Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
            .flatMap(place -> path(place).stream());
    return Stream.concat(Stream.of(folder), places)
        .flatMap(
            place ->
                Stream.of(name, name + ".exe")
                    .flatMap(each -> path(each).stream())
                    .map(place::resolve))
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst()
        .map(Path::toAbsolutePath);
  }

  /** The paths that the arguments of a command may name, alone or as in {@code --deck=wing.inp}. */
  static List<Path> namedBy(List<String> command) {
    return command.stream()
        .skip(1)
        .flatMap(word -> Stream.concat(Stream.of(word), SEPARATOR.splitAsStream(word)))
        .filter(word -> !word.isEmpty() && !word.startsWith("-") && word.lines().count() == 1)
        .distinct()
        .flatMap(word -> path(word).stream())
        .toList();
  }
}
