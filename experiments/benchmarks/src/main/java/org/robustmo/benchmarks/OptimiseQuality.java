package org.robustmo.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.stat.StatUtils;
import org.robustmo.benchmarks.DesignProblems.Case;
import org.robustmo.decision.Candidates;
import org.robustmo.decision.Condition;
import org.robustmo.decision.Interval;
import org.robustmo.decision.Requirement;
import org.robustmo.optimise.Answer;
import org.robustmo.optimise.Optimiser;
import org.robustmo.outcome.Outcomes;
import org.robustmo.problem.Simulator;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.problem.Variable;
import org.robustmo.risk.Risk;
import org.robustmo.scenario.Sampling;
import org.robustmo.scenario.Scenarios;
import org.robustmo.value.Robustness;

/**
 * Holds the answers of {@code optimise} against the truth. Its arguments are a pattern for rows
 * such as {@code beam 0.99}, and the first and the last seed.
 */
public final class OptimiseQuality {
  private static final Robustness ROBUSTNESS = Robustness.str(Risk.cvar(0.9));

  /** How one run did. Its excess is that of its first objective over the best sound design's. */
  private record Result(
      boolean verified,
      boolean isSound,
      double excess,
      int intervals,
      int covered,
      double seconds) {}

  private final Case own;
  private final UncertainProblem<double[]> problem;
  private final Requirement requirement;
  private final int budget;
  private final Scenarios truth;
  private final double best;

  private OptimiseQuality(Case own, double probability, int budget) {
    this.own = own;
    this.problem = own.problem();
    this.requirement =
        new Requirement(
            Condition.parseAll(own.conditions()), probability, problem.outputs().get(0));
    this.budget = budget;
    this.truth = problem.uncertainty().draw(Sampling.sobol(1 << 18).withSeed(99));
    this.best = bestSound();
  }

  /** Prints a row for each problem and requirement that matches. */
  public static void main(String[] args) {
    Pattern wanted = Pattern.compile(args.length > 0 ? args[0] : "");
    int first = args.length > 2 ? Integer.parseInt(args[1]) : 1;
    int last = args.length > 2 ? Integer.parseInt(args[2]) : 20;
    Markdown.header(
        List.of(
            "Problem",
            "Required",
            "Budget",
            "Runs",
            "Verified",
            "Wrongly",
            "Within 5%",
            "Median excess",
            "Intervals that cover",
            "Seconds"));
    for (Case each : DesignProblems.smooth()) {
      print(each, 0.99, 1000, wanted, first, last);
      print(each, 0.999, 1500, wanted, first, last);
    }
    for (Case each : DesignProblems.awkward()) {
      print(each, 0.9, 400, wanted, first, last);
      print(each, 0.99, 1000, wanted, first, last);
    }
  }

  private static void print(
      Case each, double probability, int budget, Pattern wanted, int first, int last) {
    if (!wanted.matcher(each.problem().name() + " " + probability).find()) {
      return;
    }
    var quality = new OptimiseQuality(each, probability, budget);
    List<Result> runs = IntStream.rangeClosed(first, last).mapToObj(quality::run).toList();
    double[] excesses =
        runs.stream().filter(Result::verified).mapToDouble(Result::excess).toArray();
    Markdown.row(
        List.of(
            "`" + each.problem().name() + "`",
            String.valueOf(probability),
            String.valueOf(budget),
            String.valueOf(runs.size()),
            count(runs, Result::verified),
            count(runs, run -> run.verified && !run.isSound),
            count(runs, run -> run.verified && run.excess <= 0.05),
            String.format(Locale.ROOT, "%.1f%%", 100 * StatUtils.percentile(excesses, 50)),
            runs.stream().mapToInt(Result::covered).sum()
                + " of "
                + runs.stream().mapToInt(Result::intervals).sum(),
            String.format(
                Locale.ROOT,
                "%.1f",
                runs.stream().mapToDouble(Result::seconds).average().orElseThrow())));
  }

  private static String count(List<Result> runs, Predicate<Result> test) {
    return String.valueOf(runs.stream().filter(test).count());
  }

  private Result run(int seed) {
    var calls = new AtomicLong();
    Simulator<double[]> model = problem.simulator();
    Optimiser<double[]> plain =
        Optimiser.of(
                problem.withSimulator(
                    (design, scenario) -> {
                      calls.incrementAndGet();
                      return model.simulate(design, scenario);
                    }))
            .withRequirement(requirement)
            .withSeed(seed);
    long start = System.nanoTime();
    Answer answer = (own.isRandom() ? plain.withRandomModel() : plain).run(budget);
    double seconds = (System.nanoTime() - start) / 1e9;
    if (calls.get() > budget) {
      throw new IllegalStateException("seed " + seed + " made " + calls + " calls");
    }
    Outcomes outcomes = problem.simulate(problem.space().parse(answer.best().design()), truth);
    Candidates real = Candidates.of(answer.scale(), List.of(outcomes));
    double share = real.satisficing(0, requirement.conditions());
    double[] risks = real.riskValues(0, ROBUSTNESS);
    List<Boolean> covers = new ArrayList<>();
    cover(answer.best().requirements().get(0).value(), share, covers);
    IntStream.range(0, risks.length)
        .forEach(m -> cover(answer.best().objectives().get(m), risks[m], covers));
    int covered = (int) covers.stream().filter(each -> each).count();
    return new Result(
        answer.verified(),
        requirement.isMetBy(share),
        risks[0] / best - 1,
        covers.size(),
        covered,
        seconds);
  }

  /** The interval of a constant says nothing of the method, and so does not count. */
  private static void cover(Interval interval, double value, List<Boolean> covers) {
    if (interval.hasEnds() && interval.low() < interval.high()) {
      covers.add(interval.low() <= value && value <= interval.high());
    }
  }

  /** By CMA-ES on the real model, in a sample that has about 30 failures at the limit. */
  private double bestSound() {
    int size = Integer.highestOneBit((int) (60 / (1 - requirement.probability())));
    Scenarios sample = problem.uncertainty().draw(Sampling.sobol(Math.max(4096, size)));
    List<Variable> variables = problem.region().variables();
    double[] logMins = variables.stream().mapToDouble(each -> Math.log(each.min())).toArray();
    double[] logMaxes = variables.stream().mapToDouble(each -> Math.log(each.max())).toArray();
    double[] middle =
        IntStream.range(0, logMins.length)
            .mapToDouble(i -> (logMins[i] + logMaxes[i]) / 2)
            .toArray();
    return Math.exp(
        new CMAESOptimizer(
                150, Double.NEGATIVE_INFINITY, true, 0, 0, new MersenneTwister(1), false, null)
            .optimize(
                MaxEval.unlimited(),
                new ObjectiveFunction(
                    logs -> penalised(Arrays.stream(logs).map(Math::exp).toArray(), sample)),
                GoalType.MINIMIZE,
                new InitialGuess(middle),
                new SimpleBounds(logMins, logMaxes),
                new CMAESOptimizer.Sigma(Arrays.stream(middle).map(unused -> 0.3).toArray()),
                new CMAESOptimizer.PopulationSize(10))
            .getValue());
  }

  private double penalised(double[] design, Scenarios sample) {
    Outcomes outcomes = problem.simulate(design, sample);
    double[] slacks = new double[sample.size()];
    Arrays.fill(slacks, Double.POSITIVE_INFINITY);
    for (Condition each : requirement.conditions()) {
      double[] values = outcomes.output(each.subject());
      Arrays.setAll(
          slacks,
          n ->
              Math.min(
                  slacks[n], Math.min(values[n] - each.min(), each.max() - values[n]) / values[n]));
    }
    double slack = Risk.var(requirement.probability()).value(slacks, sample.probabilities());
    double[] gains = Arrays.stream(outcomes.column(0)).map(value -> -value).toArray();
    return Math.log(-Risk.cvar(0.9).value(gains, sample.probabilities())) + 5 * Math.max(0, -slack);
  }
}
