package org.robustmo.experiments.store;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.robustmo.experiments.layout.ResultsLayout;
import org.robustmo.experiments.saved.SavedDesign;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.internal.text.Notes;

/**
 * What a results folder has recorded of its designs' feasibility. It holds unless the study has
 * relaxed a constraint since.
 */
public final class RecordedFeasibility {
  private RecordedFeasibility() {}

  /**
   * The designs that were read from this path, marked as infeasible wherever a record that still
   * holds says so.
   */
  public static List<SavedDesign> applyTo(
      List<SavedDesign> designs, Path path, ProblemSpec problem, Notes notes) {
    Path run = path.endsWith(ResultsLayout.RUN_DESIGNS) ? path.resolveSibling("") : path;
    BitSet recorded = ResultsLayout.isRun(run) ? StoredRun.infeasibleIn(run) : new BitSet();
    boolean applies =
        ResultsLayout.around(path)
            .flatMap(root -> ResultsLayout.savedProblem(root, problem.name()))
            .map(problem::isAsStrictAs)
            .orElse(true);
    IntStream.range(0, designs.size())
        .filter(i -> designs.get(i).knownInfeasible())
        .forEach(recorded::set);
    if (!applies && !recorded.isEmpty()) {
      notes.assume(
          path
              + " records designs as infeasible under other constraints than the study's, so they are judged afresh");
    }
    return IntStream.range(0, designs.size())
        .mapToObj(i -> designs.get(i).withKnownInfeasible(applies && recorded.get(i)))
        .toList();
  }
}
