package org.robustmo.experiments.external;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.robustmo.SimulationException;
import org.robustmo.experiments.spec.Repeatability;
import org.robustmo.experiments.spec.Workspace;
import org.robustmo.internal.text.Excerpt;

/**
 * Knows one model's running processes, and stops all its work for a fault that no retry can mend: a
 * change of its files, or a desynchronisation. Thread-safe.
 */
final class Supervisor {
  private static final int MOST_FILES_REMEMBERED = 1000;

  private final Program program;
  private final Workspace where;
  private final Turns turns;
  private final SimulationFolders folders;
  private final AtomicLong started = new AtomicLong();
  private final Map<Long, OpenedFiles> running = new HashMap<>();
  private final Set<Long> lost = new HashSet<>();
  private final Map<Path, Long> firstWriters = new HashMap<>();
  private final Set<Path> overwritten = new TreeSet<>();
  private volatile @Nullable String desynchronisation;
  private volatile @Nullable String change;
  private volatile boolean isRandom;

  private @Nullable OptionalInt firstEnding;

  /** When the last look at the files began. */
  private long lookedAt = System.nanoTime();

  /** A process's place among the running ones, with what it needs in its environment. */
  record Launch(long process, WorkerNumber number, Map<String, String> environment) {}

  Supervisor(Program program, Workspace where) {
    this.program = program;
    this.where = where;
    this.turns = new Turns(program, where);
    this.folders = new SimulationFolders(where);
  }

  Program program() {
    return program;
  }

  Turns turns() {
    return turns;
  }

  SimulationFolders folders() {
    return folders;
  }

  void adapt(Repeatability found) {
    isRandom = found.isRandom();
    if (!found.scratchFile().isEmpty()) {
      turns.excludeOthers();
    }
  }

  boolean isRandom() {
    return isRandom;
  }

  /** Prepares for a new process, which must be {@linkplain #ended ended} in the end. */
  Launch launch() {
    requireSound();
    where.files().start();
    var opened = new OpenedFiles();
    long process = started.incrementAndGet();
    synchronized (this) {
      running.put(process, opened);
    }
    // Shards on other machines see none of this one's locks.
    long lowest = Math.min(Integer.MAX_VALUE / 2, (where.shard() - 1L) * program.workers() + 1);
    var number = WorkerNumber.take(program.folder(), (int) lowest);
    Map<String, String> environment = new HashMap<>(program.environment());
    environment.putAll(opened.environment());
    environment.put("ROBUSTMO_WORKER", Integer.toString(number.value()));
    return new Launch(process, number, environment);
  }

  synchronized void ended(Launch launch) {
    catchUp(launch.process());
    Optional.ofNullable(running.remove(launch.process())).ifPresent(OpenedFiles::delete);
    launch.number().release();
  }

  /**
   * Throws if a file of the model had changed by the time that a response arrived.
   *
   * @param isFirst whether it is the first of its process, which has just loaded its libraries
   */
  synchronized void requireSameFiles(long process, long arrivalNanos, boolean isFirst) {
    catchUp(process);
    if (isFirst || arrivalNanos - lookedAt >= 0) {
      lookedAt = System.nanoTime();
      where
          .files()
          .change(isFirst, () -> running.keySet().forEach(this::catchUp))
          .ifPresent(name -> change = name);
    }
    requireSound();
  }

  private void catchUp(long process) {
    OpenedFiles opened = running.get(process);
    if (opened != null) {
      opened.forEachNew((access, file) -> note(process, access, file));
    }
  }

  private void note(long process, OpenedFiles.Access access, Path file) {
    if (access == OpenedFiles.Access.READ) {
      where.files().read(file);
    } else if (access == OpenedFiles.Access.CONNECT) {
      where.files().connect(file);
    } else {
      where.files().write(file);
    }
    if (access == OpenedFiles.Access.OVERWRITE
        && firstWriters.size() < MOST_FILES_REMEMBERED
        && firstWriters.computeIfAbsent(file, unused -> process) != process) {
      overwritten.add(file);
    }
  }

  synchronized Set<Path> overwritten() {
    return new TreeSet<>(overwritten);
  }

  /**
   * Whether this is how its processes take the end of their input. Many programs take it for an
   * error.
   */
  synchronized boolean isUsualEnding(OptionalInt status) {
    firstEnding = Objects.requireNonNullElse(firstEnding, status);
    return status.equals(OptionalInt.of(0)) || status.equals(firstEnding);
  }

  /** Notes that a process has ended without showing that it had no response to spare. */
  synchronized void lose(long process) {
    lost.add(process);
  }

  synchronized Set<Long> takeLost() {
    Set<Long> taken = Set.copyOf(lost);
    lost.clear();
    return taken;
  }

  /** Notes that a process had this response to spare. */
  void desynchronised(String surplus) {
    desynchronisation =
        "the simulator '%s' wrote more lines of numbers than it was sent, such as '%s'. Its answers may have gone to the wrong designs, so they are not kept\n  %s"
            .formatted(
                Excerpt.of(String.join(" ", program.command())),
                Excerpt.of(surplus.strip()),
                Worker.CHATTER);
  }

  Optional<String> desynchronisation() {
    return Optional.ofNullable(desynchronisation);
  }

  void requireSound() {
    String reason = desynchronisation;
    if (reason != null) {
      throw new SimulationException(reason, null);
    }
    String name = change;
    if (name != null) {
      throw new SimulationException(
          name
              + " has changed while the model was running, so no further answer is taken. Restore it and give the same command again, or add --same-answers if it changes no answer. If the simulator itself writes that file, remove it first",
          null);
    }
  }
}
