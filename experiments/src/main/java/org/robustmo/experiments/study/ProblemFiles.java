package org.robustmo.experiments.study;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.digest.Digest;
import org.robustmo.experiments.layout.FileNames;
import org.robustmo.experiments.layout.ResultsLayout;
import org.robustmo.experiments.table.TableFile;
import org.robustmo.experiments.yaml.Yaml;
import org.robustmo.internal.concurrent.Lazy;
import org.robustmo.internal.table.DecimalMark;

/** Finds the files that one problem names, and lists those that its results must have a copy of. */
final class ProblemFiles {
  static final String DECIMAL_MARK = "decimal-mark";
  private static final String FILE = "the file ";
  private static final String CLASSES = "the compiled model";

  private final Path folder;
  private final @Nullable DecimalMark decimalMark;
  private final Map<String, Supplier<String>> code = new TreeMap<>();
  private final Map<String, Path> copies = new LinkedHashMap<>();

  /** Paths are relative to the folder. */
  ProblemFiles(Path folder, @Nullable DecimalMark decimalMark) {
    this.folder = folder;
    this.decimalMark = decimalMark;
  }

  /** The table that this value names. */
  TableFile table(Yaml value) {
    return TableFile.of(value.as(this::resolve), decimalMark);
  }

  /** The table of designs that this value names, which may be a results folder. */
  TableFile designs(Yaml value, String problem) {
    Path path = value.as(this::resolve);
    return Files.isDirectory(path)
        ? TableFile.of(
            ResultsLayout.designsIn(path, problem)
                .orElseThrow(
                    () ->
                        value.error(
                            path + " is not a results folder. Name one, or a file of designs")),
            null)
        : table(value);
  }

  /** The jars and folders that an item lists under {@code classpath}. */
  List<Path> classpath(Yaml item) {
    return item.find("classpath").map(Yaml::items).orElse(List.of()).stream()
        .map(entry -> entry.as(this::resolve))
        .toList();
  }

  Path resolve(String text) {
    try {
      return folder.resolve(text).normalize();
    } catch (InvalidPathException e) {
      throw new InvalidInputException("'" + text + "' is not a valid path", e);
    }
  }

  /** Where, below a results folder, the copies for this key of a problem are kept. */
  static String place(String problem, String key) {
    return "inputs/" + FileNames.of(problem) + "/" + key;
  }

  /** Asks for a copy of the file at this path below the results folder. */
  void copy(Path file, String target) {
    copies.put(target, file);
  }

  /** Notes that a run's result depends on this file of a simulator. */
  void dependOn(String name, Path file) {
    code.put(FILE + name, new Lazy<>(() -> Digest.of(file)));
  }

  /** Notes that a run's result depends on the classes in these jars and folders. */
  void dependOnClasses(List<Path> classpath) {
    if (!classpath.isEmpty()) {
      code.put(CLASSES, new Lazy<>(() -> ClassDigest.of(classpath)));
    }
  }

  /** Digests of the model's code, by their names among a run's settings. */
  Map<String, Supplier<String>> code() {
    return code;
  }

  static boolean namesCode(String setting) {
    return namesModelCode(setting) || setting.equals(UserAlgorithm.SETTING);
  }

  static boolean namesModelCode(String setting) {
    return setting.startsWith(FILE) || setting.equals(CLASSES);
  }

  Map<String, Path> copies() {
    return copies;
  }

  /** Asks for a copy of a problem's table, and returns how the saved study names it. */
  String keep(TableFile table, String problem, String key) {
    String copy = place(problem, key) + "/" + table.path().getFileName();
    copy(table.path(), copy);
    return table.sheet() == null ? copy : copy + "#" + table.sheet();
  }

  /** A file's name without its folder and its extension. */
  static String stem(String file) {
    return file.replaceFirst(".*[/\\\\]", "").replaceFirst("(?<=.)\\.[^.]*$", "");
  }
}
