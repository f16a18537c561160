package org.robustmo.experiments.cluster;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robustmo.experiments.consistency.ScratchFiles;
import org.robustmo.experiments.digest.FileWatch;
import org.robustmo.experiments.spec.OpenModel;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.experiments.spec.Repeatability;
import org.robustmo.experiments.spec.Workspace;
import org.robustmo.internal.concurrent.Parallel;
import org.robustmo.internal.model.Model;

/**
 * A model on one machine of a cluster. It has a worker for each task that is under way there, and
 * keeps its process for later tasks. Thread-safe.
 */
final class HostedModel {
  /** A process's number has its worker's place above so many bits. */
  private static final int PROCESS_BITS = 32;

  /** A file's date may be so coarse. */
  private static final long DATE_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

  /**
   * What a piece is served with.
   *
   * @param restarts how often the model has been told to start fresh processes
   * @param number a number that no worker on any machine has, in case one has to be added
   * @param sharing whether calls may be under way side by side
   */
  record Order(
      Piece piece,
      Repeatability found,
      FileWatch.State files,
      long restarts,
      int number,
      FolderUse sharing)
      implements Serializable {}

  /**
   * What came of a piece.
   *
   * @param tookNumber whether a worker was added
   * @param hasEnded whether its process has ended, so that it can have no response to spare
   * @param sharing what was to be assumed, or has now been found
   */
  record Result(
      Transcript transcript,
      FileWatch.State files,
      boolean tookNumber,
      boolean hasEnded,
      FolderUse sharing)
      implements Serializable {}

  /**
   * What has gone wrong with its processes since it was opened, so that nothing is missed if a task
   * is lost.
   *
   * @param host tells it from the same model on other machines
   */
  record Report(UUID host, @Nullable String desynchronisation, Set<Long> lost)
      implements Serializable {}

  /** The model, open with one worker. */
  private static final class Copy {
    final OpenModel model;
    final long place;
    long restarts;
    boolean isNew = true;

    Copy(OpenModel model, long place) {
      this.model = model;
      this.place = place;
    }

    long numberOf(long process) {
      return (place << PROCESS_BITS) + process;
    }
  }

  private final UUID id = UUID.randomUUID();
  private final ProblemSpec problem;
  private final FileWatch files;
  private final Lock turn;
  private final Optional<Path> results;
  private final List<Copy> copies = new CopyOnWriteArrayList<>();

  /** The one that worked last comes first, so that as few processes as possible are started. */
  private final Deque<Copy> idle = new ConcurrentLinkedDeque<>();

  private final Set<Long> lost = new HashSet<>();
  private volatile boolean hasResponded;

  /**
   * Opens nothing yet.
   *
   * @param turn the lock of the model's folder, for calls that may not overlap
   * @param results the driver's results folder, if this machine can see it
   */
  HostedModel(ProblemSpec problem, Lock turn, Optional<Path> results) {
    this.results = results;
    this.problem = problem;
    this.files = new FileWatch(problem.source().files());
    this.turn = turn;
  }

  Result serve(Order order) {
    Optional<String> differing = files.merge(order.files());
    if (differing.isPresent()) {
      return new Result(
          Transcript.stopped(differs(differing.get())),
          files.state(),
          false,
          true,
          order.sharing());
    }
    if (order.sharing().isSideBySide()) {
      return serveNow(order);
    }
    turn.lock();
    try {
      return serveNow(order);
    } finally {
      turn.unlock();
    }
  }

  /** Why the work stops, if two machines have different files of this name. */
  static String differs(String file) {
    return file
        + " has changed while the model was running, or a machine of the cluster has another version of it, so no further answer is taken. Make it the same everywhere, and give the same command again";
  }

  private Result serveNow(Order order) {
    Copy free = idle.poll();
    Copy copy = free != null ? free : open(order.number());
    try {
      if (copy.restarts < order.restarts()) {
        copy.restarts = order.restarts();
        copy.model.restart();
      }
      copy.model.adapt(order.sharing().applyTo(order.found()));
      FolderUse sharing = order.sharing();
      Transcript transcript;
      // Only a file that an earlier process has written can be seen to be overwritten.
      if (!sharing.isKnown() && hasResponded) {
        Path folder = problem.source().files().folder();
        var scratch = new ScratchFiles(problem.source().files());
        long date = folder.toAbsolutePath().toFile().lastModified();
        LockSupport.parkNanos(DATE_NANOS);
        transcript = run(copy, order.piece());
        if (transcript.hasResponse()) {
          sharing =
              FolderUse.found(
                  Stream.concat(
                      copy.model.overwrittenFiles().stream(), scratch.overwritten().stream()),
                  folder.toAbsolutePath().toFile().lastModified() != date);
        }
      } else {
        transcript = run(copy, order.piece());
      }
      hasResponded |= transcript.hasResponse();
      // A worker takes the way in which its first process ends to be usual, so little may rest on
      // that one. And a random model could not be asked again if this machine were lost.
      boolean ends =
          !sharing.isKnown()
              || (problem.source().canDesynchronise() && (copy.isNew || order.found().isRandom()));
      copy.isNew = false;
      if (ends) {
        copy.model.restart();
      }
      return new Result(transcript, files.state(), free == null, ends, sharing);
    } finally {
      idle.push(copy);
    }
  }

  private synchronized Copy open(int number) {
    // Its calls take their turns here, and not in the worker.
    var where =
        new Workspace(
            files, folder -> new Semaphore(Workspace.WHOLE_TURN), number, results, problem.name());
    var copy = new Copy(problem.source().openOneWorker(problem.model(), where), copies.size());
    copies.add(copy);
    return copy;
  }

  @SuppressWarnings("unchecked") // A problem gives its simulator as a model of the same designs.
  private Transcript run(Copy copy, Piece piece) {
    return Transcript.of(
        (Model<double[]>) copy.model.problem().simulator(),
        piece,
        problem.model().outputs().size(),
        copy::numberOf);
  }

  /** Does something with all its workers at once. */
  void forEach(Consumer<OpenModel> action) {
    List<Copy> all = List.copyOf(copies);
    Parallel.forEach(all.size(), Connection.THREADS, i -> action.accept(all.get(i).model));
  }

  /** As {@link OpenModel#repeats}, in a fresh process. */
  boolean repeats(String line, String response, int number) {
    turn.lock();
    try (OpenModel fresh = open(number).model) {
      return fresh.repeats(line, response);
    } finally {
      turn.unlock();
    }
  }

  synchronized Report report() {
    for (Copy copy : copies) {
      copy.model.takeLostProcesses().forEach(process -> lost.add(copy.numberOf(process)));
    }
    return new Report(
        id,
        copies.stream()
            .flatMap(copy -> copy.model.desynchronisation().stream())
            .findFirst()
            .orElse(null),
        Set.copyOf(lost));
  }
}
