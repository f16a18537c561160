package org.robustmo.optimise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.robustmo.internal.gp.GrowingSurrogate.Forecast;
import org.robustmo.internal.math.Order;
import org.robustmo.internal.math.Seeds;
import org.robustmo.internal.math.Vectors;
import org.robustmo.optimise.Specification.Group;
import org.robustmo.optimise.Specification.Limit;
import org.robustmo.outcome.Scale;
import org.robustmo.problem.OnFailure;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.risk.Risk;
import org.robustmo.scenario.Scenarios;

/**
 * The choice of one design on the model, as a function that is quick to minimise.
 *
 * <p>A rare failure takes thousands of scenarios to predict, which is too many for each design. So
 * only a central design is predicted in that many. Another design's slacks are taken to have the
 * same shape, with its own mean and standard deviation, from a few scenarios. That is exact at the
 * centre, which the caller moves.
 */
final class LocalProblem {
  /** Every slack is kept above this share of its output's spread. */
  private static final double CLEARANCE = 3e-4;

  /** A violation is measured in a slack's deviation, but at least in this share of the spread. */
  private static final double LEAST_UNIT = 0.02;

  /**
   * How to read the model.
   *
   * @param aims the chance of failure that each group may have
   * @param caution how many of the model's standard deviations count against the design
   * @param shift how many of its own standard deviations each slack must have to spare
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Stance(double[] aims, double caution, double shift) {}

  /** A design's risk in the deciding objective, as a gain, and how far it is from qualifying. */
  record Value(double gain, double violation) {
    double penalised(double penalty) {
      return penalty * violation - gain;
    }

    boolean isBetterThan(Value other) {
      return violation == other.violation ? gain > other.gain : violation < other.violation;
    }
  }

  /** A group's most doubtful scenarios, with each limit's standardised slacks in them. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Tail(int[] scenarios, double[][] shapes) {}

  private final UncertainProblem<?> problem;
  private final Specification specification;
  private final Risk risk;
  private final boolean isExact;
  private final boolean isBounded;
  private final Predictor predictor;
  private final Scenarios few;
  private final Scenarios many;
  private final Function<double[], Forecast> inFew;
  private final List<Function<double[], Forecast>> inWorst;
  private final double[] noise;
  private final double[] spreads;
  private final List<Tail> tails = new ArrayList<>();
  private double missed;
  private double unavoidable;

  /**
   * Predicts the centre.
   *
   * @param worst the scenarios in which the worst case is also judged
   * @param aims those that it will be asked about are at most twice these
   */
  LocalProblem(
      Task task,
      UncertainProblem<?> problem,
      Predictor predictor,
      Scenarios few,
      Scenarios many,
      List<Scenarios> worst,
      double[] centre,
      double[] aims) {
    this.problem = problem;
    this.specification = task.specification();
    this.risk = task.decidingRisk();
    this.isBounded = task.source().isBounded();
    this.isExact = task.isExact();
    this.predictor = predictor;
    this.few = few;
    this.many = many;
    this.inFew = predictor.in(few);
    this.inWorst = worst.stream().map(predictor::in).toList();
    this.noise = Predictor.evenNoise(few.size(), 0);
    List<Limit> limits = specification.groups().stream().flatMap(g -> g.limits().stream()).toList();
    this.spreads = new double[problem.outputs().size()];
    specification
        .limits()
        .forEach(limit -> spreads[limit.output()] = predictor.spread(limit.name()));
    if (limits.isEmpty()) {
      return;
    }
    double[][] slacks =
        predictor.over(
            centre,
            many,
            (forecast, part) -> {
              int count = forecast.failure().length;
              double[][] series = new double[2 * limits.size()][];
              for (int k = 0; k < limits.size(); k++) {
                double[] drawn =
                    Predictor.randomNoise(count, Seeds.derive(part, limits.get(k).output()));
                series[2 * k] = predictor.slacks(forecast, limits.get(k), 0, drawn);
                series[2 * k + 1] = predictor.slacks(forecast, limits.get(k), 0, new double[count]);
              }
              return series;
            });
    Forecast central = inFew.apply(centre);
    for (int g = 0, first = 0; g < aims.length; g++) {
      Group group = specification.groups().get(g);
      int end = first + 2 * group.limits().size();
      tails.add(tailOf(group, central, Arrays.copyOfRange(slacks, first, end), aims[g]));
      first = end;
    }
  }

  /** The slacks come in pairs: with the simulator's noise, and without. */
  private Tail tailOf(Group group, Forecast central, double[][] slacks, double aim) {
    int count = group.limits().size();
    double[][] moments = new double[count][];
    Arrays.setAll(
        moments, k -> moments(predictor.slacks(central, group.limits().get(k), 0, noise)));
    int[] noisy = byMargin(slacks, 0, moments);
    int[] byPlain = byMargin(slacks, 1, moments);
    int[] plain = Order.ascending(many.size(), rank -> byPlain[rank]);
    int failing = Math.max(1, (int) (aim * many.size()));
    long unforeseen =
        Arrays.stream(noisy).limit(failing).filter(n -> plain[n] > 2.5 * failing).count();
    missed = Math.max(missed, (double) unforeseen / failing);
    int[] kept =
        IntStream.concat(
                Arrays.stream(noisy).limit(2L * failing + 2),
                IntStream.range(0, count).flatMap(k -> lowest(slacks[2 * k], 2 * aim)))
            .distinct()
            .toArray();
    double[][] shapes = new double[count][];
    Arrays.setAll(
        shapes,
        k ->
            Vectors.of(kept.length, i -> (slacks[2 * k][kept[i]] - moments[k][0]) / moments[k][1]));
    return new Tail(kept, shapes);
  }

  private int[] byMargin(double[][] slacks, int offset, double[][] moments) {
    double[] margins = Vectors.of(many.size(), n -> Double.POSITIVE_INFINITY);
    for (int k = 0; k < moments.length; k++) {
      Vectors.lower(margins, slacks[2 * k + offset], 1 / moments[k][1]);
    }
    return Order.ascending(margins.length, n -> margins[n]);
  }

  /** The scenarios of the lowest slacks, until they have more than this probability. */
  private IntStream lowest(double[] slacks, double probability) {
    int[] order = Order.ascending(slacks.length, n -> slacks[n]);
    return Arrays.stream(order).limit(rankBeyond(order, probability) + 2L);
  }

  private int rankBeyond(int[] scenarios, double probability) {
    int rank = 0;
    double passed = many.probabilities().get(scenarios[0]);
    while (passed <= probability + 1e-12 && rank < scenarios.length - 1) {
      passed += many.probabilities().get(scenarios[++rank]);
    }
    return rank;
  }

  /** The mean, and a standard deviation above 0. */
  private double[] moments(double[] slacks) {
    double mean = Risk.mean().value(slacks, few.probabilities());
    return new double[] {mean, 1e-100 + Math.sqrt(StatUtils.variance(slacks, mean))};
  }

  /** The share of the centre's failures that would come from noise, in scenarios that look safe. */
  double missed() {
    return missed;
  }

  /** Some of the scenarios in which the centre comes nearest to failing. */
  List<Scenarios> doubtful(double[] aims) {
    List<Scenarios> scenarios = new ArrayList<>();
    for (int g = 0; g < tails.size(); g++) {
      Arrays.stream(tails.get(g).scenarios)
          .limit(2 * Math.max(1, (long) (aims[g] * many.size())) + 2)
          .mapToObj(many::only)
          .forEach(scenarios::add);
    }
    return scenarios;
  }

  /** Takes it that the simulator fails in any design at least as often as in the best of these. */
  void allowForFailuresOf(List<double[]> designs) {
    unavoidable =
        designs.stream()
            .map(inFew)
            .mapToDouble(each -> StatUtils.mean(each.failure()))
            .min()
            .orElse(0);
  }

  Value at(double[] design, Stance stance) {
    Forecast forecast = inFew.apply(design);
    List<Forecast> extremes = inWorst.stream().map(each -> each.apply(design)).toList();
    double tolerated = problem.onFailure() == OnFailure.SKIP ? 0.12 : 0.02 / (1 + 4 * stance.shift);
    double failures = StatUtils.mean(forecast.failure());
    double violation = 10 * Math.max(0, failures - Math.max(tolerated, 1.5 * unavoidable));
    double counted = problem.onFailure() == OnFailure.SKIP ? 0 : failures;
    for (int g = 0; g < tails.size(); g++) {
      violation += Math.max(0, -margin(g, forecast, extremes, stance, counted));
    }
    for (Limit limit : specification.means()) {
      double[] moments = moments(predictor.slacks(forecast, limit, stance.caution, noise));
      // A test in 200 scenarios needs about four of its standard errors.
      double needed = (isExact ? 0 : 0.3) + stance.shift;
      violation += Math.max(0, -spare(limit, moments[0] - needed * moments[1], moments[1]));
    }
    return new Value(gain(forecast, extremes, stance.caution), violation);
  }

  private double spare(Limit limit, double slack, double deviation) {
    double spread = spreads[limit.output()];
    return (slack - (slack == 0 ? 0 : CLEARANCE * spread))
        / Math.max(deviation, LEAST_UNIT * spread);
  }

  /** The least that any of a group's limits has to spare, where the failures reach their aim. */
  private double margin(
      int position, Forecast forecast, List<Forecast> extremes, Stance stance, double crashes) {
    Group group = specification.groups().get(position);
    double aim = stance.aims[position];
    Tail tail = tails.get(position);
    double[] margins = Vectors.of(tail.scenarios.length, i -> Double.POSITIVE_INFINITY);
    double inWorstCase = Double.POSITIVE_INFINITY;
    for (int k = 0; k < tail.shapes.length; k++) {
      Limit limit = group.limits().get(k);
      double[] moments = moments(predictor.slacks(forecast, limit, stance.caution, noise));
      for (int i = 0; i < margins.length; i++) {
        double slack = moments[0] + moments[1] * (tail.shapes[k][i] - stance.shift);
        margins[i] = Math.min(margins[i], spare(limit, slack, moments[1]));
      }
      for (Forecast extreme : group.isAlways() && isBounded ? extremes : List.<Forecast>of()) {
        double slack = predictor.slacks(extreme, limit, stance.caution, new double[1])[0];
        inWorstCase =
            Math.min(inWorstCase, spare(limit, slack - stance.shift * moments[1], moments[1]));
      }
    }
    int[] order = Order.ascending(margins.length, i -> margins[i]);
    int[] scenarios = Arrays.stream(order).map(i -> tail.scenarios[i]).toArray();
    return Math.min(
        inWorstCase, margins[order[rankBeyond(scenarios, Math.max(0.2 * aim, aim - crashes))]]);
  }

  private double gain(Forecast forecast, List<Forecast> extremes, double caution) {
    int m = specification.objective();
    Scale scale = problem.scale().withScaling(true);
    double sign = scale.objectives().get(m).sign();
    double origin = scale.reference()[m];
    String name = problem.outputs().get(m);
    DoubleUnaryOperator asGain = value -> sign * (value - origin) / scale.unit(m);
    double[] values = predictor.values(forecast, name, -sign * caution, noise);
    double gain = risk.value(Arrays.stream(values).map(asGain).toArray(), few.probabilities());
    for (Forecast extreme : risk.equals(Risk.worst()) ? extremes : List.<Forecast>of()) {
      gain =
          Math.min(gain, asGain.applyAsDouble(predictor.of(extreme, name).at(0, -sign * caution)));
    }
    return gain;
  }
}
