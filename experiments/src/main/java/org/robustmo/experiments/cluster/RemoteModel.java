package org.robustmo.experiments.cluster;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.robustmo.SimulationException;
import org.robustmo.experiments.digest.FileWatch;
import org.robustmo.experiments.external.ExternalSimulator;
import org.robustmo.experiments.external.Worker;
import org.robustmo.experiments.external.WorkerPool;
import org.robustmo.experiments.spec.ModelSpec;
import org.robustmo.experiments.spec.OpenModel;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.experiments.spec.Repeatability;
import org.robustmo.experiments.spec.Workspace;
import org.robustmo.internal.concurrent.Parallel;
import org.robustmo.internal.model.CallFailure;
import org.robustmo.internal.model.Calls;
import org.robustmo.internal.model.Model;
import org.robustmo.internal.text.Notes;
import org.robustmo.problem.UncertainProblem;

/**
 * A model whose calls are made on a cluster. They wait in one queue, and each piece of them is a
 * task. Thread-safe.
 *
 * <p>A task can ask for a machine, but cannot insist on it. So the processes of a machine that does
 * not get a request to confirm its responses count as lost, as those that crash do.
 */
final class RemoteModel implements OpenModel {
  /** A task gets at least the calls that take so long, since a cluster needs time for each task. */
  private static final double FEWEST_SECONDS = 0.1;

  private static final int GROWTH = 4;

  /** How much the earlier tasks count in the time of a call, beside the latest. */
  private static final double MEMORY = 0.8;

  /** A process's number has its host's place above so many bits. */
  private static final int PROCESS_BITS = 48;

  private static final long CLOSING_SECONDS = 5;

  /** The model on one machine. */
  private static final class Host {
    final UUID id;
    final String machine;
    final long place;

    /** Its processes that have responded, and may still prove to have a response to spare. */
    final Set<Long> unconfirmed = new HashSet<>();

    final Set<Long> everLost = new HashSet<>();
    boolean isReachable = true;

    Host(UUID id, String machine, long place) {
      this.id = id;
      this.machine = machine;
      this.place = place;
    }

    long numberOf(long process) {
      return (place << PROCESS_BITS) + process;
    }
  }

  private record Answer<R>(R value, Host host, int lostAttempts) {}

  private final String name;
  private final ModelSpec source;
  private final FileWatch files;
  private final @Nullable String results;
  private final Connection connection;
  private final Supplier<Cluster.Sent<ModelJob.Task, ModelJob.Reply>> job;
  private final Notes notes;
  private final UncertainProblem<?> problem;
  private final UncertainProblem<?> undivided;

  /** Each piece holds it for reading until it has been played back. */
  private final ReadWriteLock work = new ReentrantReadWriteLock(true);

  private final AtomicLong restarts = new AtomicLong();
  private final Map<UUID, Host> hosts = new HashMap<>();
  private final Set<Long> lost = new HashSet<>();
  private volatile Repeatability found = Repeatability.EXACT;
  private volatile FolderUse sharing;
  private volatile @Nullable String desynchronisation;
  private volatile String lastMachine = Cluster.ANYWHERE;
  private volatile int fewestCalls = 1;
  private double recentCalls;
  private double recentSeconds;

  /** Starts nothing. The problem has the model as the study states it. */
  RemoteModel(
      ProblemSpec stated,
      UncertainProblem<?> described,
      Workspace where,
      Connection connection,
      Supplier<Cluster.Sent<ModelJob.Task, ModelJob.Reply>> job,
      Notes notes) {
    this.name = stated.name();
    this.source = stated.source();
    this.files = where.files();
    this.results = where.results().map(root -> root.toAbsolutePath().toString()).orElse(null);
    this.connection = connection;
    this.job = job;
    this.notes = notes;
    this.sharing =
        source.isExternal() && source.workers() == 1 ? FolderUse.UNKNOWN : FolderUse.SIDE_BY_SIDE;
    var pool =
        new WorkerPool(
            Cluster.MOST_TASKS, () -> sharing.isKnown() ? connection.cores() : 1, Core::new);
    this.problem = served(pool, described);
    this.undivided = served(pool::runUndivided, described);
  }

  private UncertainProblem<?> served(Model<double[]> pool, UncertainProblem<?> described) {
    return new ExternalSimulator(
            calls -> {
              // A cluster that cannot be reached leaves nothing in the queue.
              var unused = job.get();
              pool.run(calls);
            })
        .serving(described);
  }

  @Override
  public UncertainProblem<?> problem() {
    return problem;
  }

  @Override
  public UncertainProblem<?> undivided() {
    return undivided;
  }

  @Override
  public void adapt(Repeatability finding) {
    found = finding;
    if (!finding.scratchFile().isEmpty() && source.workers() == 1) {
      learn(new FolderUse(true, finding.scratchFile(), false));
    }
  }

  /** A reason to take turns stands, whatever is seen later. */
  private synchronized void learn(FolderUse use) {
    if (use.isKnown() && sharing.reasonToTakeTurns().isEmpty()) {
      sharing = use;
      use.reasonToTakeTurns()
          .ifPresent(
              reason ->
                  notes.assume(
                      "the simulator of '%s' %s, so the cluster makes one call at a time in each copy of that folder. If it names its files by ROBUSTMO_WORKER, state 2 or more 'workers'"
                          .formatted(name, reason)));
    }
  }

  @Override
  public Set<Path> overwrittenFiles() {
    return sharing.overwritten().isEmpty() ? Set.of() : Set.of(Path.of(sharing.overwritten()));
  }

  @Override
  public Optional<String> desynchronisation() {
    return Optional.ofNullable(desynchronisation);
  }

  @Override
  public synchronized Set<Long> takeLostProcesses() {
    Set<Long> taken = Set.copyOf(lost);
    lost.clear();
    return taken;
  }

  @Override
  public void restart() {
    restarts.incrementAndGet();
    askUnconfirmed(toAll(OpenModel::restart), true);
  }

  @Override
  public void awaitQuiet() {
    askUnconfirmed(toAll(OpenModel::awaitQuiet), false);
  }

  private interface Step extends Consumer<OpenModel>, Serializable {}

  private static ModelJob.Action<Boolean> toAll(Step step) {
    return model -> {
      model.forEach(step);
      return true;
    };
  }

  /**
   * Has each host with unconfirmed responses do something, while no piece is under way. The hosts
   * then have room for it, and every response so far is known here.
   */
  private void askUnconfirmed(ModelJob.Action<Boolean> action, boolean confirms) {
    if (!source.canDesynchronise()) {
      return;
    }
    work.writeLock().lock();
    try {
      List<Host> asked = hostsThat(host -> !host.unconfirmed.isEmpty());
      List<Boolean> reached =
          Parallel.map(asked.size(), Connection.THREADS, i -> reaches(asked.get(i), action));
      synchronized (this) {
        for (int i = 0; i < asked.size(); i++) {
          Host host = asked.get(i);
          if (!reached.get(i)) {
            host.isReachable = false;
            host.unconfirmed.forEach(process -> lost.add(host.numberOf(process)));
            // If it is only busy, those processes must give no further response.
            restarts.incrementAndGet();
          }
          if (confirms || !reached.get(i)) {
            host.unconfirmed.clear();
          }
        }
      }
    } finally {
      work.writeLock().unlock();
    }
  }

  private synchronized List<Host> hostsThat(Predicate<Host> test) {
    return hosts.values().stream().filter(test).toList();
  }

  private boolean reaches(Host host, ModelJob.Action<Boolean> action) {
    try {
      return send(action, host.machine).host().id.equals(host.id);
    } catch (SimulationException e) {
      return false;
    }
  }

  @Override
  public boolean repeats(String line, String response) {
    int number = connection.takeNumber();
    return send(model -> model.repeats(line, response, number), Cluster.ANYWHERE).value();
  }

  /**
   * Does a task. One that has the cluster to itself goes where the last one went, so that calls
   * which follow each other reach the same process.
   *
   * @throws SimulationException if the cluster gives up, which is no failure of a design
   */
  @SuppressWarnings("unchecked") // The value is what the action returned.
  private <R extends Serializable> Answer<R> send(ModelJob.Action<R> action, String machine) {
    Cluster.Done<ModelJob.Reply> done;
    try {
      done =
          connection.counting(
              isAlone ->
                  job.get()
                      .perform(
                          new ModelJob.Task(name, results, action),
                          isAlone && machine.equals(Cluster.ANYWHERE) ? lastMachine : machine));
    } catch (Cluster.Lost e) {
      throw new SimulationException(String.valueOf(e.getMessage()), e);
    }
    lastMachine = done.machine();
    return new Answer<>(
        (R) done.result().value(),
        take(done.result().report(), done.machine()),
        done.lostAttempts());
  }

  private synchronized Host take(HostedModel.Report report, String machine) {
    Host host = hosts.computeIfAbsent(report.host(), id -> new Host(id, machine, hosts.size()));
    host.isReachable = true;
    for (long process : report.lost()) {
      if (host.everLost.add(process)) {
        lost.add(host.numberOf(process));
      }
    }
    if (report.desynchronisation() != null) {
      desynchronisation = report.desynchronisation();
    }
    return host;
  }

  /** Notes the processes of a piece whose responses have been played back. */
  private synchronized void settle(Host host, HostedModel.Result result) {
    for (long process : result.transcript().processes().toArray()) {
      if (host.everLost.contains(process)) {
        // Its loss may have been dealt with before these responses were known.
        lost.add(host.numberOf(process));
      } else if (result.hasEnded()) {
        host.unconfirmed.remove(process);
      } else {
        host.unconfirmed.add(process);
      }
    }
  }

  private synchronized void time(int calls, double seconds) {
    recentCalls = MEMORY * recentCalls + calls;
    recentSeconds = MEMORY * recentSeconds + seconds;
    double fitting = FEWEST_SECONDS * recentCalls / recentSeconds;
    fewestCalls =
        (int) Math.max(1, Math.min(fitting, GROWTH * (double) Math.max(calls, fewestCalls)));
  }

  /** Lets the simulators end by themselves, as far as their machines can soon be reached. */
  @Override
  public void close() {
    List<Host> open = source.isExternal() ? hostsThat(host -> host.isReachable) : List.of();
    var closed = new CountDownLatch(open.size());
    for (Host host : open) {
      Connection.THREADS.execute(
          () -> {
            var unused = reaches(host, toAll(OpenModel::close));
            closed.countDown();
          });
    }
    try {
      var unused = closed.await(CLOSING_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** One of the tasks that may be under way. */
  private final class Core implements Worker {
    /** A random model of the line protocol has a process for each piece, which is slow to start. */
    @Override
    public boolean takesWholeShare(Calls<double[]> calls) {
      return isBatch(calls) || (source.canDesynchronise() && found.isRandom());
    }

    private boolean isBatch(Calls<double[]> calls) {
      return source.takesBatches() && calls.shareDesign();
    }

    @Override
    public int fewestCalls() {
      return fewestCalls;
    }

    @Override
    public void run(Calls<double[]> calls, int start, int end) throws CallFailure {
      work.readLock().lock();
      try {
        String reason = desynchronisation;
        if (reason != null) {
          throw new SimulationException(reason, null);
        }
        exchange(calls, start, end);
      } finally {
        work.readLock().unlock();
      }
    }

    private void exchange(Calls<double[]> calls, int start, int end) throws CallFailure {
      var order =
          new HostedModel.Order(
              Piece.of(calls, start, end),
              found,
              files.state(),
              restarts.get(),
              connection.takeNumber(),
              sharing);
      // The first request is counted at once, since no word of it comes if either end is killed.
      int first = isBatch(calls) ? end - start : 1;
      calls.sent(first);
      Answer<HostedModel.Result> answer = send(model -> model.serve(order), Cluster.ANYWHERE);
      HostedModel.Result result = answer.value();
      if (answer.lostAttempts() > 0) {
        calls.sent(first * answer.lostAttempts());
      } else if (!result.tookNumber()) {
        connection.release(order.number());
      }
      Optional<String> differing = files.merge(result.files());
      learn(result.sharing());
      try {
        if (differing.isPresent()) {
          throw new SimulationException(HostedModel.differs(differing.get()), null);
        }
        result.transcript().replay(calls, start, first, answer.host()::numberOf);
        time(end - start, result.transcript().seconds());
      } finally {
        settle(answer.host(), result);
      }
    }

    @Override
    public void stop() {}
  }
}
