package org.robustmo.experiments.layout;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.robustmo.internal.Check;

/** Writes files so that a reader finds the old content or the new, never a part. */
public final class AtomicFiles {
  /** What a file is to hold. */
  public interface Content {
    /** Writes it. */
    void writeTo(Path draft) throws IOException;
  }

  private static final String DRAFT = ".draft-";
  private static final int DEEPEST_DRAFT = 5;

  private AtomicFiles() {}

  /** Replaces the file with this text, and makes its folder if need be. */
  public static void write(Path target, String text) throws IOException {
    replace(target, draft -> Files.write(draft, text.getBytes(UTF_8)));
  }

  /** Refuses a file that certainly cannot be written, before the work that would fill it. */
  public static void requireWritable(Path target) {
    Path existing = target.toAbsolutePath().resolveSibling("");
    while (!Files.exists(existing)) {
      existing = existing.resolveSibling("");
    }
    Check.that(Files.isDirectory(existing), "cannot write %s: %s is a file", target, existing);
    Check.that(Files.isWritable(existing), "cannot write %s: permission denied", target);
  }

  /** Replaces the file with this content, and makes its folder if need be. */
  public static void replace(Path target, Content content) throws IOException {
    Files.createDirectories(target.toAbsolutePath().resolveSibling(""));
    Path draft = draftOf(target);
    try {
      content.writeTo(draft);
      flush(draft);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Without this, a power cut could leave a renamed file empty. */
  public static void flush(Path file) throws IOException {
    try (var channel =
        java.nio.channels.FileChannel.open(
            file, Files.isWritable(file) ? StandardOpenOption.WRITE : StandardOpenOption.READ)) {
      channel.force(false);
    }
  }

  /** A new hidden name beside the target, for what is to replace it. */
  public static Path draftOf(Path target) {
    return target.resolveSibling(DRAFT + UUID.randomUUID());
  }

  /** Removes what killed processes left below a folder that no process is using. */
  public static void removeDrafts(Path root) throws IOException {
    List<Path> drafts;
    try (Stream<Path> paths = Files.walk(root, DEEPEST_DRAFT)) {
      drafts =
          paths
              .filter(
                  path ->
                      String.valueOf(path.getFileName())
                          .matches(Pattern.quote(DRAFT) + "[0-9a-f-]{36}"))
              .toList();
    }
    for (Path draft : drafts) {
      ResultsLayout.deleteTree(draft);
    }
  }
}
