package org.robustmo.indicator;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.robustmo.internal.concurrent.Parallel;
import org.robustmo.internal.math.Vectors;
import org.robustmo.outcome.Gains;
import org.robustmo.risk.Risk;
import org.robustmo.value.internal.ScenarioEnvelope;
import org.robustmo.value.internal.ScenarioValues;
import org.robustmo.value.internal.SetUtility;
import org.robustmo.value.internal.Tour;

/**
 * One indicator of some feasible designs, of which one is picked after the scenario is known. There
 * must be a design.
 */
final class ScenarioScores {
  private final List<Gains> designs;
  private final Indicator indicator;
  private final SetUtility utility;
  private final double units;
  private final Executor executor;

  /**
   * Takes gains that are scaled if the indicator is the hypervolume.
   *
   * @param units for the hypervolume, that of the unit cube of gains
   */
  ScenarioScores(
      List<Gains> designs,
      Indicator indicator,
      SetUtility utility,
      double units,
      Executor executor) {
    this.designs = designs;
    this.indicator = indicator;
    this.utility = utility;
    this.units = units;
    this.executor = executor;
  }

  /** The indicator of all the designs. */
  Score score(Supplier<PreferenceSample> preferences) {
    if (hasExactVolumes(designs)) {
      return Score.exact(
          utility.risk(
              inEachScenario(
                      n -> units * ExactHypervolume.volume(corners(designs, n), objectives()))
                  .stream()
                  .mapToDouble(Double::doubleValue)
                  .toArray()));
    }
    PreferenceSample sample = preferences.get();
    int size = sample.tour().size();
    double[][] batches = new double[sample.batches()][utility.size()];
    double[] all = new double[utility.size()];
    for (BatchSums part :
        new ScenarioEnvelope(designs, indicator.scalarisation())
            .walk(sample.tour(), executor, () -> new BatchSums(sample))) {
      Arrays.setAll(batches, b -> MathArrays.ebeAdd(batches[b], part.sums[b]));
    }
    Arrays.stream(batches).forEach(sums -> Arrays.setAll(all, i -> all[i] + sums[i]));
    return new Score(
        signed(utility.of(all, size)),
        PreferenceSample.standardError(
            Arrays.stream(batches)
                .mapToDouble(sums -> utility.of(sums, size / batches.length))
                .toArray()),
        List.of());
  }

  private final class BatchSums implements ScenarioEnvelope.Visitor {
    private final double[][] sums;
    private final int perBatch;

    BatchSums(PreferenceSample sample) {
      sums = new double[sample.batches()][utility.size()];
      perBatch = sample.tour().size() / sample.batches();
    }

    @Override
    public void visit(int preference, double[] best) {
      utility.addTerms(best, sums[preference / perBatch]);
    }
  }

  /** The indicator of the first of these designs, of the first two, and so on. */
  double[] runningValues(int[] order, Supplier<PreferenceSample> preferences) {
    List<Gains> chosen = Arrays.stream(order).mapToObj(designs::get).toList();
    if (hasExactVolumes(chosen)) {
      List<double[]> volumes =
          inEachScenario(
              n ->
                  ExactHypervolume.runningVolumes(
                      chosen.stream().map(design -> design.row(n)).toList(), objectives()));
      return IntStream.range(0, order.length)
          .mapToDouble(
              i -> utility.risk(volumes.stream().mapToDouble(own -> units * own[i]).toArray()))
          .toArray();
    }
    Tour tour = preferences.get().tour();
    List<ScenarioValues> values = values(order);
    double[][] sums = new double[order.length][utility.size()];
    // Every preference adds to the same sums, so this loop is not parallel.
    double[] best = new double[utility.probabilities().size()];
    double[] before = new double[best.length];
    double[] scratch = new double[best.length];
    double[] terms = new double[utility.size()];
    for (int k = 0; k < tour.size(); k++) {
      Arrays.fill(best, ScenarioValues.floor(indicator.scalarisation()));
      for (int i = 0; i < order.length; i++) {
        values.get(i).raise(tour.preference(k), best, scratch);
        if (i == 0 || !Arrays.equals(best, before)) {
          System.arraycopy(best, 0, before, 0, best.length);
          Arrays.fill(terms, 0);
          utility.addTerms(best, terms);
        }
        Vectors.add(sums[i], terms, 1, terms.length);
      }
    }
    return Arrays.stream(sums).mapToDouble(each -> signed(utility.of(each, tour.size()))).toArray();
  }

  /** Empty sets, to which these of the designs can be added by their positions here. */
  Supplier<GrowingSet> growing(int[] among, Tour tour) {
    List<ScenarioValues> values = values(among);
    return () ->
        new GrowingSetByScenario(
            values, tour, utility, ScenarioValues.floor(indicator.scalarisation()), isSubmodular());
  }

  /**
   * Whether what a design adds can only shrink as the set grows: so it is if all that follows the
   * best values is a mean.
   */
  boolean isSubmodular() {
    boolean isMean =
        List.of(Risk.mean(), Risk.cvar(0)).contains(utility.robustness().risks().get(0));
    return isMean
        && switch (indicator.kind()) {
          case HYPERVOLUME -> utility.robustness().isPerScenario();
          case R2 -> true;
          case IGD -> indicator.distance().norm().q() == 1;
        };
  }

  private List<ScenarioValues> values(int[] among) {
    return Arrays.stream(among)
        .mapToObj(i -> ScenarioValues.of(designs.get(i), indicator.scalarisation()))
        .toList();
  }

  private boolean hasExactVolumes(List<Gains> set) {
    return utility.robustness().isPerScenario()
        && indicator.isVolume()
        && ExactHypervolume.isQuick(set.size(), objectives());
  }

  private static List<double[]> corners(List<Gains> set, int scenario) {
    return set.stream()
        .map(design -> design.row(scenario))
        .filter(Corners::beatsReference)
        .toList();
  }

  private <T> List<T> inEachScenario(IntFunction<T> task) {
    return Parallel.map(utility.probabilities().size(), executor, task);
  }

  private double signed(double value) {
    return indicator.higherIsBetter() ? value : 0 - value;
  }

  private int objectives() {
    return designs.get(0).objectiveCount();
  }

  int designCount() {
    return designs.size();
  }

  int scenarioCount() {
    return utility.probabilities().size();
  }
}
