package org.robustmo.experiments.external;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.robustmo.internal.model.CallFailure;

/** The end of a stream or a file of any length. Thread-safe. */
final class Tail {
  private static final int BYTES_KEPT = 1 << 15;
  private static final int LONGEST_LINE = 500;
  private static final int LINES_SHOWN = 20;

  /** Holds up to twice as much as is kept, so that it is seldom cut. */
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  static Tail of(Path file) throws IOException {
    var tail = new Tail();
    try (InputStream in = Files.newInputStream(file)) {
      // An even number, so that UTF-16 stays in step.
      in.skipNBytes(Math.max(0, Files.size(file) - BYTES_KEPT) & ~1L);
      tail.bytes.writeBytes(in.readNBytes(BYTES_KEPT + 1));
    }
    return tail;
  }

  /** Reads a stream to its end, and copies all of it to another. */
  void follow(InputStream stream, OutputStream copy) throws IOException {
    byte[] buffer = new byte[8192];
    try (stream) {
      for (int count = read(stream, buffer); count >= 0; count = read(stream, buffer)) {
        add(buffer, count);
        copy.write(buffer, 0, count);
      }
    }
  }

  private static int read(InputStream stream, byte[] buffer) {
    try {
      return stream.read(buffer);
    } catch (IOException e) {
      return -1; // A broken pipe is the end of the stream.
    }
  }

  private synchronized void add(byte[] buffer, int count) {
    if (bytes.size() > 2 * BYTES_KEPT) {
      byte[] all = bytes.toByteArray();
      int cut = (all.length - BYTES_KEPT) & ~1;
      bytes.reset();
      bytes.write(all, cut, all.length - cut);
    }
    bytes.write(buffer, 0, count);
  }

  synchronized byte[] bytes() {
    return bytes.toByteArray();
  }

  /** The failure, with the last lines that are not blank. One that is too long comes in pieces. */
  CallFailure addedTo(CallFailure failure, String name) {
    byte[] all = bytes();
    List<String> lines = new ArrayList<>();
    new String(all, Encodings.utf16(all).orElse(StandardCharsets.UTF_8))
        .lines()
        .forEach(
            line -> {
              for (int i = 0; i < line.length(); i += LONGEST_LINE) {
                lines.add(line.substring(i, Math.min(line.length(), i + LONGEST_LINE)));
              }
            });
    lines.removeIf(String::isBlank);
    CallFailure explained =
        failure.withLine(
            lines.isEmpty()
                ? name.replaceFirst("^its ", "Its ") + " is empty."
                : "End of " + name + ":");
    for (String line : lines.subList(Math.max(0, lines.size() - LINES_SHOWN), lines.size())) {
      explained = explained.withLine("| " + line);
    }
    return explained;
  }
}
