package org.robustmo.problem;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.robustmo.internal.Check;
import org.robustmo.internal.math.Seeds;
import org.robustmo.internal.model.ScenarioLimits;
import org.robustmo.internal.text.Term;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.scenario.Sampling;
import org.robustmo.scenario.Scenarios;
import org.robustmo.value.Robustness;

/** See {@link Formulation#resampled}. */
final class Resampled extends Formulation {
  /** Fresh scenarios are numbered from here, well clear of the search's and the holdout's. */
  private static final int FIRST_NUMBER = 1 << 30;

  private record Sample(long generation, Scenarios scenarios) {}

  private final int count;
  private final int generationSize;
  private final long seed;
  private final Formulation objectives;

  Resampled(Formulation objectives, int count, int generationSize, long seed) {
    this.objectives = objectives;
    this.count = Check.between("the number of scenarios to resample", count, 1, Integer.MAX_VALUE);
    this.generationSize =
        Check.between("the size of a generation", generationSize, 1, Integer.MAX_VALUE);
    this.seed = seed;
  }

  @Override
  SearchObjectives prepare(UncertainProblem<?> problem, Robustness robustness) {
    Check.that(
        !robustness.valuesSets(),
        "%s compares designs in the same scenarios, so it cannot be resampled",
        robustness);
    ScenarioLimits.check("a resampled search", count, problem.uncertainty().names().size());
    SearchObjectives inner = objectives.prepare(problem, robustness);
    var latest = new AtomicReference<Sample>(new Sample(0, draw(problem, 0)));
    return new SearchObjectives() {
      @Override
      public int count() {
        return inner.count();
      }

      @Override
      public Scenarios scenarios(long evaluation) {
        long generation = evaluation / generationSize;
        return Objects.requireNonNull(
                latest.updateAndGet(
                    last ->
                        last.generation() == generation
                            ? last
                            : new Sample(generation, draw(problem, generation))))
            .scenarios();
      }

      @Override
      public double[] of(Outcomes outcomes) {
        return inner.of(outcomes);
      }

      @Override
      public Normalisation normalisation(Scale scale) {
        return inner.normalisation(scale);
      }
    };
  }

  private Scenarios draw(UncertainProblem<?> problem, long generation) {
    long own = Seeds.derive(seed, generation);
    if (problem.sampling().isEmpty()) {
      return problem.scenarios().resample(count, own);
    }
    Scenarios drawn = problem.uncertainty().draw(Sampling.latinHypercube(count).withSeed(own));
    return drawn.withNumbers(
        IntStream.range(0, drawn.size())
            .map(n -> FIRST_NUMBER + Math.floorMod(own + n, FIRST_NUMBER))
            .toArray());
  }

  @Override
  public String toString() {
    return Term.print("resampled", objectives, count, generationSize, seed);
  }
}
