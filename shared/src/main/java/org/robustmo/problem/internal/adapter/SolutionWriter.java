package org.robustmo.problem.internal.adapter;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.robustmo.internal.concurrent.Lazy;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;

/**
 * Turns a solution's outcomes into the objectives and constraints that its framework sees.
 *
 * @param <S> the framework's type of solution
 */
public final class SolutionWriter<S> {
  private final Solutions.Store<S> store;
  private final SearchObjectives objectives;
  private final Supplier<Scale> scale;
  private final @Nullable Supplier<Normalisation> normalisation;

  /** Asks for the scale only when it is needed, since that may run the pilot sample. */
  public SolutionWriter(
      Solutions.Store<S> store,
      SearchObjectives objectives,
      Supplier<Scale> scale,
      boolean normalised,
      boolean boundsTradeOffs) {
    this.store = store;
    this.objectives = objectives;
    this.scale = scale;
    this.normalisation =
        normalised
            ? new Lazy<>(
                () ->
                    objectives
                        .normalisation()
                        .apply(scale.get())
                        .withBoundedTradeOffs(boundsTradeOffs))
            : null;
  }

  /** Writes the formulation's objectives. A design that has failed gets those of the reference. */
  public void write(S solution, Outcomes outcomes) {
    write(
        solution,
        objectives.values().apply(outcomes.isMissing() ? atReference(outcomes) : outcomes),
        outcomes);
  }

  /** Writes these minimised objectives in place of the formulation's. */
  public void write(S solution, double[] values, Outcomes outcomes) {
    store.store(
        solution,
        normalisation == null ? values : normalisation.get().apply(values),
        outcomes.violations());
  }

  /** The objectives that would have been written without normalisation, as a new array. */
  public double[] denormalise(double[] written) {
    return normalisation == null ? written.clone() : normalisation.get().undo(written);
  }

  private Outcomes atReference(Outcomes missing) {
    double[] reference = scale.get().reference();
    double[][] columns = new double[reference.length][missing.size()];
    for (int m = 0; m < columns.length; m++) {
      Arrays.fill(columns[m], reference[m]);
    }
    return Outcomes.ofColumns(columns, missing.probabilities());
  }
}
