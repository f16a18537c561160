package org.robustmo.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Notes;

/** A text file in whatever encoding it has, which can be read more than once. */
public final class TextSource {
  private interface Bytes {
    InputStream open() throws IOException;
  }

  private static final int HEAD = 512;
  private static final int MAX_PIPED_BYTES = 2_000_000_000;
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private final String name;
  private final Bytes bytes;
  private final Charset charset;
  private final boolean sheet;
  private final Consumer<Notes> remarks;
  private final @Nullable DecimalMark decimalMark;

  private TextSource(TextSource other, DecimalMark decimalMark) {
    this.name = other.name;
    this.bytes = other.bytes;
    this.charset = other.charset;
    this.sheet = other.sheet;
    this.remarks = other.remarks;
    this.decimalMark = decimalMark;
  }

  private TextSource(String name, Bytes raw) throws IOException {
    this(name, raw, false, notes -> {});
  }

  private TextSource(String name, Bytes raw, boolean sheet, Consumer<Notes> remarks)
      throws IOException {
    this.name = name;
    this.sheet = sheet;
    this.remarks = remarks;
    this.decimalMark = null;
    this.bytes = startsWith(head(raw), 0x1F, 0x8B) ? () -> new GZIPInputStream(raw.open()) : raw;
    this.charset = checked(declaredCharset());
  }

  /** Finds the file's encoding. It may be gzipped, and "-" is standard input. */
  public static TextSource of(Path file) {
    boolean standardInput = file.toString().equals("-");
    String name = standardInput ? "standard input" : file.toString();
    try {
      if (!standardInput && Files.isRegularFile(file)) {
        return new TextSource(name, () -> Files.newInputStream(file));
      }
      Check.that(standardInput || !Files.isDirectory(file), "%s is a folder, not a file", file);
      if (standardInput) {
        return piped(name, System.in);
      }
      try (InputStream pipe = Files.newInputStream(file)) {
        return piped(name, pipe);
      }
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  private static TextSource piped(String name, InputStream pipe) throws IOException {
    byte[] all = pipe.readNBytes(MAX_PIPED_BYTES);
    Check.that(
        all.length < MAX_PIPED_BYTES,
        "%s is beyond the limit of 2 GB for a pipe. Save it as a file",
        name);
    return new TextSource(name, () -> new ByteArrayInputStream(all));
  }

  /**
   * A sheet of a workbook, as text with a line for each row and a tab between cells.
   *
   * @param remarks says what was assumed of the sheet, if its rows come to be read
   */
  public static TextSource ofSheet(String name, String text, Consumer<Notes> remarks) {
    byte[] encoded = text.getBytes(UTF_8);
    try {
      return new TextSource(name, () -> new ByteArrayInputStream(encoded), true, remarks);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  /** The same text, whose numbers the user says have this mark. A workbook's need none. */
  public TextSource withDecimalMark(DecimalMark mark) {
    return sheet ? this : new TextSource(this, mark);
  }

  Optional<DecimalMark> decimalMark() {
    return Optional.ofNullable(decimalMark);
  }

  boolean isSheet() {
    return sheet;
  }

  /** What may separate the cells of a table in this text. */
  List<Separator> separators() {
    return sheet ? List.of(Separator.TAB) : List.of(Separator.values());
  }

  /** Says what was assumed to turn the file into text. */
  void tell(Notes notes) {
    if (charset.equals(WINDOWS)) {
      notes.assume("this is not Unicode text, so it is read as Windows-1252");
    }
    remarks.accept(notes);
  }

  /** The name to show in messages. */
  public String name() {
    return name;
  }

  /** Opens the text from its start, after any byte-order mark. */
  public BufferedReader open() throws IOException {
    var reader = new BufferedReader(new InputStreamReader(bytes.open(), charset), 1 << 16);
    reader.mark(1);
    if (reader.read() != '\uFEFF') {
      reader.reset();
    }
    return reader;
  }

  /** The input error for a failure to read this source. */
  public InvalidInputException unreadable(IOException cause) {
    return unreadable(name, cause);
  }

  private static InvalidInputException unreadable(String name, IOException cause) {
    return new InvalidInputException(
        "cannot read " + name + ": " + FileErrors.reason(cause), cause);
  }

  /** The encoding that the first bytes suggest. */
  private Charset declaredCharset() throws IOException {
    byte[] head = head(bytes);
    BinaryFormats.refuse(name, head);
    if (startsWith(head, 0xFF, 0xFE, 0, 0) || startsWith(head, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32");
    }
    if (startsWith(head, 0xFF, 0xFE) || startsWith(head, 0xFE, 0xFF)) {
      return StandardCharsets.UTF_16;
    }
    long evenZeros =
        IntStream.range(0, head.length).filter(i -> head[i] == 0 && i % 2 == 0).count();
    long oddZeros = IntStream.range(0, head.length).filter(i -> head[i] == 0 && i % 2 == 1).count();
    if (Math.abs(evenZeros - oddZeros) > head.length / 4) {
      return evenZeros > oddZeros ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    // Exports of fixed width pad their text with zeros, but have no other control characters.
    boolean padded =
        IntStream.range(0, head.length).noneMatch(i -> head[i] > 0 && head[i] < '\t')
            && head.length > 0
            && head[0] != 0;
    Check.that(evenZeros + oddZeros == 0 || padded, "%s is not a text file", name);
    return UTF_8;
  }

  /** Reads the whole text once, to check its size and whether it really is in this encoding. */
  private Charset checked(Charset expected) throws IOException {
    try (Reader strict = new InputStreamReader(bytes.open(), expected.newDecoder())) {
      TextLimits.check(name, strict);
      return expected;
    } catch (CharacterCodingException e) {
      Check.that(expected.equals(UTF_8), "%s is damaged: it is not valid %s", name, expected);
    }
    try (Reader lenient = new InputStreamReader(bytes.open(), WINDOWS)) {
      TextLimits.check(name, lenient);
      return WINDOWS;
    }
  }

  private static byte[] head(Bytes bytes) throws IOException {
    try (InputStream in = bytes.open()) {
      return in.readNBytes(HEAD);
    }
  }

  private static boolean startsWith(byte[] head, int... prefix) {
    return head.length >= prefix.length
        && IntStream.range(0, prefix.length).allMatch(i -> head[i] == (byte) prefix[i]);
  }
}
