package org.robustmo.experiments.external;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.robustmo.InvalidInputException;
import org.robustmo.SimulationException;

/** Starts processes, and sees to it that neither they nor their own children outlive this one. */
final class Children {
  /** Inherited by all that a simulator starts, so that they can be found after it has died. */
  private static final String MARK = "ROBUSTMO_PROCESS";

  /** The exit statuses of a process that SIGHUP, SIGINT or SIGTERM ended. */
  private static final List<Integer> SIGNALLED = List.of(129, 130, 143);

  /** Its last word is the id of the newest process. */
  private static final Path LOAD = Path.of("/proc/loadavg");

  /** In less time than this, the system is taken not to have gone through all its process ids. */
  private static final long YOUNG_NANOS = TimeUnit.SECONDS.toNanos(10);

  /** Beyond so many ids, it is quicker to list the processes than to try each id. */
  private static final int MOST_IDS_TRIED = 200;

  private static final int MOST_STARTS = 50;

  private record Mark(String text, long startNanos) {}

  private static final Map<Process, Mark> MARKS = new ConcurrentHashMap<>();

  /** Any number of processes may be starting at once, but none once all are being killed. */
  private static final ReadWriteLock STARTS = new ReentrantReadWriteLock();

  private static final int MOST_LOOKS = 200;
  private static volatile boolean stopping;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(Children::killAll));
  }

  private Children() {}

  static Thread daemon(Runnable task) {
    var thread = new Thread(task, "robustmo-simulator");
    thread.setDaemon(true);
    return thread;
  }

  /** Starts the program in this folder, where it is looked for before the {@code PATH}. */
  static Process start(Program program, Path folder, Map<String, String> environment) {
    List<String> command = new ArrayList<>(program.command());
    Path local = folder.resolve(command.get(0));
    if (Files.isRegularFile(local)) {
      command.set(0, local.toString());
    }
    var builder = new ProcessBuilder(command).directory(folder.toFile());
    var mark = new Mark(UUID.randomUUID().toString(), System.nanoTime());
    builder.environment().putAll(environment);
    builder.environment().put(MARK, mark.text());
    STARTS.readLock().lock();
    try {
      requireNotStopping();
      Process process = startWhenClosed(builder);
      MARKS.put(process, mark);
      return process;
    } catch (IOException e) {
      String reason =
          Files.isRegularFile(local)
              ? "the file cannot be run. Make it executable, or name its interpreter first, as in [python3, model.py]"
              : "there is no such program in " + program.folder() + " or on the PATH";
      throw new InvalidInputException(
          "cannot start the simulator '" + program.command().get(0) + "': " + reason, e);
    } finally {
      STARTS.readLock().unlock();
    }
  }

  /**
   * A script that has just been written cannot be run while another thread's new process, for a
   * moment, has it open. That is error 26, ETXTBSY.
   */
  private static Process startWhenClosed(ProcessBuilder builder) throws IOException {
    for (int tries = 1; ; tries++) {
      try {
        return builder.start();
      } catch (IOException e) {
        if (tries == MOST_STARTS
            || !String.valueOf(e.getMessage()).matches("(?s).*error[=:] ?26\\b.*")) {
          throw e;
        }
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(tries));
      }
    }
  }

  /** Kills the process with all that it started, and waits briefly for it to go. */
  static void kill(Process process) {
    Mark mark = MARKS.get(process);
    if (mark == null) {
      return;
    }
    if (process.isAlive()) {
      List<ProcessHandle> descendants = process.descendants().toList();
      // The handle leaves the streams open, so that the last words on them can still be read.
      process.toHandle().destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
    }
    startedSince(process.pid(), mark)
        .filter(id -> carries(id, mark.text()))
        .forEach(id -> ProcessHandle.of(id).ifPresent(ProcessHandle::destroyForcibly));
    try {
      process.waitFor(2, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    MARKS.remove(process);
  }

  /** Ids among which are those of all the processes that are younger than this one. */
  private static LongStream startedSince(long id, Mark mark) {
    long newest;
    try {
      newest =
          NumberUtils.toLong(
              StringUtils.substringAfterLast(Files.readString(LOAD, ISO_8859_1).strip(), ' '));
    } catch (IOException e) {
      return LongStream.empty();
    }
    boolean isInOrder = newest >= id && System.nanoTime() - mark.startNanos() < YOUNG_NANOS;
    if (isInOrder && newest - id <= MOST_IDS_TRIED) {
      return LongStream.rangeClosed(id + 1, newest);
    }
    // The other simulators have other marks, and there may be hundreds of them.
    Set<Long> simulators = MARKS.keySet().stream().map(Process::pid).collect(Collectors.toSet());
    return Arrays.stream(ArrayUtils.nullToEmpty(new File("/proc").list()))
        .filter(StringUtils::isNumeric)
        .mapToLong(Long::parseLong)
        .filter(other -> (!isInOrder || other > id) && !simulators.contains(other));
  }

  /** Only Linux shows another process's environment. Elsewhere, an orphan is not found. */
  private static boolean carries(long id, String mark) {
    try {
      Path environment = Path.of("/proc", Long.toString(id), "environ");
      if (!environment.toFile().canRead()) {
        return false;
      }
      String text = Files.readString(environment, ISO_8859_1);
      // While a process loads its program, its environment reads as empty or as cut short.
      for (int tries = 0; !text.endsWith("\0") && tries < MOST_LOOKS; tries++) {
        boolean isLoading = isRunning(environment.resolveSibling("stat"));
        LockSupport.parkNanos(isLoading ? TimeUnit.MILLISECONDS.toNanos(1) : 0);
        text = Files.readString(environment, ISO_8859_1);
        if (!isLoading) {
          break;
        }
      }
      return text.contains(MARK + "=" + mark);
    } catch (IOException e) {
      return false;
    }
  }

  /** Ctrl-C reaches a child as well as this process, which may be slower to notice. */
  static void awaitSharedSignal(int exitStatus) throws InterruptedException {
    if (SIGNALLED.contains(exitStatus)) {
      Thread.sleep(500);
    }
  }

  /** A simulator that dies because this process is ending has not failed, and is not replaced. */
  static void requireNotStopping() {
    if (stopping) {
      throw new SimulationException("the simulation was interrupted", null);
    }
  }

  /** Kills them all, for good. */
  static void killAll() {
    stopping = true;
    List<Process> running;
    STARTS.writeLock().lock();
    try {
      running = List.copyOf(MARKS.keySet());
    } finally {
      STARTS.writeLock().unlock();
    }
    running.forEach(Children::kill);
  }

  /** The error to throw for a wait that was interrupted. The thread stays interrupted. */
  static SimulationException interrupted(InterruptedException cause) {
    Thread.currentThread().interrupt();
    return new SimulationException("the simulation was interrupted", cause);
  }

  /**
   * Whether the process is on a processor or the disk, or is waiting for one. Its state follows its
   * name.
   */
  private static boolean isRunning(Path stat) throws IOException {
    String state = StringUtils.substringAfterLast(Files.readString(stat, ISO_8859_1), ") ");
    return state.startsWith("R") || state.startsWith("D");
  }
}
