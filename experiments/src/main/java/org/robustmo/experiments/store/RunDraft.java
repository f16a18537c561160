package org.robustmo.experiments.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.robustmo.experiments.design.Design;
import org.robustmo.experiments.document.Csv;
import org.robustmo.experiments.document.DataTable;
import org.robustmo.experiments.journal.Purpose;
import org.robustmo.experiments.layout.ResultsLayout;
import org.robustmo.experiments.table.Designs;
import org.robustmo.outcome.Outcomes;

/** A run's folder while it is being written. It counts as a result only once it is published. */
public final class RunDraft implements AutoCloseable {
  private final RunId id;
  private final Path folder;
  private @Nullable StoredRun searched;
  private Optional<CallTally> tally = Optional.empty();

  /** Makes the folder. */
  public RunDraft(RunId id, Path folder) throws IOException {
    this.id = id;
    this.folder = Files.createDirectories(folder);
  }

  /** The run that it is to be. */
  public RunId id() {
    return id;
  }

  void countIn(CallTally counts) {
    tally = Optional.of(counts);
  }

  /** Counts so many calls at once, so that a kill does not lose them. */
  public void count(Purpose purpose, int calls) {
    tally.ifPresent(each -> each.add(purpose, calls));
  }

  /** This attempt's cost, with the calls of the earlier attempts at the run. */
  public RunCounts withEarlierCalls(RunCounts cost) {
    return tally.map(each -> each.after(cost)).orElse(cost);
  }

  /** Where further files may be put. */
  public Path folder() {
    return folder;
  }

  /** Notes that the files here are those of an earlier search, with this cost and origin. */
  public void resume(RunCounts cost, String versions, int revision) {
    searched = new StoredRun(id, folder, cost, versions, revision, false);
  }

  /** The search of an earlier attempt, if its files are here and only its scoring is left. */
  public Optional<StoredRun> searched() {
    return Optional.ofNullable(searched);
  }

  /** Whether the scored set's outcomes in these scenarios are stored. */
  public boolean hasOutcomes(ScenarioSet scenarios) {
    return Files.exists(folder.resolve(StoredRun.outcomeFile(scenarios)));
  }

  /** Whether its outcomes in the nominal scenario are stored. */
  public boolean hasNominal() {
    return Files.exists(folder.resolve(StoredRun.NOMINAL));
  }

  /** Stores the scored set. */
  public void writeDesigns(List<Design> designs) throws IOException {
    DataTable<Integer> table =
        DataTable.ofPositions(designs.size())
            .text("design", Designs::name)
            .texts(id.problem().model().space().names(), i -> designs.get(i).values());
    Files.writeString(folder.resolve(ResultsLayout.RUN_DESIGNS), Csv.of(table));
  }

  /** Stores the scored set's outcomes, in the order of its designs. */
  public void writeOutcomes(ScenarioSet scenarios, List<Outcomes> outcomes) throws IOException {
    OutcomeFile.write(folder.resolve(StoredRun.outcomeFile(scenarios)), outcomes);
  }

  /** Stores the scored set's outcomes in the nominal scenario. */
  public void writeNominal(List<Outcomes> outcomes) throws IOException {
    OutcomeFile.write(folder.resolve(StoredRun.NOMINAL), outcomes);
  }

  /** Stores the scores for the convergence curves, if there are any. */
  public void writeSnapshots(ScenarioSet scenarios, List<Snapshot> snapshots) throws IOException {
    if (snapshots.isEmpty()) {
      return;
    }
    DataTable<Snapshot> table =
        DataTable.of(snapshots)
            .count("evaluations", Snapshot::evaluations)
            .count("simulations", Snapshot::simulations)
            .text("robustness", Snapshot::robustness)
            .text("indicator", Snapshot::indicator)
            .number("value", Snapshot::value);
    Files.writeString(folder.resolve(scenarios.curvesFile()), Csv.of(table));
  }

  /** Removes the folder, unless it has been published. */
  @Override
  public void close() throws IOException {
    tally.ifPresent(CallTally::close);
    ResultsLayout.deleteTree(folder);
  }
}
