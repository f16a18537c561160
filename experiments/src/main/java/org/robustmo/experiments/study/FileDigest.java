package org.robustmo.experiments.study;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.table.FileErrors;

/** Tells whether a file's bytes have changed. */
public final class FileDigest {
  private static final int BYTES_KEPT = 12;

  private FileDigest() {}

  /** The start of the file's SHA-256, in words for a message. */
  public static String of(Path file) {
    try (var in =
        new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
      in.transferTo(OutputStream.nullOutputStream());
      return "a file with the digest "
          + HexFormat.of().formatHex(in.getMessageDigest().digest(), 0, BYTES_KEPT);
    } catch (IOException e) {
      throw new InvalidInputException("cannot read " + file + ": " + FileErrors.reason(e), e);
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every Java has SHA-256", e);
    }
  }
}
