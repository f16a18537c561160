package org.robustmo.experiments.backend;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.layout.ResultsLayout;
import org.robustmo.internal.Check;
import org.robustmo.internal.table.FileErrors;

/** Writes out the key {@code files}, whose items are files, folders and globs. */
final class FileList {
  private static final int MOST_FILES = 10_000;
  private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");

  private FileList() {}

  /**
   * The paths from the folder of all the files that the items stand for. Each must stand for some.
   */
  static List<String> requireIn(Path folder, List<String> items) {
    List<String> files = new ArrayList<>();
    for (String item : items) {
      List<Path> found = in(folder, item);
      Check.that(
          !found.isEmpty(),
          "'%s' must be a file in or below %s, or a folder or a glob that has some there",
          item,
          folder);
      found.forEach(file -> files.add(file.toString()));
    }
    Check.that(
        files.size() <= MOST_FILES,
        "'files' stands for more than the limit of %,d files",
        MOST_FILES);
    return files;
  }

  /** Those of one item, in order. It stops soon after the limit. */
  static List<Path> in(Path folder, String item) {
    List<Path> plain = ProgramKeys.filesIn(folder, List.of(item));
    if (!plain.isEmpty()) {
      return plain;
    }
    String glob = item.replaceFirst("^(\\./)+", "");
    Matcher wildcard = WILDCARD.matcher(glob);
    boolean isGlob = wildcard.find();
    Optional<Path> top =
        ProgramKeys.path(
                isGlob ? glob.substring(0, glob.lastIndexOf('/', wildcard.start()) + 1) : item)
            .filter(
                path -> ProgramKeys.staysInside(path) && Files.isDirectory(folder.resolve(path)));
    if (top.isEmpty()) {
      return List.of();
    }
    int depth =
        !isGlob || glob.contains("**")
            ? Integer.MAX_VALUE
            : StringUtils.countMatches(glob.substring(wildcard.start()), '/') + 1;
    return below(folder, top.get(), depth, isGlob ? matcher(glob) : path -> true);
  }

  /** As in a shell, a {@code **} before a slash also stands for no folder at all. */
  private static PathMatcher matcher(String glob) {
    try {
      return FileSystems.getDefault().getPathMatcher("glob:" + glob.replace("**/", "{**/,}"));
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException("'" + glob + "' is not a valid glob", e);
    }
  }

  /** Hidden files, Python's caches and results are no inputs of a model. */
  private static List<Path> below(Path folder, Path top, int depth, PathMatcher wanted) {
    Path start = folder.resolve(top);
    Set<Path> found = new TreeSet<>();
    Predicate<Path> isHidden =
        path ->
            !path.equals(start)
                && String.valueOf(path.getFileName()).matches("(?s)\\..*|__pycache__");
    var visitor =
        new SimpleFileVisitor<Path>() {
          @Override
          public FileVisitResult preVisitDirectory(Path path, BasicFileAttributes attributes) {
            return isHidden.test(path) || ResultsLayout.holdsWork(path)
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path path, BasicFileAttributes attributes) {
            Path file = folder.relativize(path);
            if (attributes.isRegularFile() && !isHidden.test(path) && wanted.matches(file)) {
              found.add(file);
            }
            return found.size() > MOST_FILES ? FileVisitResult.TERMINATE : FileVisitResult.CONTINUE;
          }
        };
    try {
      Files.walkFileTree(start, Set.of(FileVisitOption.FOLLOW_LINKS), depth, visitor);
    } catch (IOException e) {
      throw new InvalidInputException(
          "cannot list the model's files: " + FileErrors.describe(e), e);
    }
    return List.copyOf(found);
  }
}
