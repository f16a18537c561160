package org.robustmo.search.internal.sequential;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.robustmo.internal.concurrent.Stage;
import org.robustmo.internal.gp.Prediction;
import org.robustmo.internal.math.Seeds;
import org.robustmo.internal.math.Spread;
import org.robustmo.internal.math.UnitCube;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.scenario.Probabilities;
import org.robustmo.scenario.Scenarios;
import org.robustmo.value.Robustness;
import org.robustmo.value.Scalarisation;
import org.robustmo.value.internal.LazyValues;
import org.robustmo.value.internal.Tour;

/**
 * STR-HVI-UCB's score: the robust hypervolume that a design adds to those tried, if every objective
 * lies beta standard deviations to the better side of its mean (Tu et al., section 6.2).
 */
final class HviUcbAcquisition implements Acquisition {
  private static final int DIRECTIONS = 512;

  private final Scale scale;
  private final Robustness robustness;
  private final double beta;
  private final Probabilities probabilities;
  private final Function<double[], List<Prediction>> model;
  private final Tour tour;
  private final double[] best;

  HviUcbAcquisition(
      FittedSurrogate fitted,
      List<double[]> tried,
      Robustness robustness,
      SequentialSettings settings,
      long seed,
      Executor executor) {
    Scenarios scenarios = fitted.scenarioSampler().someFor(robustness, settings.scenarios(), seed);
    this.scale = fitted.scale();
    this.robustness = robustness;
    this.beta = settings.beta();
    this.probabilities = scenarios.probabilities();
    this.model = fitted.model().in(ScenarioSampler.rows(scenarios));
    this.tour = new Tour(directions(DIRECTIONS, scale.objectives().size(), Seeds.derive(seed, 1)));
    this.best = new double[tour.size()];
    Arrays.fill(best, Double.NEGATIVE_INFINITY);
    Stage.map("experiments predicted", tried.size(), executor, i -> lazyValues(tried.get(i)))
        .forEach(this::add);
  }

  static double[][] directions(int count, int objectives, long seed) {
    return Arrays.stream(UnitCube.sobol(objectives == 1 ? 1 : count, objectives - 1, seed))
        .map(Spread::direction)
        .toArray(double[][]::new);
  }

  private void add(LazyValues lazyValues) {
    Arrays.setAll(best, k -> Math.max(best[k], lazyValues.above(k, best[k])));
  }

  @Override
  public Prospect at(double[] design) {
    LazyValues values = lazyValues(design);
    return new Prospect(() -> score(values), () -> add(values));
  }

  private double score(LazyValues lazyValues) {
    var improvement = new Improvement();
    for (int k = 0; k < best.length; k++) {
      improvement.addVolume(
          lazyValues.above(k, best[k] + improvement.margin()), best[k], scale.objectives().size());
    }
    return improvement.score();
  }

  private LazyValues lazyValues(double[] design) {
    List<Prediction> predictions = model.apply(design);
    double[][] columns = new double[predictions.size()][probabilities.size()];
    for (int m = 0; m < columns.length; m++) {
      Prediction prediction = predictions.get(m);
      double step = beta * scale.objectives().get(m).sign();
      Arrays.setAll(columns[m], n -> prediction.at(n, step));
    }
    return new LazyValues(
        robustness.valueOf(
            scale.gains(Outcomes.ofColumns(columns, probabilities)), Scalarisation.length()),
        tour);
  }
}
