package org.robustmo.experiments.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A file with what a simulator's process last answered. After a desynchronisation, every later
 * response is wrong. So if RobustMO is killed before it can commit them, asking for the last again
 * shows whether they all belong to their lines.
 *
 * <p>A desynchronisation would not show in a response that equals the one before it. For a process
 * that has ever repeated a response, the file therefore also has the last response whose successor
 * differed.
 */
final class LastResponses {
  /** A line that was sent, and the line that came back. */
  record Pair(String line, String response) {}

  private final Consumer<IOException> onFault;
  private final Path path;
  private @Nullable RandomAccessFile file;
  private @Nullable Pair last;
  private @Nullable Pair beforeChange;
  private boolean hasRepeated;

  /**
   * The consumer hears if they cannot be noted, since later responses could then not be checked.
   */
  LastResponses(Path path, Consumer<IOException> onFault) {
    this.path = path;
    this.onFault = onFault;
  }

  /** Notes a response, before anything else is done with it. */
  void note(Pair pair, boolean isFirstOfProcess) {
    Pair previous = isFirstOfProcess ? null : last;
    boolean repeats = previous != null && previous.response().equals(pair.response());
    hasRepeated |= repeats;
    beforeChange = repeats ? beforeChange : previous;
    last = pair;
    byte[] text =
        (textOf(pair) + (hasRepeated && beforeChange != null ? textOf(beforeChange) : "") + "\n")
            .getBytes(UTF_8);
    try {
      if (file == null) {
        Files.createDirectories(path.resolveSibling(""));
        file = new RandomAccessFile(path.toFile(), "rw");
      }
      // One write, which a kill cannot tear. An empty line marks where the text ends.
      file.seek(0);
      file.write(text);
    } catch (IOException e) {
      onFault.accept(e);
    }
  }

  private static String textOf(Pair pair) {
    return pair.line() + "\n" + pair.response().strip() + "\n";
  }

  /** Removes the file, once its process's responses are committed. */
  void clear() {
    try {
      if (file != null) {
        file.close();
        file = null;
      }
      Files.deleteIfExists(path);
    } catch (IOException e) {
      onFault.accept(e);
    }
  }

  /** The pairs in a file. */
  static List<Pair> read(Path path) throws IOException {
    List<String> lines = Files.readAllLines(path, UTF_8);
    int end = lines.isEmpty() ? 0 : lines.indexOf("");
    if (end < 0 || end % 2 == 1) {
      throw new IOException(path + " is damaged");
    }
    return IntStream.range(0, end / 2)
        .mapToObj(i -> new Pair(lines.get(2 * i), lines.get(2 * i + 1)))
        .toList();
  }
}
