package org.robustmo.experiments.analysis;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.robustmo.experiments.store.Cost;
import org.robustmo.experiments.store.Effort;
import org.robustmo.experiments.store.FailedRun;
import org.robustmo.experiments.store.ModelCalls;
import org.robustmo.experiments.store.ResultsFolder;
import org.robustmo.experiments.store.RunId;
import org.robustmo.experiments.store.StoredRun;
import org.robustmo.experiments.table.CsvWriter;

/** What a study's runs have cost: {@code runs.csv}, and the total by purpose. */
final class RunCosts {
  private RunCosts() {}

  private static Optional<Cost> of(Optional<StoredRun> finished, Optional<FailedRun> failure) {
    return finished.map(StoredRun::cost).or(() -> failure.map(FailedRun::cost));
  }

  /** One row for each run, given the share of each finished one's designs that are feasible. */
  static String csv(ResultsFolder folder, Map<RunId, Double> feasibleShares) {
    var csv =
        new CsvWriter(
            "problem",
            "algorithm",
            "seed",
            "status",
            "evaluations",
            "simulations",
            "failures",
            "feasible",
            "seconds",
            "message",
            "model_calls");
    for (RunId id : RunId.allOf(folder.study())) {
      Optional<FailedRun> failure = folder.failure(id);
      of(folder.find(id), failure)
          .ifPresentOrElse(
              cost ->
                  csv.row(
                      Summary.key(id),
                      failure.isPresent() ? "failed" : "finished",
                      Stream.of(Effort.values())
                          .map(effort -> effort.of(id, cost).map(Object::toString).orElse(""))
                          .toList(),
                      cost.failures().calls() + (failure.isPresent() ? 1 : 0),
                      failure.isPresent() ? "" : feasibleShares.getOrDefault(id, 0.0),
                      cost.seconds(),
                      failure.map(FailedRun::reason).orElse(cost.failures().first()),
                      cost.calls() == null ? "" : cost.calls().total()),
              () -> csv.row(Summary.key(id), "missing", Collections.nCopies(7, "")));
    }
    return csv.toString();
  }

  /** The calls of the models, in finished and failed runs and before them. */
  static String total(ResultsFolder folder) {
    List<Cost> costs =
        RunId.allOf(folder.study()).stream()
            .flatMap(id -> of(folder.find(id), folder.failure(id)).stream())
            .toList();
    ModelCalls calls =
        costs.stream()
            .flatMap(cost -> Stream.ofNullable(cost.calls()))
            .reduce(ModelCalls.NONE, ModelCalls::plus);
    long unknown = costs.stream().filter(cost -> cost.calls() == null).count();
    long pilot = folder.pilotCalls();
    return String.format(
            Locale.ROOT,
            "Model calls: %d in all (pilot %d, search %d, scoring %d, holdout %d).",
            pilot + calls.total(),
            pilot,
            calls.search(),
            calls.scoring(),
            calls.holdout())
        + (unknown > 0 ? " Runs that did not record theirs are left out: " + unknown + "." : "")
        + "\n";
  }
}
