package org.robustmo.decision;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.robustmo.InvalidInputException;
import org.robustmo.indicator.Scorer;
import org.robustmo.internal.Check;
import org.robustmo.internal.concurrent.Lazy;
import org.robustmo.outcome.Gains;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.risk.Risk;
import org.robustmo.value.Preferences;
import org.robustmo.value.RobustValue;
import org.robustmo.value.Robustness;
import org.robustmo.value.Scalarisation;
import org.robustmo.value.internal.Envelope;
import org.robustmo.value.internal.ScenarioEnvelope;
import org.robustmo.value.internal.Tour;

/**
 * Designs to choose among, by their outcomes. A design is named by its position, from 0. Infeasible
 * ones are never on a front, and are no rival to any other. For a shortlist, see {@link
 * Scorer#shortlist}. Immutable and thread-safe.
 */
public final class Candidates {
  private static final double REGRET_LEVEL = 0.9;

  private final Scale scale;
  private final List<Outcomes> outcomes;
  private final List<Gains> gains;
  private final int[] feasible;
  private final Executor executor;
  private final Lazy<double[][]> bestInEachScenario = new Lazy<>(this::findBest);

  private Candidates(Scale scale, List<Outcomes> outcomes, List<Gains> gains, Executor executor) {
    this.scale = scale;
    this.outcomes = List.copyOf(outcomes);
    this.gains = gains;
    this.executor = executor;
    this.feasible =
        IntStream.range(0, outcomes.size()).filter(i -> outcomes.get(i).isFeasible()).toArray();
  }

  /**
   * These designs, on this scale. Regret and front statistics match their scenarios by position.
   */
  public static Candidates of(Scale scale, List<Outcomes> designs) {
    Check.that(!designs.isEmpty(), "there are no designs to choose among");
    return new Candidates(
        scale, designs, designs.stream().map(scale::gains).toList(), ForkJoinPool.commonPool());
  }

  /**
   * Shares a front's work between the caller and this executor; {@code Runnable::run} gives one
   * thread.
   */
  public Candidates withExecutor(Executor executor) {
    return new Candidates(scale, outcomes, gains, executor);
  }

  /**
   * The robust front: in each direction, the point that the best design reaches. If the robustness
   * {@linkplain Robustness#valuesSets values sets}, it is the {@link #frontStatistic} under its
   * risk.
   */
  public List<FrontPoint> front(Robustness robustness, Preferences directions) {
    if (robustness.valuesSets()) {
      return frontStatistic(robustness.risks().get(0), directions);
    }
    double[][] vectors = vectors(directions);
    List<RobustValue> values =
        Arrays.stream(feasible)
            .mapToObj(i -> robustness.valueOf(gains.get(i), Scalarisation.length()))
            .toList();
    Envelope envelope = Envelope.of(values, new Tour(vectors), executor);
    double[] lengths = envelope.values();
    return IntStream.range(0, vectors.length)
        .mapToObj(k -> point(vectors[k], lengths[k], OptionalInt.of(feasible[envelope.winner(k)])))
        .toList();
  }

  /**
   * The front statistic: in each direction, the risk of the length that could be reached if the
   * design were chosen after the scenario is known. No single design need come near it.
   */
  public List<FrontPoint> frontStatistic(Risk risk, Preferences directions) {
    double[][] vectors = vectors(directions);
    double[] lengths =
        ScenarioEnvelope.valuesUnder(
            Robustness.frontStatistic(risk),
            Arrays.stream(feasible).mapToObj(gains::get).toList(),
            Scalarisation.length(),
            new Tour(vectors),
            executor);
    return IntStream.range(0, vectors.length)
        .mapToObj(k -> point(vectors[k], lengths[k], OptionalInt.empty()))
        .toList();
  }

  /** A design's risk in each objective, in the user's units and signs. */
  public double[] riskValues(int design, Robustness robustness) {
    return scale.point(robustness.riskValues(gains.get(design)));
  }

  /** The probability that a design meets all the conditions at once. */
  public double satisficing(int design, List<Condition> conditions) {
    Outcomes own = outcomes.get(design);
    IntPredicate met =
        conditions.stream()
            .map(condition -> condition.in(own, scale.objectives()))
            .reduce(n -> true, IntPredicate::and);
    int[] scenarios = IntStream.range(0, own.size()).filter(met).toArray();
    return own.probabilities().areEqual() || scenarios.length == own.size()
        ? scenarios.length / (double) own.size()
        : Arrays.stream(scenarios).mapToDouble(own.probabilities()::get).sum();
  }

  /**
   * The smallest regret that covers 90% of the probability. A design's regret in a scenario is its
   * largest shortfall in gain, over the objectives, from the best that any design achieves there.
   *
   * @throws InvalidInputException if the designs have different numbers of scenarios
   */
  public double regret(int design) {
    double[][] best = bestInEachScenario.get();
    Gains own = gains.get(design);
    double[] leads = new double[own.size()];
    for (int m = 0; m < best.length; m++) {
      for (int n = 0; n < leads.length; n++) {
        leads[n] = Math.min(leads[n], own.get(n, m) - best[m][n]);
      }
    }
    return 0 - Risk.var(REGRET_LEVEL).value(leads, own.probabilities());
  }

  /**
   * The pessimist's test: no rival has only outcomes that each Pareto-dominate some outcome of this
   * design.
   */
  public boolean isUpperRobust(int design) {
    return rivals(design).noneMatch(SetOrder.upperBeats(gains.get(design)));
  }

  /**
   * The optimist's test: no rival has, for each outcome of this design, one that Pareto-dominates
   * it.
   */
  public boolean isLowerRobust(int design) {
    return rivals(design).noneMatch(SetOrder.lowerBeats(gains.get(design)));
  }

  private Stream<Gains> rivals(int design) {
    return Arrays.stream(feasible).filter(i -> i != design).mapToObj(gains::get);
  }

  private double[][] findBest() {
    int size = gains.get(0).size();
    Check.that(
        gains.stream().allMatch(design -> design.size() == size),
        "regret needs all the designs to have the same scenarios");
    double[][] best = new double[scale.objectives().size()][size];
    for (int m = 0; m < best.length; m++) {
      double[] column = best[m];
      Arrays.fill(column, Double.NEGATIVE_INFINITY);
      for (int design : feasible) {
        double[] own = gains.get(design).column(m);
        Arrays.setAll(column, n -> Math.max(column[n], own[n]));
      }
    }
    return best;
  }

  private double[][] vectors(Preferences directions) {
    Check.that(feasible.length > 0, "no design is feasible, so there is no front");
    return directions.vectors(scale.objectives().size(), Scalarisation.length());
  }

  private FrontPoint point(double[] direction, double length, OptionalInt design) {
    double[] values =
        scale.point(Arrays.stream(direction).map(component -> component * length).toArray());
    return new FrontPoint(Arrays.stream(values).boxed().toList(), design);
  }
}
