package org.robustmo.experiments.external;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.robustmo.SimulationException;
import org.robustmo.internal.model.CallFailure;
import org.robustmo.internal.model.Calls;
import org.robustmo.internal.table.FileErrors;
import org.robustmo.internal.text.Numbers;

/** A worker of the file protocol. Each call has a folder and a process of its own. */
final class FileWorker implements Worker {
  /** How long a stream may stay open, held by some process, after the simulator has ended. */
  private static final double STREAM_SECONDS = 2;

  private static final ExecutorService STREAMS = Executors.newCachedThreadPool(Children::daemon);

  private final Supervisor supervisor;
  private final FileProtocol protocol;
  private final FileCopies copies;
  private volatile @Nullable Run current;

  FileWorker(Supervisor supervisor, FileProtocol protocol) {
    this.supervisor = supervisor;
    this.protocol = protocol;
    this.copies = new FileCopies(supervisor.program().folder(), protocol.copied());
  }

  @Override
  public void run(Calls<double[]> calls, int start, int end) throws CallFailure {
    for (int call = start; call < end; call++) {
      Supervisor.Launch launch = supervisor.launch();
      try {
        var run = new Run(calls, call, launch, supervisor.folders().create());
        current = run;
        try {
          run.make();
        } finally {
          run.cleanUp();
        }
      } catch (IOException e) {
        supervisor.requireSameFiles(launch.process(), System.nanoTime(), true);
        // A full disk is no fault of the design.
        throw new SimulationException(
            "cannot write the files of a simulation: " + FileErrors.describe(e), e);
      } catch (InterruptedException e) {
        throw Children.interrupted(e);
      } finally {
        current = null;
        supervisor.ended(launch);
      }
    }
  }

  @Override
  public void stop() {
    Run run = current;
    if (run != null) {
      run.isStopped = true;
      Optional.ofNullable(run.process).ifPresent(Children::kill);
    }
  }

  /** One run of the simulator. */
  private final class Run {
    private final Calls<double[]> calls;
    private final int call;
    private final Supervisor.Launch launch;
    private final Path folder;

    /** Holds the whole standard output, if an output is read from that. */
    private final Path printed;

    private final Tail output = new Tail();
    private final Tail errors = new Tail();
    private final double timeout = supervisor.program().timeout();
    private long suspendedNanos;
    volatile @Nullable Process process;
    volatile boolean isStopped;

    Run(Calls<double[]> calls, int call, Supervisor.Launch launch, Path folder) {
      this.calls = calls;
      this.call = call;
      this.launch = launch;
      this.folder = folder;
      this.printed = folder.resolveSibling(folder.getFileName() + ".out");
    }

    void make() throws CallFailure, IOException, InterruptedException {
      long start = System.nanoTime();
      copies.moveInto(folder);
      // Where names ignore case, a copy may have come under an output's name.
      for (Path file : protocol.outputs().files()) {
        var unused = folder.resolve(file).toFile().delete();
      }
      protocol
          .inputs()
          .get()
          .write(
              folder,
              new Placeholders.Request(
                  calls.design(call), calls.scenario(call), calls.number(call)));
      double[] values = null;
      CallFailure failure = null;
      try {
        execute();
        var deadline = new Deadline(timeout);
        values =
            protocol
                .outputs()
                .read(call, folder, printed, () -> !isStopped && !deadline.hasPassed());
      } catch (CallFailure e) {
        failure = e;
      }
      requireNotStopped();
      supervisor.requireSameFiles(launch.process(), System.nanoTime(), true);
      calls.served(call, (System.nanoTime() - start - suspendedNanos) / 1e9, 0);
      if (failure != null) {
        throw explained(failure);
      }
      try {
        calls.respond(call, values);
      } catch (CallFailure refusal) {
        throw explained(refusal);
      }
    }

    private void requireNotStopped() {
      Children.requireNotStopping();
      if (isStopped) {
        throw new SimulationException("the simulation was interrupted", null);
      }
    }

    /** Returns once the simulator has succeeded, and nothing that it started is still writing. */
    private void execute() throws CallFailure, IOException, InterruptedException {
      Map<String, String> environment = new HashMap<>(launch.environment());
      environment.put("PWD", folder.toString());
      environment.put(OpenedFiles.IGNORED, folder.resolveSibling("") + File.separator);
      try (OutputStream copy =
          protocol.outputs().needsStandardOutput()
              ? Files.newOutputStream(printed)
              : OutputStream.nullOutputStream()) {
        Process started = Children.start(supervisor.program(), folder, environment);
        process = started;
        var deadline = new Deadline(timeout);
        Future<?> outputEnd = follow(output, started.getInputStream(), copy);
        Future<?> errorsEnd =
            follow(errors, started.getErrorStream(), OutputStream.nullOutputStream());
        Integer status;
        try {
          calls.sent(1);
          started.getOutputStream().close();
          requireNotStopped();
          status =
              deadline.await(
                  nanos ->
                      started.waitFor(nanos, TimeUnit.NANOSECONDS) ? started.exitValue() : null);
        } finally {
          Children.kill(started);
        }
        suspendedNanos = deadline.suspendedNanos();
        await(outputEnd);
        await(errorsEnd);
        if (status == null) {
          throw new CallFailure(call, "did not end within " + Numbers.exact(timeout) + " s")
              .withLine("If it is only slow, raise 'timeout'");
        }
        if (status != 0) {
          Children.awaitSharedSignal(status);
          throw new CallFailure(call, "exited with status " + status);
        }
      }
    }

    private Future<?> follow(Tail tail, InputStream stream, OutputStream copy) {
      return STREAMS.submit(
          () -> {
            tail.follow(stream, copy);
            return null;
          });
    }

    private void await(Future<?> end) throws IOException, InterruptedException {
      Optional<Throwable> fault =
          new Deadline(STREAM_SECONDS)
              .await(
                  nanos -> {
                    try {
                      end.get(nanos, TimeUnit.NANOSECONDS);
                      return Optional.<Throwable>empty();
                    } catch (ExecutionException e) {
                      return Optional.ofNullable(e.getCause());
                    } catch (TimeoutException e) {
                      return null;
                    }
                  });
      if (fault != null && fault.isPresent()) {
        throw new IOException(fault.get().getMessage(), fault.get());
      }
    }

    /** Adds what the simulator printed, and keeps its folder if it is among the first to fail. */
    private CallFailure explained(CallFailure failure) {
      CallFailure shown =
          errors.addedTo(
              output.addedTo(failure, FileOutputs.STANDARD_OUTPUT), "its standard error");
      try {
        Optional<Path> kept = supervisor.folders().keep(folder);
        if (kept.isEmpty()) {
          return supervisor
              .folders()
              .firstKept()
              .map(first -> shown.withLine("An earlier failure's folder is kept as " + first))
              .orElse(shown);
        }
        Files.write(
            kept.get().resolve("robustmo-stdout.txt"),
            output.bytes(),
            StandardOpenOption.CREATE_NEW);
        Files.write(
            kept.get().resolve("robustmo-stderr.txt"),
            errors.bytes(),
            StandardOpenOption.CREATE_NEW);
        return shown.withLine("Its folder is kept as " + kept.get());
      } catch (IOException e) {
        return shown.withLine("Its folder cannot be kept whole: " + FileErrors.describe(e));
      }
    }

    void cleanUp() {
      copies.moveOutOf(folder);
      ScratchFolder.delete(folder);
      var unused = printed.toFile().delete();
    }
  }
}
