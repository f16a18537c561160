package org.robustmo.experiments.digest;

import static java.nio.charset.StandardCharsets.UTF_8;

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

/** The start of a SHA-256, which tells whether some bytes have changed. */
public final class Digest {
  /** What every digest starts with. */
  public static final String PREFIX = "sha256-";

  private static final int BYTES_KEPT = 12;

  private Digest() {}

  /** Of a file. */
  public static String of(Path file) {
    try (var in = new DigestInputStream(Files.newInputStream(file), sha256())) {
      in.transferTo(OutputStream.nullOutputStream());
      return text(in.getMessageDigest().digest());
    } catch (IOException e) {
      throw new InvalidInputException("cannot read " + file + ": " + FileErrors.reason(e), e);
    }
  }

  /** Of some text. */
  public static String of(String text) {
    return text(sha256().digest(text.getBytes(UTF_8)));
  }

  /** A new digest, for more than one file or text. */
  public static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every Java has SHA-256", e);
    }
  }

  private static String text(byte[] digest) {
    return PREFIX + HexFormat.of().formatHex(digest, 0, BYTES_KEPT);
  }
}
