package org.robustmo.optimise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.MersenneTwister;
import org.robustmo.internal.math.Order;
import org.robustmo.internal.math.Vectors;
import org.robustmo.optimise.LocalProblem.Stance;
import org.robustmo.optimise.LocalProblem.Value;
import org.robustmo.problem.Region;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.problem.internal.adapter.Axis;
import org.robustmo.scenario.Scenarios;
import org.robustmo.search.internal.emoa.Simulations;
import org.robustmo.search.internal.sequential.RegionSampler;

/**
 * Closes in on the one design to test. Each round finds the model's best design that qualifies, and
 * simulates it and its neighbours where it comes nearest to failing. So the model grows accurate
 * just where the test will judge it.
 */
final class Refinement {
  private static final int FEW_SCENARIOS = 64;

  /** A round predicts about so many failures of its design, and the last choice so many. */
  private static final int FAILURES = 10;

  private static final int LAST_FAILURES = 40;
  private static final int MOST_SCENARIOS = 8192;

  /** How many of the model's standard deviations count against a design, or for a challenger. */
  private static final double CAUTION = 1;

  private static final double OPTIMISM = 2;

  /** The standard deviation of a neighbour's distance, as a share of each variable's range. */
  private static final double NEIGHBOURHOOD = 0.05;

  /**
   * A violation costs this much gain at first. A steeper penalty than is needed makes a narrow
   * ridge, along which a search crawls, so it is raised only while the best designs violate this
   * much.
   */
  private static final double FIRST_PENALTY = 0.05;

  private static final double MOST_PENALTY = 10;
  private static final double SLIGHT_VIOLATION = 0.1;

  private final Task task;
  private final UncertainProblem<?> problem;
  private final Simulations<?> simulations;
  private final Predictor predictor;
  private final WorstScenario worstScenario;
  private final Region region;
  private final List<Axis> axes;
  private final Random random;
  private final Scenarios few;
  private final List<Scenarios> worst = new ArrayList<>();
  private Optional<double[]> incumbent = Optional.empty();
  private double penalty = FIRST_PENALTY;
  private double missed = 0.01;
  private double headroom = Double.POSITIVE_INFINITY;

  Refinement(
      Task task,
      UncertainProblem<?> problem,
      Simulations<?> simulations,
      Predictor predictor,
      WorstScenario worstScenario,
      long seed) {
    this.task = task;
    this.problem = problem;
    this.simulations = simulations;
    this.predictor = predictor;
    this.worstScenario = worstScenario;
    this.region = problem.region();
    this.axes = RegionSampler.axes(region.variables());
    this.random = new Random(seed);
    boolean needsAll = !task.robustness().weightNames().isEmpty();
    this.few = needsAll ? task.source().listed() : task.source().spread(FEW_SCENARIOS, seed);
  }

  Optional<double[]> incumbent() {
    return incumbent;
  }

  /** The share of failures that a test's screen is expected to miss. */
  double missed() {
    return missed;
  }

  /**
   * How much better a design might be found with more calls, as a share of the incumbent's risk.
   */
  double headroom() {
    return headroom;
  }

  /** Moves the incumbent, and starts so many simulations. The rivals may replace it. */
  void round(List<double[]> rivals, double[] aims, double shift, int calls) {
    var careful = new Stance(aims, CAUTION, shift);
    // An early model may have found nothing feasible, whatever the penalty.
    penalty = Math.max(FIRST_PENALTY, penalty / 3);
    LocalProblem local = move(rivals, careful, FAILURES, 0.1);
    double[] best = incumbent.orElseThrow();
    double[] start = relabelled(rivals.get(random.nextInt(rivals.size())));
    double[] challenger = minimise(local, new Stance(aims, -OPTIMISM, shift), start, 0.2, 0.4);
    if (local.at(challenger, careful).isBetterThan(local.at(best, careful))) {
      incumbent = Optional.of(challenger);
    }
    List<Scenarios> doubtful = new ArrayList<>(local.doubtful(aims));
    List<Scenarios> extremes =
        worst.subList(worst.size() - worstScenario.targets().size(), worst.size());
    doubtful.addAll(worst);
    for (int i = 0; i < calls; i++) {
      double kind = random.nextDouble();
      double[] design =
          i < extremes.size() || kind < 0.25 ? best : near(kind < 0.75 ? best : challenger);
      Scenarios from =
          i < extremes.size()
              ? extremes.get(i)
              : doubtful.isEmpty() || random.nextDouble() < 0.3
                  ? few.only(random.nextInt(few.size()))
                  : doubtful.get(random.nextInt(doubtful.size()));
      Scenarios one = task.source().one(from, 0);
      simulations.make(design, one, predictor.medians(design, one));
    }
  }

  /** The design to test. It is not moved far, since the model is trusted only near its data. */
  double[] choose(List<double[]> rivals, double[] aims, double shift) {
    var careful = new Stance(aims, CAUTION, shift);
    if (incumbent.isEmpty() || shift > 0) {
      var unused = move(rivals, careful, FAILURES, 0.1);
    }
    LocalProblem local = move(List.of(), careful, LAST_FAILURES, 0.02);
    double[] best = incumbent.orElseThrow();
    double[] wider =
        Vectors.of(
            aims.length,
            g ->
                Math.max(
                    aims[g],
                    Math.min(2 * aims[g], 0.7 * task.specification().groups().get(g).allowed())));
    var hopeful = new Stance(wider, -CAUTION, 0);
    Value now = local.at(best, careful);
    double gain = local.at(minimise(local, hopeful, best, 0.1, 0.5), hopeful).gain() - now.gain();
    int m = task.specification().objective();
    double zero =
        problem.scale().withScaling(true).gain(new double[problem.objectives().size()])[m];
    double size = Math.max(0.1, Math.min(1, Math.abs(now.gain() - zero)));
    headroom = now.violation() > 0 ? Double.POSITIVE_INFINITY : gain / size;
    return best;
  }

  /** Makes the best design near the incumbent, or near a better rival, the incumbent. */
  private LocalProblem move(List<double[]> rivals, Stance stance, int failures, double step) {
    simulations.learn();
    double[] centre = incumbent.orElseGet(() -> rivals.get(0));
    LocalProblem local = around(centre, stance.aims(), failures);
    List<double[]> starts = new ArrayList<>(rivals);
    starts.add(centre);
    local.allowForFailuresOf(starts);
    double[] values =
        starts.stream().mapToDouble(each -> local.at(each, stance).penalised(penalty)).toArray();
    double[] start = starts.get(Order.ascending(values.length, i -> values[i])[0]);
    incumbent = Optional.of(minimise(local, stance, start, step, 1));
    missed = Math.max(0.01, Math.min(0.9, local.missed()));
    return local;
  }

  private LocalProblem around(double[] centre, double[] aims, int failures) {
    for (WorstScenario.Target target : worstScenario.targets()) {
      worst.add(Scenarios.of(new double[][] {worstScenario.of(predictor, centre, target)}));
    }
    worst.subList(0, Math.max(0, worst.size() - 3 * worstScenario.targets().size())).clear();
    double least = Arrays.stream(aims).min().orElse(1);
    int count =
        (int) Math.max(1024, Math.min(failures * (double) MOST_SCENARIOS, failures / least));
    Scenarios many =
        task.isExact() ? task.source().listed() : task.source().spread(count, random.nextLong());
    return new LocalProblem(task, problem, predictor, few, many, List.copyOf(worst), centre, aims);
  }

  /** By CMA-ES, from this step size, with this share of the usual evaluations. */
  private double[] minimise(
      LocalProblem local, Stance stance, double[] start, double step, double effort) {
    var best = new Best(start, local.at(start, stance));
    while (local.at(descend(local, stance, best, step, effort), stance).violation()
            > SLIGHT_VIOLATION
        && stance.caution() > 0
        && penalty < MOST_PENALTY) {
      penalty *= 3;
    }
    return best.design;
  }

  /**
   * Offers each design that it tries to the best, and returns the one of the least penalised value.
   */
  private double[] descend(
      LocalProblem local, Stance stance, Best best, double step, double effort) {
    int size = axes.size();
    int children = 6 + (int) (3 * StrictMath.log(size));
    int generations = (int) (effort * Math.min(120, 25 + 8 * size));
    PointValuePair end =
        new CMAESOptimizer(
                generations,
                Double.NEGATIVE_INFINITY,
                true,
                0,
                0,
                new MersenneTwister(random.nextLong()),
                false,
                null)
            .optimize(
                MaxEval.unlimited(),
                new ObjectiveFunction(
                    shares -> {
                      double[] design = designAt(shares);
                      Value value = local.at(design, stance);
                      best.offer(design, value);
                      return value.penalised(penalty)
                          + Arrays.stream(shares)
                              .map(x -> Math.max(0, Math.abs(x - 0.5) - 0.5))
                              .map(x -> x * x)
                              .sum();
                    }),
                GoalType.MINIMIZE,
                new InitialGuess(sharesOf(best.design)),
                SimpleBounds.unbounded(size),
                new CMAESOptimizer.Sigma(Vectors.of(size, i -> step)),
                new CMAESOptimizer.PopulationSize(children));
    return designAt(end.getPoint());
  }

  private static final class Best {
    private double[] design;
    private Value value;

    Best(double[] design, Value value) {
      this.design = design;
      this.value = value;
    }

    void offer(double[] other, Value its) {
      if (its.isBetterThan(value)) {
        design = other;
        value = its;
      }
    }
  }

  private double[] near(double[] design) {
    double reach = NEIGHBOURHOOD * 2 * random.nextDouble();
    return designAt(
        Arrays.stream(sharesOf(design)).map(x -> x + reach * random.nextGaussian()).toArray());
  }

  /** Small steps never change a label, so a challenger starts with one drawn afresh. */
  private double[] relabelled(double[] design) {
    return Vectors.of(
        design.length,
        i ->
            region.variables().get(i).isUnordered() && random.nextBoolean()
                ? axes.get(i).at(random.nextDouble())
                : design[i]);
  }

  private double[] sharesOf(double[] design) {
    return Vectors.of(design.length, i -> axes.get(i).share(design[i]));
  }

  private double[] designAt(double[] shares) {
    double[] design =
        Vectors.of(shares.length, i -> axes.get(i).at(Math.max(0, Math.min(1, shares[i]))));
    return region.constraints().isEmpty() ? design : region.nearest(design);
  }
}
