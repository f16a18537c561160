package org.robustmo.experiments.journal;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * The file of responses that one process has appended. A record is a key, the outputs, and a
 * CRC-32C of both. Outputs of NaN withdraw an earlier record. Not thread-safe.
 *
 * <p>It uses no {@code FileChannel}, which one interrupted thread would close for all.
 */
final class Segment {
  static final String SUFFIX = ".answers";
  private static final int KEY_BYTES = 2 * Long.BYTES;
  private static final int BUFFER_BYTES = 1 << 16;

  /** Is shown the sound records of a file. */
  interface Visitor {
    void visit(long highKey, long offset, boolean withdraws);
  }

  private final Path path;
  private final int outputs;
  private final int recordBytes;

  private @Nullable RandomAccessFile file;

  /** How many of its bytes have been scanned. */
  private long scanned;

  /** The file is opened when it is first needed. */
  Segment(Path path, int outputs) {
    this.path = path;
    this.outputs = outputs;
    this.recordBytes = KEY_BYTES + Double.BYTES * outputs + Integer.BYTES;
  }

  /**
   * Reads the records in the first so many bytes, but for those that an earlier scan has read.
   * After damage, it looks byte by byte for the next sound one.
   *
   * @return how many records the bytes that were passed over would hold, rounded up
   */
  long scan(long length, Visitor visitor) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(Math.max(BUFFER_BYTES, 2 * recordBytes)).limit(0);
    long offset = scanned;
    long sound = scanned;
    try (InputStream in = Files.newInputStream(path)) {
      in.skipNBytes(scanned);
      while (offset + recordBytes <= length && fill(buffer, in)) {
        int start = buffer.position();
        int step = isSound(buffer, start) ? recordBytes : 1;
        if (step == recordBytes) {
          visitor.visit(
              buffer.getLong(start), offset, Double.isNaN(buffer.getDouble(start + KEY_BYTES)));
          sound += step;
        }
        buffer.position(start + step);
        offset += step;
      }
    }
    scanned = Math.max(length, scanned);
    return (scanned - sound + recordBytes - 1) / recordBytes;
  }

  /** Says whether the buffer then has a whole record. */
  private boolean fill(ByteBuffer buffer, InputStream in) throws IOException {
    if (buffer.remaining() < recordBytes) {
      buffer.compact();
      int count =
          in.readNBytes(
              buffer.array(), buffer.arrayOffset() + buffer.position(), buffer.remaining());
      buffer.position(buffer.position() + count).flip();
    }
    return buffer.remaining() >= recordBytes;
  }

  private boolean isSound(ByteBuffer bytes, int start) {
    return bytes.getInt(start + recordBytes - Integer.BYTES) == checksum(bytes, start);
  }

  private int checksum(ByteBuffer bytes, int start) {
    var crc = new CRC32C();
    crc.update(bytes.array(), bytes.arrayOffset() + start, recordBytes - Integer.BYTES);
    return (int) crc.getValue();
  }

  /** The outputs of the record at this offset, if it is still sound and has this very key. */
  Optional<double[]> read(long offset, RequestKey key) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(recordBytes);
    if (file == null) {
      file = new RandomAccessFile(path.toFile(), "r");
    }
    file.seek(offset);
    file.readFully(bytes.array());
    if (!isSound(bytes, 0) || !key.equals(new RequestKey(bytes.getLong(), bytes.getLong()))) {
      return Optional.empty();
    }
    double[] values = new double[outputs];
    bytes.asDoubleBuffer().get(values);
    return Optional.of(values);
  }

  /** Where it is. */
  Path path() {
    return path;
  }

  /** The record of a response. */
  byte[] record(RequestKey key, double[] values) {
    ByteBuffer bytes = ByteBuffer.allocate(recordBytes).putLong(key.high()).putLong(key.low());
    bytes.asDoubleBuffer().put(values);
    return bytes.putInt(recordBytes - Integer.BYTES, checksum(bytes, 0)).array();
  }

  /** How many records lie between those that have been scanned and this length. */
  long recordsBefore(long length) {
    return Math.max(0, length - scanned + recordBytes - 1) / recordBytes;
  }

  /** Closes the file until it is needed again. */
  void close() throws IOException {
    if (file != null) {
      file.close();
      file = null;
    }
  }
}
