package org.robustmo.experiments.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.concurrent.Lazy;
import org.robustmo.internal.table.FileErrors;

/**
 * The files that one simulator's Python processes open. Python runs our {@code sitecustomize.py} as
 * it starts, however it is started, and that notes each file in a log. Not thread-safe.
 */
final class OpenedFiles {
  /** The variable of the environment that names a folder whose files are not noted. */
  static final String IGNORED = "ROBUSTMO_SCRATCH";

  private static final String SCRIPT = "sitecustomize.py";

  /** Holds the script and the logs, until this process ends. */
  private static final Supplier<Path> HOME = new Lazy<>(OpenedFiles::install);

  /** How a file was opened. */
  enum Access {
    READ,
    CONNECT,
    OVERWRITE,
    CHANGE
  }

  private final File log = HOME.get().resolve(UUID.randomUUID().toString()).toFile();
  private long done;

  private static Path install() {
    try (InputStream script =
        Objects.requireNonNull(OpenedFiles.class.getResourceAsStream(SCRIPT))) {
      Path home = Files.createTempDirectory("robustmo");
      Runtime.getRuntime()
          .addShutdownHook(new Thread(() -> FileUtils.deleteQuietly(home.toFile())));
      Files.copy(script, home.resolve(SCRIPT));
      return home;
    } catch (IOException e) {
      throw new InvalidInputException(
          "cannot write to the folder for temporary files: " + FileErrors.describe(e), e);
    }
  }

  /** What the simulator needs in its environment. */
  Map<String, String> environment() {
    String others = System.getenv().getOrDefault("PYTHONPATH", "");
    return Map.of(
        "ROBUSTMO_OPENED",
        log.getPath(),
        "PYTHONPATH",
        HOME.get() + (others.isEmpty() ? "" : File.pathSeparator + others));
  }

  /** Hands on the files that have been noted since the last time. */
  void forEachNew(BiConsumer<Access, Path> action) {
    if (log.length() <= done) {
      return;
    }
    try (InputStream in = new FileInputStream(log)) {
      in.skipNBytes(done);
      byte[] bytes = in.readAllBytes();
      int whole = ArrayUtils.lastIndexOf(bytes, (byte) 0) + 1;
      done += whole;
      for (String note : StringUtils.split(new String(bytes, 0, whole, UTF_8), '\0')) {
        Access access =
            switch (note.charAt(0)) {
              case 'r' -> Access.READ;
              case 'd' -> Access.CONNECT;
              case 'w' -> Access.OVERWRITE;
              default -> Access.CHANGE;
            };
        try {
          action.accept(access, Path.of(note.substring(1)));
        } catch (InvalidPathException e) {
          // Java cannot open a file with that name.
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void delete() {
    FileUtils.deleteQuietly(log);
  }
}
