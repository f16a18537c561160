package org.robustmo.experiments.report;

import java.util.ArrayList;
import java.util.List;
import org.robustmo.experiments.analysis.Ranking;
import org.robustmo.experiments.document.Block;
import org.robustmo.experiments.store.PredictionErrorFile;
import org.robustmo.experiments.store.StoredRun;
import org.robustmo.problem.PredictionError;
import org.robustmo.problem.UncertainProblem;

/** Says how well the surrogate model of each algorithm that has one predicted. */
final class SurrogateErrors {
  private SurrogateErrors() {}

  static List<Block> of(UncertainProblem<?> problem, Ranking ranking) {
    List<String> lines = new ArrayList<>();
    List<PredictionError> own = problem.predictionErrors();
    if (!own.isEmpty()) {
      lines.add(
          "Predicted from the others, an observation is typically off by: "
              + PredictionError.describe(own)
              + ".");
    }
    for (var row : ranking.rows()) {
      List<StoredRun> runs = row.runs(ranking.measure());
      StoredRun median = runs.get(runs.size() / 2);
      List<PredictionError> errors = PredictionErrorFile.read(median.folder());
      if (!errors.isEmpty()) {
        lines.add(
            "The model of %s's median run was typically off by: %s."
                .formatted(median.id().algorithm().label(), PredictionError.describe(errors)));
      }
    }
    if (lines.isEmpty()) {
      return List.of();
    }
    lines.add("A share of 100% of an output's spread is no better than its mean.");
    return List.of(new Block.Note(lines));
  }
}
