package org.robustmo.experiments.backend;

import static org.robustmo.experiments.key.Affects.MODEL;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.external.FileInputs;
import org.robustmo.experiments.external.FileOutputs;
import org.robustmo.experiments.external.FileProtocol;
import org.robustmo.experiments.external.Program;
import org.robustmo.experiments.external.Reading;
import org.robustmo.experiments.external.Signature;
import org.robustmo.experiments.key.Codec;
import org.robustmo.experiments.key.Key;
import org.robustmo.experiments.key.KeyReader;
import org.robustmo.experiments.key.Keys;
import org.robustmo.experiments.spec.ModelReader;
import org.robustmo.experiments.yaml.Yaml;
import org.robustmo.internal.Check;
import org.robustmo.internal.concurrent.Lazy;
import org.robustmo.internal.text.Choices;
import org.robustmo.internal.text.Excerpt;
import org.robustmo.internal.text.Notes;

/** The keys of {@code protocol: files}, and what they mean for a model's files. */
final class FileKeys {
  static final Keys KEYS = new Keys();

  private static final Key<Map<String, String>> TEMPLATES =
      KEYS.add(Key.of("templates", sorted(Codec.TEXT), MODEL).byDefault(Map.of()));
  private static final Key<Map<String, Reading>> READ =
      KEYS.add(
          Key.of("read", sorted(new Codec<>(FileKeys::reading, FileKeys::written)), MODEL)
              .byDefault(Map.of()));

  private static final String FILE = "file";
  private static final String PATTERN = "pattern";
  private static final String COLUMN = "column";
  private static final String TAKE = "take";

  private final ModelReader problem;
  private final KeyReader keys;

  /** By the paths of the files that they become. */
  private final Map<Path, Path> templates = new TreeMap<>();

  private final FileOutputs outputs;

  /** The files that are made for each simulation, or by it. */
  private final Set<Path> made = new HashSet<>();

  FileKeys(ModelReader problem) {
    this.problem = problem;
    this.keys = problem.keys();
    keys.at(TEMPLATES, this::readTemplates);
    made.addAll(templates.isEmpty() ? Set.of(FileInputs.JSON) : templates.keySet());
    outputs = keys.at(READ, this::readOutputs);
    made.addAll(outputs.files());
  }

  /** Refuses these keys, for a command that has another protocol. */
  static void refuse(KeyReader keys) {
    Stream.of(TEMPLATES, READ)
        .forEach(key -> keys.refuse(key, "'" + key + "' needs 'protocol: files'"));
  }

  /** Their order is no part of the model. */
  private static <T> Codec<Map<String, T>> sorted(Codec<T> values) {
    Codec<Map<String, T>> inOrder = values.byName();
    return new Codec<>(value -> new TreeMap<>(inOrder.reader().apply(value)), inOrder.writer());
  }

  private Map<Path, Path> readTemplates() {
    keys.get(TEMPLATES)
        .forEach(
            (target, source) ->
                Check.that(
                    templates.put(inside(target), inside(source)) == null,
                    "two templates become '%s'",
                    target));
    return templates;
  }

  private FileOutputs readOutputs() {
    Map<String, Reading> stated = keys.get(READ);
    List<String> names = problem.outputs();
    for (String name : stated.keySet()) {
      if (!names.contains(name)) {
        throw Choices.unknown("output", name, names);
      }
    }
    List<Reading> readings = new ArrayList<>();
    for (String name : stated.isEmpty() ? List.<String>of() : names) {
      Check.that(stated.containsKey(name), "'read' does not say where to find '%s'", name);
      readings.add(Objects.requireNonNull(stated.get(name)));
    }
    var read = new FileOutputs(names, readings);
    for (Path file : read.files()) {
      Check.that(
          !made.contains(file),
          "'%s' is an input of the simulator, so it cannot show that a result is new. Read another file",
          file);
    }
    return read;
  }

  private static Path inside(String text) {
    return ProgramKeys.path(text)
        .filter(path -> ProgramKeys.staysInside(path) && !path.toString().isEmpty())
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "'%s' must be the path of a file in or below the simulator's folder"
                        .formatted(Excerpt.of(text))));
  }

  /** A single value is short for a pattern in standard output. */
  private static Reading reading(Yaml value) {
    if (value.isScalar()) {
      return new Reading.Match(Optional.empty(), pattern(value));
    }
    Optional<Path> file =
        value
            .allow(List.of(FILE, PATTERN, COLUMN, TAKE))
            .find(FILE)
            .map(name -> name.as(FileKeys::inside));
    Optional<Yaml> take = value.find(TAKE);
    if (value.find(PATTERN).isPresent() == value.find(COLUMN).isPresent()) {
      throw value.error("an output needs either a 'pattern' or a 'column'");
    }
    if (value.find(PATTERN).isPresent()) {
      if (take.isPresent()) {
        throw value.error("'take' goes with 'column'. A pattern gives its last match");
      }
      return new Reading.Match(file, pattern(value.get(PATTERN)));
    }
    String word =
        take.map(Codec.oneOf("'take'", "max", "min", "mean", "last").reader()).orElse("last");
    return new Reading.OfColumn(
        file, value.get(COLUMN).text(), Reading.Take.valueOf(word.toUpperCase(Locale.ROOT)));
  }

  private static Pattern pattern(Yaml value) {
    try {
      return Pattern.compile(value.verbatim(), Pattern.MULTILINE);
    } catch (PatternSyntaxException e) {
      throw value.error(
          "'%s' is not a regular expression: %s"
              .formatted(Excerpt.of(value.verbatim()), e.getDescription()));
    }
  }

  private static Map<String, String> written(Reading reading) {
    Map<String, String> keys = new LinkedHashMap<>();
    reading.file().ifPresent(file -> keys.put(FILE, file.toString().replace(File.separator, "/")));
    if (reading instanceof Reading.Match match) {
      keys.put(PATTERN, match.pattern().pattern());
    } else if (reading instanceof Reading.OfColumn column) {
      keys.put(COLUMN, column.column());
      keys.put(TAKE, column.take().name().toLowerCase(Locale.ROOT));
    }
    return keys;
  }

  /** The paths of the templates, from the model's folder. */
  List<String> templates() {
    return templates.values().stream().map(Path::toString).toList();
  }

  /**
   * Whether a file of this name is made anew in each simulation's folder. One that the model's
   * folder has from some earlier run is then no part of the model.
   */
  boolean isMade(String word) {
    return ProgramKeys.path(word).filter(made::contains).isPresent();
  }

  /**
   * The command as it is given in a simulation's folder. It has the full path of whatever cannot be
   * copied there: a file outside, or a program that may look for its libraries beside itself.
   */
  List<String> command(List<String> words, Path folder) {
    List<String> command = new ArrayList<>();
    for (String word : words) {
      Check.that(
          !word.matches("(?s).*\\{\\{\\s*\\w[^{}]*\\}\\}.*"),
          "no placeholder is filled in in a command, so that no value can reach a shell. Put it in a template");
      Optional<Path> path = ProgramKeys.path(word).filter(each -> !isMade(word));
      Optional<Path> file = path.map(folder::resolve).filter(Files::isRegularFile);
      boolean staysWhereItIs =
          file.isPresent()
              && (!ProgramKeys.staysInside(path.get())
                  || (Files.isExecutable(file.get())
                      && (command.isEmpty() || Files.isSymbolicLink(file.get()))
                      && !isScript(file.get())));
      command.add(staysWhereItIs ? file.get().toAbsolutePath().toString() : word);
    }
    return command;
  }

  private static boolean isScript(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return (in.read() == '#' && in.read() == '!')
          || file.toString().matches("(?i).*\\.(sh|bat|cmd)");
    } catch (IOException e) {
      return false;
    }
  }

  /**
   * Reads the templates too, unless the study has been saved. Its results must then open whatever
   * has become of them.
   *
   * @param copied the files that each simulation gets
   */
  FileProtocol protocol(Program program, Signature signature, List<Path> copied, boolean isSaved) {
    for (Path source : templates.values()) {
      if (!Files.isRegularFile(program.folder().resolve(source))) {
        keys.refuse(TEMPLATES, "there is no template " + program.folder().resolve(source));
      }
    }
    Notes notes = problem.options().notes();
    Supplier<FileInputs> inputs =
        new Lazy<>(
            () -> new FileInputs(templates, program, signature, isSaved ? Notes.NONE : notes));
    if (!isSaved) {
      keys.at(TEMPLATES, inputs);
    }
    return new FileProtocol(copied, inputs, outputs);
  }
}
