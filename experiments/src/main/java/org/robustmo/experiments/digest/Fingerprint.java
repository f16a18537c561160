package org.robustmo.experiments.digest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.robustmo.InvalidInputException;

/**
 * What a file held at one time.
 *
 * @param stamp changes whenever the file is written or replaced
 */
record Fingerprint(String digest, String stamp) {
  /** That of a file which the model writes, so that its changes mean nothing. */
  static final Fingerprint WRITTEN = new Fingerprint("written", "-");

  /** A longer file is read again only if its stamp has changed. */
  private static final long ALWAYS_READ = 1 << 20;

  /** Nothing unless it is a regular file. */
  static Optional<BasicFileAttributes> attributesOf(Path file) {
    try {
      return Optional.of(Files.readAttributes(file, BasicFileAttributes.class))
          .filter(BasicFileAttributes::isRegularFile);
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  static String stampOf(BasicFileAttributes file) {
    return file.size()
        + "/"
        + file.lastModifiedTime().to(TimeUnit.NANOSECONDS)
        + "/"
        + Objects.hashCode(file.fileKey());
  }

  /** That of the file as it is now, unless it cannot be read. */
  static Optional<Fingerprint> of(Path file, @Nullable Fingerprint earlier) {
    try {
      return attributesOf(file)
          .map(
              now ->
                  earlier != null && now.size() > ALWAYS_READ && earlier.stamp.equals(stampOf(now))
                      ? earlier
                      : new Fingerprint(Digest.of(file), stampOf(now)));
    } catch (InvalidInputException e) {
      return Optional.empty();
    }
  }
}
