package org.robustmo.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.robustmo.indicator.Indicator;
import org.robustmo.indicator.Scorer;
import org.robustmo.outcome.Outcomes;
import org.robustmo.problem.Constraint;
import org.robustmo.problem.Holds;
import org.robustmo.problem.Observations;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.problem.Variable;
import org.robustmo.risk.Risk;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Sampling;
import org.robustmo.scenario.Scenarios;
import org.robustmo.sequential.SequentialMethod;
import org.robustmo.value.Robustness;

/**
 * The true hypervolume of the designs that {@code suggest} asks for, four at a time, and that of
 * random designs, on a flow reactor with 11 inputs and a limit on its impurity.
 */
public final class SuggestQuality {
  private static final int SEEDS = 7;
  private static final int EXPERIMENTS = 84;
  private static final int BATCH = 4;
  private static final Robustness ROBUSTNESS = Robustness.str(Risk.cvar(0.9));

  /** By solvent: how it speeds the wanted reaction, and the one that spoils the product. */
  private static final double[][] SOLVENTS = {{1, 1}, {1.6, 2.5}, {0.6, 0.4}};

  private static final UncertainProblem<double[]> REACTOR =
      UncertainProblem.builder("flow")
          .variable("minutes", 0.5, 2)
          .variable("equivalents", 1, 5)
          .variable("concentration", 0.1, 0.5)
          .variable("first", 30, 120)
          .variable("second", 30, 120)
          .variable("split", 0.2, 1)
          .categorical("solvent", "ethanol", "acetonitrile", "oxolane")
          .uncertain("drift", Distribution.normal(0, 3))
          .uncertain("pump", Distribution.normal(1, 0.04))
          .uncertain("purity", Distribution.uniform(0.9, 1))
          .uncertain("fouling", Distribution.uniform(0, 0.2))
          .maximise("throughput")
          .minimise("waste")
          .constraint(Constraint.atMost("impurity", 5).withHolds(Holds.chance(0.9)))
          .threadSafe()
          .build(SuggestQuality::react)
          .withReference(0, 40)
          .withIdeal(10, 8)
          .withScenarios(Sampling.sobol(256));

  private SuggestQuality() {}

  /** A + B → P and P + B → Q, in two heated stages. The second stage gets the rest of B. */
  private static double[] react(double[] x, double[] scenario) {
    int steps = 40;
    double minutes = x[0] * (1 - scenario[3]) / scenario[1];
    double[] solvent = SOLVENTS[(int) x[6]];
    double left = x[2];
    double reagent = 0;
    double product = 0;
    for (int stage = 0; stage < 2; stage++) {
      double coldness = 1 / (273 + x[3 + stage] + scenario[0]) - 1 / 363.0;
      double wanted = 6 * solvent[0] * Math.exp(-4000 * coldness) * minutes / 2 / steps;
      double spoiling = 0.5 * solvent[1] * Math.exp(-5500 * coldness) * minutes / 2 / steps;
      reagent += x[1] * x[2] * scenario[2] * (stage == 0 ? x[5] : 1 - x[5]);
      for (int step = 0; step < steps; step++) {
        double made = left * wanted * reagent / (1 + wanted * (reagent + left));
        double spoilt = product * spoiling * reagent / (1 + spoiling * (reagent + product));
        left -= made;
        product += made - spoilt;
        reagent -= made + spoilt;
      }
    }
    double waste = (3.7 + 0.35 * x[1] * x[2] + x[2] - product) / product;
    return new double[] {12 * product / x[0], waste, 100 * (x[2] - left - product) / x[2]};
  }

  /** Prints the median and the range over the seeds. */
  public static void main(String[] args) {
    Markdown.header(List.of("Designs", "Median", "Least", "Greatest"));
    for (int count : List.of(EXPERIMENTS, 1_000, 5_000)) {
      print(count + " random", seed -> random(count, new Random(seed)));
    }
    print(EXPERIMENTS + " suggested", SuggestQuality::suggested);
  }

  private static void print(String label, IntFunction<List<double[]>> designs) {
    double[] scores = IntStream.range(0, SEEDS).mapToDouble(s -> score(designs.apply(s))).toArray();
    Stream<String> cells =
        Stream.of(StatUtils.percentile(scores, 50), StatUtils.min(scores), StatUtils.max(scores))
            .map(score -> String.format(Locale.ROOT, "%.1f", score));
    Markdown.row(Stream.concat(Stream.of(label), cells).toList());
  }

  private static double score(List<double[]> designs) {
    List<Outcomes> outcomes = designs.stream().map(REACTOR::simulate).toList();
    return Scorer.of(REACTOR.scale(), ROBUSTNESS).score(Indicator.hypervolume(), outcomes).value();
  }

  private static List<double[]> random(int count, Random random) {
    List<Variable> variables = REACTOR.region().variables();
    return Stream.generate(
            () ->
                variables.stream()
                    .mapToDouble(
                        each ->
                            each.labels().isEmpty()
                                ? random.nextDouble(each.min(), each.max())
                                : random.nextInt(each.labels().size()))
                    .toArray())
        .limit(count)
        .toList();
  }

  private static List<double[]> suggested(int seed) {
    Scenarios met = REACTOR.withScenarios(Sampling.random(EXPERIMENTS).withSeed(seed)).scenarios();
    List<String> columns =
        Stream.of(REACTOR.space().names(), REACTOR.uncertainty().names(), REACTOR.outputs())
            .flatMap(List::stream)
            .toList();
    SequentialMethod method = SequentialMethod.strHviUcb().withReference(0, 40);
    List<double[]> designs = new ArrayList<>();
    List<double[]> rows = new ArrayList<>();
    while (rows.size() < EXPERIMENTS) {
      Observations done = Observations.of(columns, rows.toArray(double[][]::new));
      for (double[] design : method.suggest(REACTOR, ROBUSTNESS, done, BATCH)) {
        double[] scenario = met.get(rows.size());
        designs.add(design);
        rows.add(MathArrays.concatenate(design, scenario, react(design, scenario)));
      }
    }
    return designs;
  }
}
