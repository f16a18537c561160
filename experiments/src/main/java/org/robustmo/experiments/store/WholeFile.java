package org.robustmo.experiments.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/** Writes files so that a reader finds the old content or the new, never a part. */
public final class WholeFile {
  interface Content {
    void writeTo(Path draft) throws IOException;
  }

  private WholeFile() {}

  /** Replaces the file with this text, and makes its folder if need be. */
  public static void write(Path target, String text) throws IOException {
    replace(target, draft -> Files.write(draft, text.getBytes(UTF_8)));
  }

  static void replace(Path target, Content content) throws IOException {
    Files.createDirectories(target.toAbsolutePath().resolveSibling(""));
    Path draft = draftOf(target);
    try {
      content.writeTo(draft);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  static Path draftOf(Path target) {
    return target.resolveSibling(".draft-" + UUID.randomUUID());
  }
}
