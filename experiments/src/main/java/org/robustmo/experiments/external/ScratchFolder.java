package org.robustmo.experiments.external;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.io.IOUtils;
import org.robustmo.experiments.layout.AtomicFiles;

/**
 * A folder that lasts no longer than this process. It holds a lock, by which a later command can
 * tell that its owner was killed, and then removes it.
 */
final class ScratchFolder {
  private static final String PREFIX = ".robustmo-scratch-";
  private static final String LOCK = "lock";

  /** Locks may not reach other hosts, so their folders stay until they have been idle so long. */
  private static final Duration LONGEST_IDLE = Duration.ofDays(30);

  /** Closing any channel to a file frees this process's lock on it, so these are never probed. */
  private static final Set<Path> OWN = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  Children.killAll();
                  OWN.forEach(ScratchFolder::delete);
                }));
  }

  private final Path path;
  private final FileChannel lock;

  /** Makes one in this folder, and removes any that killed processes have left there. */
  ScratchFolder(Path parent) throws IOException {
    String ofHost = PREFIX + AtomicFiles.hostTag() + "-";
    // A process knows its folder by the path that has no links.
    Path real = Files.createDirectories(parent.toAbsolutePath().resolve(".")).toRealPath();
    path = Files.createTempDirectory(real, ofHost);
    OWN.add(path);
    Path draft = path.resolve(LOCK + ".new");
    lock = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    try {
      if (lock.tryLock() != null) {
        Files.move(draft, path.resolve(LOCK));
      }
    } catch (IOException e) {
      // The file system has no locks, so only its age can show that the folder is abandoned.
    }
    try (DirectoryStream<Path> others = Files.newDirectoryStream(real, PREFIX + "*")) {
      for (Path other : others) {
        if (!OWN.contains(other) && isAbandoned(other, ofHost)) {
          delete(other);
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      // They are left for a later command.
    }
  }

  private boolean isAbandoned(Path other, String ofHost) {
    try {
      if (!Files.isDirectory(other, LinkOption.NOFOLLOW_LINKS)
          || !Files.getOwner(other).equals(Files.getOwner(path))) {
        return false;
      }
      if (!String.valueOf(other.getFileName()).startsWith(ofHost)
          || !Files.exists(other.resolve(LOCK))) {
        return Files.getLastModifiedTime(other)
            .toInstant()
            .isBefore(Instant.now().minus(LONGEST_IDLE));
      }
      try (var channel = FileChannel.open(other.resolve(LOCK), StandardOpenOption.WRITE)) {
        return channel.tryLock() != null;
      }
    } catch (IOException | OverlappingFileLockException e) {
      return false;
    }
  }

  Path path() {
    return path;
  }

  void close() {
    // Some file systems keep a file that is open, and so its folder.
    IOUtils.closeQuietly(lock);
    delete(path);
    OWN.remove(path);
  }

  /** Removes as much as it can of a file or a folder, without following a link. */
  static void delete(Path path) {
    File file = path.toFile();
    if (file.delete()) {
      return;
    }
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      var unused = file.setReadable(true) && file.setWritable(true) && file.setExecutable(true);
      List<Path> locks = new ArrayList<>();
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(path)) {
        // A lock goes last, so that a removal which is cut short is taken up again.
        entries.forEach(
            entry -> {
              if (entry.endsWith(LOCK)) {
                locks.add(entry);
              } else {
                delete(entry);
              }
            });
      } catch (IOException | DirectoryIteratorException e) {
        // It stays, with whatever it holds.
      }
      locks.forEach(ScratchFolder::delete);
    }
    try {
      Files.deleteIfExists(path);
    } catch (IOException e) {
      // It stays until the folder around it is removed.
    }
  }
}
