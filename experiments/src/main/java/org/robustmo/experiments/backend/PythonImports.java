package org.robustmo.experiments.backend;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.table.FileErrors;

/**
 * Finds the local modules that a Python file imports, by reading its text. No process is started.
 */
final class PythonImports {
  private static final String INIT = "__init__.py";
  private static final int MOST_BYTES = 16_000_000;

  /**
   * A statement may follow a colon or a semicolon. A match in a comment or a string does no harm.
   */
  private static final Pattern IMPORT =
      Pattern.compile(
          "(?mU)(?:^|[;:])\\h*+(?:from\\h*+(\\.*+)([\\w.]*+)\\h*+)?import\\b\\h*+(\\([^)]*+|[^\\n#;]*+)|(?:import_module|__import__)\\(\\s*+['\"]([\\w.]++)");

  private final List<Path> roots;
  private final Set<Path> found = new TreeSet<>();
  private final Deque<Path> unread = new ArrayDeque<>();

  private PythonImports(List<Path> roots) {
    this.roots = roots;
  }

  /**
   * The file, its packages, and all that they import from its own folder or from the one that holds
   * its packages.
   */
  static Set<Path> of(Path script) {
    Path file = script.toAbsolutePath().normalize();
    Path root = rootOf(file);
    var imports = new PythonImports(List.of(parent(file), root));
    imports.add(file);
    for (Path folder = parent(file); !folder.equals(root); folder = parent(folder)) {
      imports.add(folder.resolve(INIT));
    }
    while (!imports.unread.isEmpty()) {
      imports.read(imports.unread.pop());
    }
    return imports.found;
  }

  /** The folder that holds a file, or else its outermost package. The path must be absolute. */
  static Path rootOf(Path file) {
    Path root = parent(file);
    while (Files.isRegularFile(root.resolve(INIT)) && root.getParent() != null) {
      root = parent(root);
    }
    return root;
  }

  private static Path parent(Path path) {
    return Objects.requireNonNullElse(path.getParent(), path);
  }

  private void add(Path file) {
    if (Files.isRegularFile(file) && found.add(file)) {
      unread.add(file);
    }
  }

  private void read(Path file) {
    String text;
    try (InputStream in = Files.newInputStream(file)) {
      text = new String(in.readNBytes(MOST_BYTES), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new InvalidInputException("cannot read " + file + ": " + FileErrors.reason(e), e);
    }
    for (MatchResult match :
        IMPORT.matcher(text.replace("\uFEFF", "").replaceAll("\\\\\\R", " ")).results().toList()) {
      if (match.group(4) != null) {
        roots.forEach(root -> addModule(root, match.group(4)));
        continue;
      }
      String from = Objects.requireNonNullElse(match.group(2), "");
      int dots = Objects.requireNonNullElse(match.group(1), "").length();
      for (Path root : dots == 0 ? roots : List.of(file.resolve("../".repeat(dots)).normalize())) {
        // Each name after "from" may be a module too. A name after "as" seldom is one.
        Stream.concat(Stream.of(""), Pattern.compile("(?U)[^\\w.]+").splitAsStream(match.group(3)))
            .forEach(name -> addModule(root, from + "." + name));
      }
    }
  }

  /** Importing a module runs every package on the way to it. */
  private void addModule(Path root, String dotted) {
    Path place = root;
    for (String part : dotted.split("\\.", -1)) {
      if (!part.isEmpty()) {
        try {
          add(place.resolve(part + ".py"));
          place = place.resolve(part);
        } catch (InvalidPathException e) {
          return; // No file here can have that name.
        }
        add(place.resolve(INIT));
      }
    }
  }
}
