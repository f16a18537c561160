package org.robustmo.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.robustmo.experiments.journal.JournalFolder;
import org.robustmo.experiments.journal.ModelJournal;
import org.robustmo.experiments.journal.SegmentFiles;
import org.robustmo.experiments.layout.ResultsLayout;
import org.robustmo.internal.text.Notes;
import org.robustmo.problem.Journal;

/** Reopens a journal of answers with three outputs, in a heap of 1 GB. */
@Fork(value = 1, jvmArgs = "-Xmx1g")
@Warmup(iterations = 1, time = 1)
public class JournalOpening extends Timed {
  private static final int SCENARIOS = 100;

  /** The number of answers. */
  @Param({"1000000", "10000000"})
  public String work = "";

  private Path folder = Path.of("");

  /** Writes the answers. */
  @Setup
  public void write() throws IOException {
    folder = Files.createTempDirectory("journal");
    try (ModelJournal journal = journal()) {
      for (int design = 0; design < Integer.parseInt(work) / SCENARIOS; design++) {
        try (Journal.Entry entry =
            journal.open(List.of(Integer.toString(design)), Optional.empty(), "")) {
          for (int n = 0; n < SCENARIOS; n++) {
            entry.keep(new double[] {n}, 0, new double[] {design, n, 0});
          }
        }
      }
    }
  }

  private ModelJournal journal() {
    return new ModelJournal(new JournalFolder(folder, "0", "0"), 3, false, Notes.LOG);
  }

  /** Reads them all, and fails unless it finds the last. */
  @Benchmark
  public double[] reopen() {
    try (ModelJournal journal = journal()) {
      journal.load(SegmentFiles::end);
      try (Journal.Entry entry =
          journal.open(
              List.of(Integer.toString(Integer.parseInt(work) / SCENARIOS - 1)),
              Optional.empty(),
              "")) {
        return entry.find(new double[] {SCENARIOS - 1}, 0).orElseThrow();
      }
    }
  }

  /** Removes the files. */
  @TearDown
  public void remove() throws IOException {
    ResultsLayout.deleteTree(folder);
  }
}
