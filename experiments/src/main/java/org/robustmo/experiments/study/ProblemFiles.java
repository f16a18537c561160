package org.robustmo.experiments.study;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.table.TableFile;

/** Finds the files that one problem names, and lists those that its results must have a copy of. */
final class ProblemFiles {
  private final Path folder;
  private final Map<String, Path> decisive = new TreeMap<>();
  private final Map<String, Path> copies = new LinkedHashMap<>();

  /** Paths are relative to the folder. */
  ProblemFiles(Path folder) {
    this.folder = folder;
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
    decisive.put(name, file);
  }

  Map<String, Path> decisive() {
    return decisive;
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
