package org.robustmo.experiments.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import org.robustmo.experiments.design.Design;

/**
 * The calls that one process has made, with their inputs. The file is a sequence of records: a tag,
 * the length of the content, the content, and its CRC-32C. A design's record is followed by those
 * of its calls. Not thread-safe.
 */
final class HistoryFile {
  static final String SUFFIX = ".history";

  private static final byte DESIGN = 'D';
  private static final byte CALL = 'C';
  private static final byte WITHDRAWN = 'W';
  private static final int FRAME_BYTES = 1 + 2 * Integer.BYTES;
  private static final int LONGEST_CONTENT = 1 << 25;

  private record Heading(Purpose purpose, Design design) {}

  private final AppendedFile file;
  private @Nullable Heading last;

  HistoryFile(Path path) {
    this.file = new AppendedFile(path);
  }

  /** Returns the offset of the call's record. */
  long append(Call call) throws IOException {
    var heading = new Heading(call.purpose(), call.design());
    if (!heading.equals(last)) {
      String text = heading.purpose().name() + "\0" + String.join("\0", call.design().values());
      file.append(record(DESIGN, text.getBytes(UTF_8)));
      last = heading;
    }
    int values = call.scenario().length + call.outputs().length;
    ByteBuffer content = ByteBuffer.allocate(2 * Integer.BYTES + Double.BYTES * (2 + values));
    content.putInt(call.number()).putInt(call.scenario().length).putLong(call.process());
    content.asDoubleBuffer().put(call.seconds()).put(call.scenario()).put(call.outputs());
    return file.append(record(CALL, content.array()));
  }

  private static byte[] record(byte tag, byte[] bytes) {
    ByteBuffer record = ByteBuffer.allocate(FRAME_BYTES + bytes.length);
    return record.put(tag).putInt(bytes.length).put(bytes).putInt(checksum(bytes)).array();
  }

  private static int checksum(byte[] content) {
    var crc = new CRC32C();
    crc.update(content);
    return (int) crc.getValue();
  }

  /** Takes back the call whose record is at this offset. */
  void withdraw(long offset) throws IOException {
    file.write(offset, new byte[] {WITHDRAWN});
  }

  /** Its length so far. What follows can be read without what precedes. */
  long mark() {
    last = null;
    return file.length();
  }

  AppendedFile file() {
    return file;
  }

  /**
   * Hands on the calls between two offsets. After damage, it goes on from the next design.
   *
   * @return whether all of it was sound, but for a last record that a kill has cut short
   */
  static boolean read(Path path, long from, long to, Consumer<Call> action) throws IOException {
    boolean isSound = true;
    boolean isLost = false;
    Heading heading = null;
    try (var in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(path), 1 << 16))) {
      in.skipNBytes(from);
      for (long offset = from; offset + FRAME_BYTES <= to; ) {
        in.mark(FRAME_BYTES + LONGEST_CONTENT);
        byte tag = in.readByte();
        byte[] content = content(in, tag, to - offset - FRAME_BYTES);
        if (content == null) {
          in.reset();
          in.skipNBytes(1);
          offset++;
          isLost = true;
          heading = null;
          continue;
        }
        in.mark(0);
        offset += FRAME_BYTES + content.length;
        isSound &= !isLost;
        if (tag == DESIGN) {
          List<String> words = List.of(new String(content, UTF_8).split("\0", -1));
          heading =
              new Heading(
                  Purpose.valueOf(words.get(0)), new Design(words.subList(1, words.size())));
        } else if (tag == CALL && heading != null) {
          action.accept(call(heading, ByteBuffer.wrap(content)));
        }
      }
    }
    return isSound;
  }

  /** Null unless a sound record follows the tag. */
  private static byte @Nullable [] content(DataInputStream in, byte tag, long most)
      throws IOException {
    int length = in.readInt();
    boolean isKnown = tag == DESIGN || tag == CALL || tag == WITHDRAWN;
    if (!isKnown || length <= 0 || length > Math.min(most, LONGEST_CONTENT)) {
      return null;
    }
    byte[] content = in.readNBytes(length);
    return in.readInt() == checksum(content) ? content : null;
  }

  private static Call call(Heading heading, ByteBuffer content) {
    int number = content.getInt();
    double[] scenario = new double[content.getInt()];
    long process = content.getLong();
    double seconds = content.getDouble();
    double[] outputs = new double[content.remaining() / Double.BYTES - scenario.length];
    content.asDoubleBuffer().get(scenario).get(outputs);
    return new Call(
        heading.purpose(), heading.design(), scenario, number, outputs, seconds, process);
  }
}
