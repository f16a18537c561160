package org.robustmo.experiments.external;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.commons.io.IOUtils;
import org.robustmo.experiments.spec.Workspace;

/**
 * Limits the calls that are under way in a simulator's folder, over all of a command's problems. A
 * simulator with one worker that overwrites files there also waits for other commands. Thread-safe.
 */
final class Turns {
  private static final String LOCK = ".robustmo-turn.lock";
  private static final long POLL_MILLIS = 20;

  /** The right to make calls. */
  interface Turn extends AutoCloseable {
    @Override
    void close();
  }

  private final Path folder;
  private final Semaphore shared;
  private final int permits;
  private volatile boolean excludesOthers;

  Turns(Program program, Workspace where) {
    this.folder = program.folder();
    // Simulations that have folders of their own cannot disturb each other.
    this.shared =
        program.protocol() == Program.Protocol.FILES
            ? new Semaphore(Workspace.WHOLE_TURN)
            : where.turns().apply(folder.toAbsolutePath().normalize());
    this.permits = Workspace.WHOLE_TURN / program.workers();
  }

  /** From now on, takes turns with other commands too, unless it has several workers. */
  void excludeOthers() {
    excludesOthers = permits == Workspace.WHOLE_TURN;
  }

  Turn await() {
    shared.acquireUninterruptibly(permits);
    Turn ofProcess = excludesOthers ? awaitOtherCommands() : () -> {};
    return () -> {
      ofProcess.close();
      shared.release(permits);
    };
  }

  private Turn awaitOtherCommands() {
    FileChannel file = null;
    try {
      file =
          FileChannel.open(
              folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      while (!tryLock(file)) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
      }
    } catch (IOException e) {
      // The file system has no locks, so there is nothing to wait for.
    }
    FileChannel held = file;
    return () -> IOUtils.closeQuietly(held);
  }

  private static boolean tryLock(FileChannel file) throws IOException {
    try {
      return file.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    }
  }
}
