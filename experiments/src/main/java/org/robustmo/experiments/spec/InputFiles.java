package org.robustmo.experiments.spec;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.digest.Digest;
import org.robustmo.experiments.key.Affects;
import org.robustmo.experiments.key.Codec;
import org.robustmo.experiments.key.FileCopy;
import org.robustmo.experiments.key.Key;
import org.robustmo.experiments.key.KeyReader;
import org.robustmo.experiments.layout.FileNames;
import org.robustmo.experiments.table.TableFile;
import org.robustmo.experiments.yaml.Yaml;
import org.robustmo.internal.concurrent.Lazy;
import org.robustmo.internal.table.DecimalMark;

/**
 * Finds the files that one problem or algorithm names, and notes while it is read which of them its
 * results depend on.
 */
public final class InputFiles {
  /**
   * The key that lists the jars and folders of the user's classes. They count by their contents.
   */
  public static final Key<List<Path>> CLASSPATH =
      Key.<List<Path>>of("classpath", Codec.readByItsUse(), Affects.NOTHING).byDefault(List.of());

  private final Path folder;
  private final @Nullable DecimalMark decimalMark;
  private final Map<String, Supplier<String>> code = new TreeMap<>();
  private final Map<String, Path> copies = new LinkedHashMap<>();

  /** Paths are relative to the folder. */
  InputFiles(Path folder, Optional<DecimalMark> decimalMark) {
    this.folder = folder;
    this.decimalMark = decimalMark.orElse(null);
  }

  /** The path that the study means by this text. */
  public Path resolve(String text) {
    try {
      return folder.resolve(text).normalize();
    } catch (InvalidPathException e) {
      throw new InvalidInputException("'" + text + "' is not a valid path", e);
    }
  }

  /** The table that this value names. */
  public TableFile table(Yaml value) {
    return TableFile.of(value.as(this::resolve), decimalMark);
  }

  /** Reads {@link #CLASSPATH}. */
  public List<Path> classpath(KeyReader keys) {
    return keys.read(CLASSPATH, Codec.term(this::resolve).list().reader()).orElse(List.of());
  }

  /** Where, below a results folder, the copies for this key of a problem are kept. */
  public static String place(String problem, String key) {
    return "inputs/" + FileNames.of(problem) + "/" + key;
  }

  /** Asks for a copy of the file at this path below the results folder. */
  public void copy(Path file, String target) {
    copies.put(target, file);
  }

  /** Asks for a copy of a problem's table, and returns how the saved study names it. */
  String keep(TableFile table, String problem, String key) {
    String copy = place(problem, key) + "/" + table.path().getFileName();
    copy(table.path(), copy);
    return copy + sheetOf(table);
  }

  /**
   * The same, for a table that counts by its bytes. Its digest differs from an earlier release's if
   * that read other rows.
   *
   * @param inputs the columns of variables that are read
   * @param results the columns of results that are read
   */
  public FileCopy keep(
      TableFile table, String problem, String key, List<String> inputs, List<String> results) {
    return new FileCopy(
        keep(table, problem, key),
        new Lazy<>(
            () ->
                Digest.of(table.path())
                    + sheetOf(table)
                    + (new TableFile(table.path(), table.sheet(), null).wasMisread(inputs, results)
                        ? " without its statistics and unfinished trials"
                        : "")));
  }

  private static String sheetOf(TableFile table) {
    return table.sheet() == null ? "" : "#" + table.sheet();
  }

  /**
   * Notes that the model's responses depend on this file, and returns the digest that is recorded.
   */
  public Supplier<String> dependOn(String name, Path file) {
    return code.computeIfAbsent(
        RunSettings.FILE + name, unused -> new Lazy<>(() -> Digest.of(file)));
  }

  /** Notes that they depend on the classes in these jars and folders. */
  public void dependOnClasses(List<Path> classpath) {
    if (!classpath.isEmpty()) {
      code.put(RunSettings.MODEL_CLASSES, new Lazy<>(() -> ClassDigest.of(classpath)));
    }
  }

  /** Digests of the model's code, by their names among a run's settings. */
  Map<String, String> code() {
    Map<String, String> digests = new TreeMap<>();
    code.forEach((name, digest) -> digests.put(name, digest.get()));
    return digests;
  }

  /** The files to copy, by their paths below a results folder. */
  Map<String, Path> copies() {
    return Collections.unmodifiableMap(copies);
  }

  /** A file's name without its folder and its extension. */
  public static String stem(String file) {
    return file.replaceFirst(".*[/\\\\]", "").replaceFirst("(?<=.)\\.[^.]*$", "");
  }
}
