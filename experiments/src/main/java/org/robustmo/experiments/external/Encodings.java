package org.robustmo.experiments.external;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** The encodings of templates and of output files, which are cut at bytes and so read as bytes. */
final class Encodings {
  /** So many bytes at a file's start show whether it is UTF-16. */
  static final int HEAD = 256;

  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private Encodings() {}

  /** The form of UTF-16 that a byte-order mark shows, or zeros in every other byte, if any. */
  static Optional<Charset> utf16(byte[] start) {
    int pairs = Math.min(start.length, HEAD) / 2;
    int mark = pairs == 0 ? 0 : (start[0] & 0xFF) << 8 | (start[1] & 0xFF);
    int balance = 0;
    for (int i = 0; i < pairs; i++) {
      balance += (start[2 * i] == 0 ? 1 : 0) - (start[2 * i + 1] == 0 ? 1 : 0);
    }
    if (mark == 0xFEFF || 2 * balance > pairs) {
      return Optional.of(StandardCharsets.UTF_16BE);
    }
    return mark == 0xFFFE || -2 * balance > pairs
        ? Optional.of(StandardCharsets.UTF_16LE)
        : Optional.empty();
  }

  /** UTF-8 if the bytes are valid in it, their last character aside, and otherwise Windows-1252. */
  static Charset ofNarrow(byte[] bytes) {
    boolean isValid =
        !StandardCharsets.UTF_8
            .newDecoder()
            .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), false)
            .isError();
    return isValid ? StandardCharsets.UTF_8 : WINDOWS;
  }

  /** That of a file which starts with these bytes. */
  static Charset of(byte[] start) {
    return utf16(start).orElseGet(() -> ofNarrow(start));
  }
}
