package org.robustmo.experiments.journal;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file that this process writes, and that is created when it is first written. Each write goes to
 * the system at once, so that it outlives a kill. Not thread-safe.
 *
 * <p>It uses no {@code FileChannel}, which one interrupted thread would close for all.
 */
public final class AppendedFile {
  private final Path path;
  private @Nullable RandomAccessFile file;
  private long length;
  private long position;

  /** Opens nothing yet. */
  public AppendedFile(Path path) {
    this.path = path;
  }

  /** Returns the offset of the bytes. */
  long append(byte[] bytes) throws IOException {
    write(length, bytes);
    length += bytes.length;
    return length - bytes.length;
  }

  /** Writes over whatever is at this offset. */
  public void write(long offset, byte[] bytes) throws IOException {
    if (file == null) {
      Files.createDirectories(path.resolveSibling(""));
      file = new RandomAccessFile(path.toFile(), "rw");
      position = 0;
    }
    if (position != offset) {
      file.seek(offset);
    }
    // It is not known if the write fails.
    position = -1;
    file.write(bytes);
    position = offset + bytes.length;
  }

  /** The bytes that have been appended whole. */
  long length() {
    return length;
  }

  /** Cuts off whatever follows so many bytes of a file, if it exists. */
  static void truncate(Path path, long length) throws IOException {
    if (Files.exists(path)) {
      try (var open = new RandomAccessFile(path.toFile(), "rw")) {
        open.setLength(Math.min(length, open.length()));
      }
    }
  }

  /** Closes the file until it is written again. What was written goes to the disk first. */
  public void close() throws IOException {
    try (RandomAccessFile open = file) {
      file = null;
      if (open != null) {
        open.getFD().sync();
      }
    }
  }
}
