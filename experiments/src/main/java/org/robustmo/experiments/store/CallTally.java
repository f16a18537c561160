package org.robustmo.experiments.store;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.journal.AppendedFile;
import org.robustmo.experiments.journal.Purpose;
import org.robustmo.experiments.layout.ResultsLayout;
import org.robustmo.experiments.table.Folders;
import org.robustmo.experiments.yaml.Yaml;
import org.robustmo.internal.text.Notes;

/**
 * A count of calls that is written to its file as they are made, so that it outlives a kill. The
 * file has one line, with the calls for the pilot sample and checks, the search, scoring and the
 * holdout. Thread-safe.
 */
public final class CallTally implements AutoCloseable {
  private final AppendedFile file;
  private final ModelCalls earlier;
  private final long[] counts;
  private boolean isWritable = true;

  /**
   * Goes on from the calls of a run's earlier attempts. The file is written with the first further
   * call.
   */
  CallTally(Path path, ModelCalls earlier) {
    this.file = new AppendedFile(path);
    this.earlier = earlier;
    this.counts = new long[] {0, earlier.search(), earlier.scoring(), earlier.holdout()};
  }

  /** A new one for this process's calls that belong to none of a folder's runs. */
  public static CallTally outsideRuns(Path root) {
    return new CallTally(
        ResultsLayout.talliesIn(root).resolve(UUID.randomUUID().toString()), ModelCalls.NONE);
  }

  /** Counts so many more. A disk that cannot take the count stops no work. */
  public synchronized void add(Purpose purpose, long calls) {
    int place =
        switch (purpose) {
          case CHECK, PILOT -> 0;
          case SEARCH -> 1;
          case SCORING -> 2;
          case HOLDOUT -> 3;
        };
    counts[place] += calls;
    try {
      if (isWritable && calls > 0) {
        // The line never gets shorter.
        file.write(
            0,
            (counts[0] + " " + counts[1] + " " + counts[2] + " " + counts[3] + "\n")
                .getBytes(US_ASCII));
      }
    } catch (IOException e) {
      isWritable = false;
    }
  }

  /**
   * An attempt's cost, with the calls of the earlier ones. Any of its calls that have not been
   * counted are.
   */
  synchronized RunCounts after(RunCounts attempt) {
    ModelCalls all = earlier.plus(Objects.requireNonNullElse(attempt.calls(), ModelCalls.NONE));
    add(Purpose.SEARCH, Math.max(0, all.search() - counts[1]));
    add(Purpose.SCORING, Math.max(0, all.scoring() - counts[2]));
    add(Purpose.HOLDOUT, Math.max(0, all.holdout() - counts[3]));
    return new RunCounts(
        attempt.evaluations(),
        attempt.simulations(),
        attempt.seconds(),
        attempt.failures(),
        attempt.calls() == null ? null : all);
  }

  /**
   * The sum of a folder's tallies {@linkplain #outsideRuns outside its runs}, and of the count that
   * format 1 kept.
   */
  public static Total totalOutsideRuns(Path root, Notes notes) {
    Path file = root.resolve(ResultsLayout.PILOT);
    long pilot = 0;
    try {
      pilot = Files.exists(file) ? Yaml.read(file).get(ModelCalls.KEY).whole(0, Long.MAX_VALUE) : 0;
    } catch (InvalidInputException e) {
      notes.warn(file + " is damaged, so the earlier pilot samples are not counted");
    }
    Path folder = ResultsLayout.talliesIn(root);
    Stream<Path> tallies =
        Files.isDirectory(folder) ? Folders.entries(folder).stream() : Stream.empty();
    return tallies
        .flatMap(each -> read(each).stream())
        .reduce(new Total(pilot, ModelCalls.NONE), Total::plus);
  }

  /** Calls by their purpose. The first number includes the checks. */
  public record Total(long pilot, ModelCalls others) {
    /** Whatever their purpose. */
    public long all() {
      return pilot + others.total();
    }

    Total plus(Total more) {
      return new Total(pilot + more.pilot, others.plus(more.others));
    }
  }

  /** Nothing, if the file is absent or damaged. */
  static Optional<Total> read(Path path) {
    try {
      return Optional.of(Files.readString(path, US_ASCII).strip())
          .filter(line -> line.matches("\\d{1,18}( \\d{1,18}){3}"))
          .map(line -> Arrays.stream(line.split(" ", -1)).mapToLong(Long::parseLong).toArray())
          .map(counts -> new Total(counts[0], new ModelCalls(counts[1], counts[2], counts[3])));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  @Override
  public synchronized void close() {
    try {
      file.close();
    } catch (IOException e) {
      isWritable = false;
    }
  }
}
