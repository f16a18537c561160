package org.robustmo.experiments.external;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A file that a simulation has written.
 *
 * @param name what messages call it
 * @param checkpoint is run every so often while the file is read, and throws to end that
 */
record OutputFile(Path path, String name, Runnable checkpoint) {
  private static final int BYTES_DETECTED = 1 << 16;

  /** Its encoding, as far as its start shows it. */
  Charset charset() throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      return Encodings.of(in.readNBytes(BYTES_DETECTED));
    }
  }

  InputStream open() throws IOException {
    return new FilterInputStream(Files.newInputStream(path)) {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        checkpoint.run();
        return in.read(buffer, offset, length);
      }
    };
  }
}
