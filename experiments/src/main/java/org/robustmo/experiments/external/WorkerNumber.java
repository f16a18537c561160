package org.robustmo.experiments.external;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.robustmo.experiments.layout.FileNames;

/**
 * A number that no other running worker in the same folder has, in any of the user's commands on
 * this machine. It is a lock on one byte of an empty file, which the system frees however its
 * process ends.
 */
record WorkerNumber(int value, long place, Optional<FileLock> lock) {
  private static final int NUMBER_BITS = 31;
  private static final Set<Long> TAKEN = new HashSet<>();

  /**
   * Closing any channel to a file frees all of a process's locks on it, so there is only this one.
   */
  private static @Nullable FileChannel file;

  /** Takes the lowest free number from this one on. */
  static synchronized WorkerNumber take(Path folder, int lowest) {
    long start =
        (long) (folder.toAbsolutePath().normalize().toString().hashCode() >>> 1) << NUMBER_BITS;
    for (int number = lowest; ; number++) {
      long place = start + number;
      if (!TAKEN.contains(place)) {
        try {
          FileLock lock = file().tryLock(place, 1, false);
          if (lock != null) {
            TAKEN.add(place);
            return new WorkerNumber(number, place, Optional.of(lock));
          }
        } catch (IOException | OverlappingFileLockException e) {
          // Without locks, it differs only from those of this command.
          TAKEN.add(place);
          return new WorkerNumber(number, place, Optional.empty());
        }
      }
    }
  }

  private static FileChannel file() throws IOException {
    if (file == null) {
      String name = "robustmo-workers-" + FileNames.of(System.getProperty("user.name")) + ".lock";
      file =
          FileChannel.open(
              Path.of(System.getProperty("java.io.tmpdir"), name),
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE,
              LinkOption.NOFOLLOW_LINKS);
    }
    return file;
  }

  /** Frees it, once its process has ended. */
  void release() {
    synchronized (WorkerNumber.class) {
      TAKEN.remove(place);
      try {
        if (lock.isPresent()) {
          lock.get().release();
        }
      } catch (IOException e) {
        // The number is passed over until this process ends.
      }
    }
  }
}
