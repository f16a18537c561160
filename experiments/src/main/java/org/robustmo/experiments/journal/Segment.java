package org.robustmo.experiments.journal;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * The file of responses that one process has appended. A record is a key, the outputs, and a
 * CRC-32C of both. Outputs of NaN withdraw an earlier record. Not thread-safe.
 *
 * <p>It uses no {@code FileChannel}, which one interrupted thread would close for all.
 */
public final class Segment {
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
  private final boolean writable;
  private @Nullable RandomAccessFile file;
  private long written;

  /** The file is opened when it is first needed, and only a writable one is created. */
  Segment(Path path, int outputs, boolean writable) {
    this.path = path;
    this.outputs = outputs;
    this.recordBytes = KEY_BYTES + Double.BYTES * outputs + Integer.BYTES;
    this.writable = writable;
  }

  /**
   * Reads the records in the first so many bytes. After damage, it looks byte by byte for the next
   * sound one.
   *
   * @return how many records the bytes that were passed over would hold, rounded up
   */
  long scan(long length, Visitor visitor) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(Math.max(BUFFER_BYTES, 2 * recordBytes)).limit(0);
    long offset = 0;
    long sound = 0;
    try (InputStream in = Files.newInputStream(path)) {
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
    return (length - sound + recordBytes - 1) / recordBytes;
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
    RandomAccessFile open = file();
    open.seek(offset);
    open.readFully(bytes.array());
    if (!isSound(bytes, 0) || !key.equals(new RequestKey(bytes.getLong(), bytes.getLong()))) {
      return Optional.empty();
    }
    double[] values = new double[outputs];
    bytes.asDoubleBuffer().get(values);
    return Optional.of(values);
  }

  /** Hands a record to the system at once, so that it outlives a kill, and returns its offset. */
  long append(RequestKey key, double[] values) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(recordBytes).putLong(key.high()).putLong(key.low());
    bytes.asDoubleBuffer().put(values);
    bytes.putInt(recordBytes - Integer.BYTES, checksum(bytes, 0));
    RandomAccessFile open = file();
    long offset = written;
    open.seek(offset);
    open.write(bytes.array());
    written += recordBytes;
    return offset;
  }

  /** The bytes of the whole records that have been appended. */
  long written() {
    return written;
  }

  /** Cuts off whatever follows so many bytes. */
  public void truncate(long length) throws IOException {
    if (Files.exists(path)) {
      try (var open = new RandomAccessFile(path.toFile(), "rw")) {
        open.setLength(Math.min(length, open.length()));
      }
    }
  }

  int recordBytes() {
    return recordBytes;
  }

  /** Where it is. */
  public Path path() {
    return path;
  }

  /** A file that belongs to this one. */
  public Path companion(String suffix) {
    return path.resolveSibling(String.valueOf(path.getFileName()).replace(SUFFIX, suffix));
  }

  private RandomAccessFile file() throws IOException {
    if (file == null) {
      if (writable) {
        Files.createDirectories(path.resolveSibling(""));
      }
      file = new RandomAccessFile(path.toFile(), writable ? "rw" : "r");
    }
    return file;
  }

  /** Closes the file until it is needed again. What was written goes to the disk first. */
  void close() throws IOException {
    try (RandomAccessFile open = file) {
      file = null;
      if (open != null && writable) {
        open.getFD().sync();
      }
    }
  }

  /** The files that belong to this one, and whose suffixes start so. */
  public List<Path> companions(String suffix) {
    String prefix = String.valueOf(companion(suffix).getFileName());
    return JournalFiles.in(path.resolveSibling(""), name -> name.startsWith(prefix));
  }
}
