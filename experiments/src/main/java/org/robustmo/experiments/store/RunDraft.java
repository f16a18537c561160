package org.robustmo.experiments.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import org.robustmo.experiments.study.Study;
import org.robustmo.experiments.study.Yaml;
import org.robustmo.experiments.table.CsvWriter;
import org.robustmo.outcome.Outcomes;

/** A run's folder while it is being written. It counts as a result only once it is published. */
public final class RunDraft implements AutoCloseable {
  private final RunId id;
  private final Map<String, String> settings;
  private final String versions;
  private final Path target;
  private final Path folder;

  RunDraft(RunId id, Study study, Path target) throws IOException {
    this.id = id;
    this.settings = id.settings(study);
    this.versions = Versions.of(study.framework());
    this.target = target;
    this.folder = Files.createDirectories(WholeFile.draftOf(target));
  }

  /** Where further files may be put. */
  public Path folder() {
    return folder;
  }

  /** Stores the scored set, each design as one piece of text per variable. */
  public void writeDesigns(List<List<String>> designs) throws IOException {
    var csv = new CsvWriter("design", id.problem().problem().space().names());
    for (int i = 0; i < designs.size(); i++) {
      csv.row(StoredRun.designName(i), designs.get(i));
    }
    Files.writeString(folder.resolve(StoredRun.DESIGNS), csv.toString());
  }

  /** Stores the scored set's outcomes, in the order of its designs. */
  public void writeOutcomes(ScenarioSet scenarios, List<Outcomes> outcomes) throws IOException {
    OutcomeFile.write(folder.resolve(StoredRun.outcomeFile(scenarios)), outcomes);
  }

  /** Stores the scored set's outcomes in the nominal scenario. */
  public void writeNominal(List<Outcomes> outcomes) throws IOException {
    OutcomeFile.write(folder.resolve(StoredRun.NOMINAL), outcomes);
  }

  /** Stores the scores for the convergence curves. */
  public void writeSnapshots(List<Snapshot> snapshots) throws IOException {
    var csv = new CsvWriter("evaluations", "simulations", "robustness", "indicator", "value");
    snapshots.forEach(
        each ->
            csv.row(
                each.evaluations(),
                each.simulations(),
                each.robustness(),
                each.indicator(),
                each.value()));
    Files.writeString(folder.resolve(StoredRun.CURVES), csv.toString());
  }

  /** Gives the folder its final name, in one step. */
  public StoredRun publish(Cost cost) throws IOException {
    Map<String, Object> keys = cost.keys();
    keys.put("versions", versions);
    keys.put("settings", settings);
    Files.writeString(folder.resolve(StoredRun.SUMMARY), Yaml.write(keys));
    Files.move(folder, target, StandardCopyOption.ATOMIC_MOVE);
    return new StoredRun(id, target, cost, versions);
  }

  /** Removes the folder, unless it has been published. */
  @Override
  public void close() throws IOException {
    ResultsFolder.deleteTree(folder);
  }
}
