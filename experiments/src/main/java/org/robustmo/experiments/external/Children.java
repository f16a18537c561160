package org.robustmo.experiments.external;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.robustmo.InvalidInputException;
import org.robustmo.SimulationException;

/** Starts processes, and sees to it that neither they nor their own children outlive this one. */
final class Children {
  /** Inherited by all that a simulator starts, so that they can be found after it has died. */
  private static final String MARK = "ROBUSTMO_PROCESS";

  /** The exit statuses of a process that SIGHUP, SIGINT or SIGTERM ended. */
  private static final List<Integer> SIGNALLED = List.of(129, 130, 143);

  private static final Map<Process, String> MARKS = new HashMap<>();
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

  static synchronized Process start(Program program, Map<String, String> environment) {
    requireNotStopping();
    List<String> command = new ArrayList<>(program.command());
    Path local = program.folder().resolve(command.get(0));
    if (Files.isRegularFile(local)) {
      command.set(0, local.toString());
    }
    var builder = new ProcessBuilder(command).directory(program.folder().toFile());
    String mark = UUID.randomUUID().toString();
    builder.environment().putAll(environment);
    builder.environment().put(MARK, mark);

    try {
      Process process = builder.start();
      MARKS.put(process, mark);
      return process;
    } catch (IOException e) {
      String reason =
          Files.isRegularFile(local)
              ? "the file cannot be run. Make it executable, or name its interpreter first, as in [python3, model.py]"
              : "there is no such program in " + program.folder() + " or on the PATH";
      throw new InvalidInputException(
          "cannot start the simulator '" + program.command().get(0) + "': " + reason, e);
    }
  }

  /** Kills the process with all that it started, and waits briefly for it to go. */
  static void kill(Process process) {
    String mark;
    synchronized (Children.class) {
      mark = MARKS.get(process);
    }
    if (mark == null) {
      return;
    }
    List<ProcessHandle> descendants = process.descendants().toList();
    // The handle leaves the streams open, so that the last words on them can still be read.
    process.toHandle().destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    ProcessHandle.allProcesses()
        .filter(other -> carries(other, mark))
        .forEach(ProcessHandle::destroyForcibly);
    try {
      process.waitFor(2, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    synchronized (Children.class) {
      MARKS.remove(process);
    }
  }

  /** Only Linux shows another process's environment. Elsewhere, an orphan is not found. */
  private static boolean carries(ProcessHandle process, String mark) {
    try {
      Path environment = Path.of("/proc", Long.toString(process.pid()), "environ");
      return Files.readString(environment, ISO_8859_1).contains(MARK + "=" + mark);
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

  private static void killAll() {
    List<Process> running;
    synchronized (Children.class) {
      stopping = true;
      running = List.copyOf(MARKS.keySet());
    }
    running.forEach(Children::kill);
  }

  /** The error to throw for a wait that was interrupted. The thread stays interrupted. */
  static SimulationException interrupted(InterruptedException cause) {
    Thread.currentThread().interrupt();
    return new SimulationException("the simulation was interrupted", cause);
  }
}
