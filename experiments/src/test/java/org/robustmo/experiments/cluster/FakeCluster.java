package org.robustmo.experiments.cluster;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import org.apache.commons.lang3.SerializationUtils;
import org.robustmo.internal.model.Job;

/** Machines in this process. Each has its own copy of a job, and all that travels is serialised. */
public final class FakeCluster implements Cluster {
  /** The cluster that {@link Provider} connects to. */
  private static volatile FakeCluster current;

  /** For the service loader. */
  public static final class Provider implements Cluster.Provider {
    @Override
    public Cluster connect(String master) {
      return current;
    }
  }

  private final Path scratch;
  private final int cores;
  private final List<String> machines = new ArrayList<>();
  private final AtomicInteger tasks = new AtomicInteger();
  private final AtomicInteger underWay = new AtomicInteger();
  private final AtomicInteger mostUnderWay = new AtomicInteger();
  private IntPredicate losesMachine = task -> false;
  private IntPredicate givesUp = task -> false;
  private boolean heedsWishes = true;
  private int named;
  private int next;

  public FakeCluster(Path scratch, int machineCount, int coresEach) {
    this.scratch = scratch;
    this.cores = machineCount * coresEach;
    while (named < machineCount) {
      machines.add("machine " + named++);
    }
  }

  /** The machine of each such task, counted from 1, is replaced before its result comes back. */
  public FakeCluster losing(IntPredicate chosen) {
    losesMachine = chosen;
    return this;
  }

  public FakeCluster givingUp(IntPredicate chosen) {
    givesUp = chosen;
    return this;
  }

  /** A task never goes to the machine that it asks for, as if that were busy. */
  public FakeCluster withBusyMachines() {
    heedsWishes = false;
    return this;
  }

  public int tasks() {
    return tasks.get();
  }

  public int mostUnderWay() {
    return mostUnderWay.get();
  }

  /** Does something, for which this is the cluster on the class path. */
  public <T> T provided(Callable<T> work) throws Exception {
    Path services = Files.createDirectories(scratch.resolve("META-INF/services"));
    Files.writeString(services.resolve(Cluster.Provider.class.getName()), Provider.class.getName());
    ClassLoader usual = Thread.currentThread().getContextClassLoader();
    try (var loader = new URLClassLoader(new URL[] {scratch.toUri().toURL()}, usual)) {
      current = this;
      Thread.currentThread().setContextClassLoader(loader);
      return work.call();
    } finally {
      Thread.currentThread().setContextClassLoader(usual);
    }
  }

  private synchronized String place(String wanted) {
    if (heedsWishes && machines.contains(wanted)) {
      return wanted;
    }
    String machine = machines.get(next++ % machines.size());
    return machine.equals(wanted) ? place(wanted) : machine;
  }

  private synchronized void replace(String machine) {
    machines.replaceAll(each -> each.equals(machine) ? "machine " + named++ : each);
  }

  private synchronized boolean isLost(String machine) {
    return !machines.contains(machine);
  }

  @Override
  public <T extends Serializable, R extends Serializable> Sent<T, R> send(Job<T, R> job) {
    byte[] bytes = SerializationUtils.serialize(job);
    Map<String, Job<T, R>> copies = new ConcurrentHashMap<>();
    return (task, wanted) -> {
      int number = tasks.incrementAndGet();
      if (givesUp.test(number)) {
        throw new Lost("the cluster gave up", new IOException());
      }
      mostUnderWay.accumulateAndGet(underWay.incrementAndGet(), Math::max);
      try {
        for (int attempt = 0; ; attempt++) {
          String machine = place(wanted);
          Job<T, R> copy =
              copies.computeIfAbsent(machine, unused -> SerializationUtils.deserialize(bytes));
          R result = copy.perform(SerializationUtils.roundtrip(task), scratch);
          if (attempt == 0 && losesMachine.test(number)) {
            replace(machine);
          }
          if (!isLost(machine)) {
            return SerializationUtils.roundtrip(new Done<>(result, machine, attempt));
          }
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      } finally {
        underWay.decrementAndGet();
      }
    };
  }

  @Override
  public int cores() {
    return cores;
  }

  @Override
  public void close() {}
}
