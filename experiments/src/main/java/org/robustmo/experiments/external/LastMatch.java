package org.robustmo.experiments.external;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the last match of a pattern in a file of any size. It searches one block at a time, from
 * the end, together with a margin on either side. So a match may run over line ends, which are all
 * read as line feeds, but is found for certain only if it is no longer than the margin.
 */
final class LastMatch {
  private static final int BLOCK = 1 << 20;
  private static final int MARGIN = 1 << 16;
  private static final int LONGEST_CHARACTER = 4;

  private LastMatch() {}

  /** The text of the first group that has taken part in the match, or else of the whole match. */
  static Optional<String> in(OutputFile file, Pattern pattern) throws IOException {
    try (var in = new RandomAccessFile(file.path().toFile(), "r")) {
      long size = in.length();
      Optional<Charset> wide = Encodings.utf16(bytes(in, 0, Math.min(size, Encodings.HEAD)));
      for (long start = Math.max(0, size - 1) / BLOCK * BLOCK; start >= 0; start -= BLOCK) {
        long from = boundary(in, start - MARGIN, wide);
        int blockStart = (int) (boundary(in, start, wide) - from);
        int blockEnd = (int) (boundary(in, start + BLOCK, wide) - from);
        byte[] window = bytes(in, from, boundary(in, start + BLOCK + MARGIN, wide));
        Charset charset = wide.orElseGet(() -> Encodings.ofNarrow(window));
        String before = text(window, 0, blockStart, charset);
        String block = text(window, blockStart, blockEnd, charset);
        String whole = before + block + text(window, blockEnd, window.length, charset);
        Matcher matcher = pattern.matcher(new Checked(whole, file.checkpoint()));
        // The margins' ends are not those of the text.
        matcher.useAnchoringBounds(false).useTransparentBounds(true);
        matcher.region(from > 0 ? 1 : 0, whole.length());
        String last = null;
        while (matcher.find() && matcher.start() < before.length() + block.length()) {
          last = matcher.start() >= before.length() ? valueOf(matcher) : null;
        }
        if (last != null) {
          return Optional.of(last);
        }
        file.checkpoint().run();
      }
      return Optional.empty();
    }
  }

  private static String valueOf(Matcher match) {
    for (int group = 1; group <= match.groupCount(); group++) {
      if (match.start(group) >= 0) {
        return match.group(group);
      }
    }
    return match.group();
  }

  /** The first place from this one on that divides neither a character nor a line end. */
  private static long boundary(RandomAccessFile in, long place, Optional<Charset> wide)
      throws IOException {
    if (place <= 0 || place >= in.length()) {
      return place <= 0 ? 0 : in.length();
    }
    byte[] next = bytes(in, place, Math.min(in.length(), place + LONGEST_CHARACTER));
    if (wide.isPresent()) {
      return place + (new String(next, wide.get()).startsWith("\n") ? 2 : 0);
    }
    int skipped = 0;
    while (skipped < next.length && (next[skipped] == '\n' || (next[skipped] & 0xC0) == 0x80)) {
      skipped++;
    }
    return place + skipped;
  }

  private static byte[] bytes(RandomAccessFile in, long from, long to) throws IOException {
    byte[] bytes = new byte[(int) (to - from)];
    in.seek(from);
    in.readFully(bytes);
    return bytes;
  }

  private static String text(byte[] bytes, int from, int to, Charset charset) {
    return new String(bytes, from, to - from, charset)
        .replace("\uFEFF", "")
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  /** A matcher cannot be interrupted, but it keeps asking for characters. */
  private static final class Checked implements CharSequence {
    private static final int STEPS_PER_CHECK = 1 << 16;

    private final String text;
    private final Runnable checkpoint;
    private int steps;

    Checked(String text, Runnable checkpoint) {
      this.text = text;
      this.checkpoint = checkpoint;
    }

    @Override
    public char charAt(int index) {
      if (++steps == STEPS_PER_CHECK) {
        steps = 0;
        checkpoint.run();
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.substring(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
