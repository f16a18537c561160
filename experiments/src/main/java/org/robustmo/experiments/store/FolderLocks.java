package org.robustmo.experiments.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.robustmo.internal.text.Notes;

/**
 * How the processes that share a results folder keep out of each other's way. Each lock is one byte
 * of one file, and the system frees it when its process dies, however that happens.
 */
final class FolderLocks implements AutoCloseable {
  /** Shared by all that are at work. Only one that holds it alone may change the study. */
  private static final long PRESENCE = 0;

  private static final long SETTING_UP = 1;
  private static final long SUMMARY = 2;
  private static final long FIRST_RUN = 3;
  private static final long POLL_MILLIS = 100;

  /** A lock that is held. */
  interface Held extends AutoCloseable {
    @Override
    void close() throws IOException;
  }

  /**
   * Closing any channel to a file frees all of a process's locks on it, so there is only this one.
   */
  private final FileChannel channel;

  private final boolean supported;

  FolderLocks(Path file, Notes notes) throws IOException {
    channel =
        FileChannel.open(
            file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    supported = canLock();
    if (!supported) {
      notes.warn(
          "this file system has no locks. Shards of one study are safe, but nothing stops another study from using the folder at the same time");
    }
  }

  private boolean canLock() {
    try (FileLock probe = channel.tryLock(SETTING_UP, 1, false)) {
      return probe == null || probe.isValid();
    } catch (OverlappingFileLockException e) {
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  boolean areSupported() {
    return supported;
  }

  Held settingUp() throws IOException {
    return await(SETTING_UP, false);
  }

  /** Held only if no other process is at work. */
  Optional<Held> alone() throws IOException {
    return attempt(PRESENCE, false);
  }

  boolean areOthersAtWork() throws IOException {
    Optional<Held> alone = alone();
    if (alone.isPresent()) {
      alone.get().close();
    }
    return alone.isEmpty();
  }

  /** Shows that this process is at work, until it closes the locks. */
  void enter() throws IOException {
    var unused = await(PRESENCE, true);
  }

  Held summary() throws IOException {
    return await(SUMMARY, false);
  }

  /** The right to make the run at this position of the study. */
  Optional<Held> run(int position, boolean wait) throws IOException {
    return wait
        ? Optional.of(await(FIRST_RUN + position, false))
        : attempt(FIRST_RUN + position, false);
  }

  private Optional<Held> attempt(long place, boolean shared) throws IOException {
    if (!supported) {
      return Optional.of(() -> {});
    }
    try {
      FileLock lock = channel.tryLock(place, 1, shared);
      return lock == null ? Optional.empty() : Optional.of(lock::release);
    } catch (OverlappingFileLockException e) {
      // Another part of this process holds it, and so it may be shared already.
      return shared ? Optional.of(() -> {}) : Optional.empty();
    }
  }

  /** It polls, since the system takes threads that block on each other's locks for a deadlock. */
  private Held await(long place, boolean shared) throws IOException {
    Optional<Held> held = attempt(place, shared);
    while (held.isEmpty()) {
      try {
        Thread.sleep(POLL_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("interrupted");
      }
      held = attempt(place, shared);
    }
    return held.get();
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
