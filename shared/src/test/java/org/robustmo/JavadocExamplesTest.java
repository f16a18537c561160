package org.robustmo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.robustmo.builtin.BuiltIns;
import org.robustmo.decision.Candidates;
import org.robustmo.decision.Condition;
import org.robustmo.decision.Explanation;
import org.robustmo.decision.FailurePattern;
import org.robustmo.decision.Interval;
import org.robustmo.decision.PriceOfRobustness;
import org.robustmo.decision.Requirement;
import org.robustmo.decision.Verification;
import org.robustmo.indicator.Indicator;
import org.robustmo.indicator.Score;
import org.robustmo.indicator.Scorer;
import org.robustmo.optimise.Answer;
import org.robustmo.optimise.Optimiser;
import org.robustmo.outcome.Gains;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.problem.Budget;
import org.robustmo.problem.Constraint;
import org.robustmo.problem.Evaluation;
import org.robustmo.problem.Evaluator;
import org.robustmo.problem.Holds;
import org.robustmo.problem.Journal;
import org.robustmo.problem.LinearConstraint;
import org.robustmo.problem.Noise;
import org.robustmo.problem.Observations;
import org.robustmo.problem.Region;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.risk.Risk;
import org.robustmo.scenario.Correlation;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Probabilities;
import org.robustmo.scenario.Sampling;
import org.robustmo.scenario.Scenarios;
import org.robustmo.scenario.Uncertainty;
import org.robustmo.sequential.SequentialMethod;
import org.robustmo.value.Preferences;
import org.robustmo.value.RobustValue;
import org.robustmo.value.Robustness;
import org.robustmo.value.Scalarisation;
import org.robustmo.value.SetRisk;

/** The examples of the core's Javadoc. {@code DocsTest} checks that they are the same there. */
class JavadocExamplesTest {
  private static final Offset<Double> ROUNDING = within(1e-9);

  private final Scale scale =
      Scale.of(
          List.of(Objective.maximise("power"), Objective.maximise("water")),
          new double[] {0, 0},
          new double[] {10, 10});

  /** Floods if the river rises above it. */
  private final UncertainProblem<double[]> wall =
      UncertainProblem.builder("wall")
          .variable("height", 0, 10)
          .uncertain("river", Distribution.uniform(0, 10))
          .uncertain("wind", Distribution.uniform(0, 1))
          .minimise("cost")
          .minimise("flood")
          .build((x, s) -> new double[] {x[0], Math.max(0, s[0] - x[0])});

  @Test
  void optimiser() {
    var requirement = new Requirement(Condition.parseAll("flood<=0"), 0.9, "cost");
    Answer answer = Optimiser.of(wall).withRequirement(requirement).run(300);
    List<String> design = answer.best().design();

    assertThat(answer.verified()).isTrue();
    assertThat(Double.parseDouble(design.get(0))).isBetween(9.0, 10.0);
  }

  @Test
  void uncertainProblem() {
    UncertainProblem<double[]> beam =
        UncertainProblem.builder("beam")
            .variable("depth", 0.1, 1)
            .uncertain("load", Distribution.normal(10, 2))
            .minimise("mass")
            .minimise("sag")
            .build((x, scenario) -> new double[] {x[0], scenario[0] / Math.pow(x[0], 3)})
            .withScenarios(Sampling.sobol(256));
    Outcomes outcomes = beam.simulate(new double[] {0.5}); // 256 scenarios of mass and sag

    assertThat(outcomes.size()).isEqualTo(256);
    assertThat(Risk.mean().value(outcomes.column(1), outcomes.probabilities()))
        .isCloseTo(80, within(0.5));
  }

  @Test
  void builtIns() {
    UncertainProblem<double[]> problem = BuiltIns.named("rocket-injector");
    Outcomes outcomes = problem.simulate(new double[] {0.5, 0.5});

    assertThat(outcomes.objectiveCount()).isEqualTo(3);
  }

  @Test
  void distribution() {
    Distribution load = Distribution.uniform(8, 12);
    double upperQuartile = load.quantile(0.75); // 11
    Distribution same = Distribution.parse("uniform(8, 12)");

    assertThat(upperQuartile).isEqualTo(11);
    assertThat(same).isEqualTo(load);
  }

  @Test
  void uncertaintyAndSampling() {
    Uncertainty uncertainty =
        Uncertainty.none()
            .with("load", Distribution.normal(10, 2))
            .withCategorical("season", List.of("summer", "winter"), 3, 1);
    Scenarios scenarios = uncertainty.draw(Sampling.sobol(64));
    double[] nominal = uncertainty.nominal().get(0); // {10, 0}, where 0 is "summer"

    Scenarios search = uncertainty.draw(Sampling.sobol(128).withSeed(7));
    Scenarios holdout = uncertainty.draw(Sampling.sobol(1024).asHoldout());

    assertThat(nominal).containsExactly(10, 0);
    assertThat(List.of(scenarios, search, holdout))
        .extracting(Scenarios::size)
        .containsExactly(64, 128, 1024);
  }

  @Test
  void scenarios() {
    double[][] rainAndPrice = {{900, 1.0}, {300, 1.6}};
    Scenarios years =
        Scenarios.of(rainAndPrice, new double[] {3, 1}).withNames(List.of("wet", "dry"));
    double chanceOfDry = years.probabilities().get(1); // 0.25

    assertThat(chanceOfDry).isEqualTo(0.25);
  }

  @Test
  void outcomes() {
    double[][] costAndYield = {{10, 0.9}, {14, 0.7}, {11, 0.8}}; // a row for each scenario
    Outcomes outcomes = Outcomes.of(costAndYield);
    double[] costs = outcomes.column(0); // {10, 14, 11}

    assertThat(costs).containsExactly(10, 14, 11);
  }

  @Test
  void scale() {
    List<Objective> objectives = List.of(Objective.minimise("cost"), Objective.maximise("yield"));
    Scale scale = Scale.of(objectives, new double[] {20, 0}, new double[] {10, 1});
    double[] gain = scale.gain(new double[] {12, 0.5}); // {0.8, 0.5}

    assertThat(gain).containsExactly(0.8, 0.5);
  }

  @Test
  void risk() {
    double[] profits = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10};
    Probabilities equal = Probabilities.equal(10);
    double usual = Risk.mean().value(profits, equal); // 5.5
    double tail = Risk.cvar(0.8).value(profits, equal); // 1.5, the mean of the worst fifth

    assertThat(new double[] {usual, tail}).containsExactly(new double[] {5.5, 1.5}, ROUNDING);
  }

  @Test
  void robustness() {
    // The scale maximises both objectives, from a reference of 0 to an ideal of 10.
    Gains seesaw = scale.gains(Outcomes.of(new double[] {9, 1}, new double[] {1, 9}));
    RobustValue rts = Robustness.rts(Risk.mean()).valueOf(seesaw, Scalarisation.length());
    RobustValue str = Robustness.str(Risk.mean()).valueOf(seesaw, Scalarisation.length());
    double onAggregate = rts.under(1, 1); // 0.71, the length of the mean gains (0.5, 0.5)
    double inEachUse = str.under(1, 1); // 0.14, since one gain is always 0.1

    assertThat(onAggregate).isCloseTo(0.71, within(0.005));
    assertThat(inEachUse).isCloseTo(0.14, within(0.005));
  }

  @Test
  void setRisk() {
    Gains gains = scale.gains(Outcomes.of(new double[] {9, 1}, new double[] {1, 9}));
    SetRisk assured = SetRisk.mvar(0.9);
    List<double[]> points = assured.points(gains); // each is met nine times in ten
    Robustness robustness = Robustness.rts(assured);

    assertThat(points).containsExactly(new double[] {0.1, 0.1});
    assertThat(robustness).hasToString("rts(mvar(0.9))");
  }

  @Test
  void preferences() {
    Preferences spread = Preferences.evenlySpread(101);
    Preferences mine = Preferences.of(new double[] {3, 1});
    double[][] weights = mine.vectors(2, Scalarisation.linear()); // {{0.75, 0.25}}

    assertThat(spread.vectors(2, Scalarisation.length())).hasDimensions(101, 2);
    assertThat(weights[0]).containsExactly(new double[] {0.75, 0.25}, ROUNDING);
  }

  @Test
  void scalarisation() {
    double[] gain = {0.8, 0.4};
    double[] weights = {0.5, 0.5};
    double[] ideal = {1, 1};
    double sum = Scalarisation.linear().value(gain, weights, ideal); // 0.6
    double shortfall = Scalarisation.chebyshev().value(gain, weights, ideal); // -0.3

    assertThat(new double[] {sum, shortfall}).containsExactly(new double[] {0.6, -0.3}, ROUNDING);
  }

  @Test
  void scorerAndIndicator() {
    // The scale maximises both objectives, from a reference of 0.
    Outcomes seesaw = Outcomes.of(new double[] {9, 1}, new double[] {1, 9});
    Outcomes steady = Outcomes.of(new double[] {4, 4}, new double[] {4, 4});
    List<Outcomes> designs = List.of(seesaw, steady);
    Scorer scorer = Scorer.of(scale, Robustness.str(Risk.worst()));
    double volume = scorer.score(Indicator.hypervolume(), designs).value(); // 16
    int best = scorer.shortlist(Indicator.hypervolume(), designs, 1).get(0).design(); // 1

    List<Indicator> indicators = List.of(Indicator.hypervolume(), Indicator.parse("igd+"));
    List<List<Score>> scores =
        scorer.compare(indicators, List.of(List.of(seesaw), List.of(steady)));
    double igdOfSteady = scores.get(1).get(1).value();

    assertThat(volume).isCloseTo(16, ROUNDING);
    assertThat(best).isEqualTo(1);
    assertThat(igdOfSteady).isZero().isLessThan(scores.get(0).get(1).value());
  }

  @Test
  void candidates() {
    List<Outcomes> designs =
        Stream.of(5.0, 8.5, 10.0).map(height -> wall.simulate(new double[] {height})).toList();
    Candidates candidates = Candidates.of(wall.scale(), designs);
    // The cheapest wall that holds four times in five.
    var requirement = new Requirement(Condition.parseAll("flood<=0"), 0.8, "cost");
    Verification verification = candidates.verify(requirement, Robustness.str(Risk.mean()));
    int chosen = verification.recommended().orElseThrow();
    Interval chance = verification.satisficing(chosen);

    // The second wall holds in 85% of the scenarios, which are too few to rule out luck.
    assertThat(verification.satisficing(1).value()).isCloseTo(0.85, within(0.01));
    assertThat(chosen).isEqualTo(2);
    assertThat(chance.low()).isGreaterThanOrEqualTo(0.8);
  }

  @Test
  void explanation() {
    Outcomes outcomes = wall.simulate(new double[] {7});
    var explanation =
        Explanation.of(wall.objectives(), outcomes, wall.uncertainty(), wall.scenarios());
    FailurePattern pattern = explanation.failures(Condition.parseAll("flood<=0"));
    Map<String, Double> indices = explanation.sensitivity("flood");

    assertThat(pattern.boxes().get(0).restrictions().get(0).parameter()).isEqualTo("river");
    assertThat(indices.get("river")).isGreaterThan(0.9);
  }

  @Test
  void priceOfRobustness() {
    double[] robust = {10};
    double[] naive = {5};
    Scenarios nominal = wall.uncertainty().nominal();
    List<PriceOfRobustness> prices =
        PriceOfRobustness.of(
            wall.scale(),
            Robustness.str(Risk.mean()),
            List.of(wall.simulate(robust), wall.simulate(naive)),
            List.of(wall.simulate(robust, nominal), wall.simulate(naive, nominal)));

    assertThat(prices.get(0).nominalLoss()).isEqualTo(5);
    assertThat(prices.get(1).riskGain().value()).isCloseTo(1.25, within(0.01));
  }

  @Test
  void constraint() {
    Constraint dry = Constraint.atMost("flood", 0).withHolds(Holds.chance(0.9));
    boolean feasible = wall.withConstraint(dry).simulate(new double[] {9.5}).isFeasible();

    assertThat(feasible).isTrue();
    assertThat(wall.withConstraint(dry).simulate(new double[] {8.5}).isFeasible()).isFalse();
  }

  @Test
  void noise() {
    UncertainProblem<double[]> problem = wall;
    Noise twoPerCent = Noise.normal(0, 0.02).relative().atBounds(Noise.AtBounds.REFLECT);
    UncertainProblem<double[]> noisy = problem.withNoise(twoPerCent);

    double[] costs = noisy.simulate(new double[] {5}).column(0);
    assertThat(Arrays.stream(costs).max().orElseThrow()).isBetween(5.2, 5.5);
  }

  @Test
  void tolerances() {
    UncertainProblem<double[]> divider =
        UncertainProblem.builder("divider")
            .variable("r1", 1, 10)
            .variable("r2", 1, 10)
            .variable("volts", 3, 5)
            .maximise("output")
            .build((x, none) -> new double[] {x[2] * x[1] / (x[0] + x[1])});
    Noise onePerCent = Noise.of(Distribution.uniform(-0.01, 0.01)).relative();
    Noise tolerances = Noise.normal(0, 0.5).and(onePerCent.on("r1", "r2"));
    UncertainProblem<double[]> noisy = divider.withNoise(tolerances);
    Correlation oneLot = Correlation.of(0.7, "noise on r1", "noise on r2");
    UncertainProblem<double[]> matched = noisy.withCorrelations(oneLot);

    assertThat(matched.uncertainty().correlations()).containsExactly(oneLot);
  }

  @Test
  void region() {
    UncertainProblem<double[]> recipe =
        UncertainProblem.builder("recipe")
            .variable("sugar", 0, 1)
            .variable("flour", 0, 1)
            .minimise("cost")
            .build((x, none) -> new double[] {x[0]});
    var mixture = new LinearConstraint(Map.of("sugar", 1.0, "flour", 1.0), 1, 1);
    Region region = recipe.withLinearConstraint(mixture).region();
    double[] design = region.nearest(new double[] {0.4, 0.8}); // {0.3, 0.7}

    assertThat(design).containsExactly(new double[] {0.3, 0.7}, ROUNDING);
  }

  @Test
  void batchSimulator() {
    UncertainProblem.Builder builder =
        UncertainProblem.builder("beam")
            .variable("depth", 0.1, 1)
            .uncertain("load")
            .minimise("sag");
    UncertainProblem<double[]> beam =
        builder.buildBatch(
            (design, scenarios) -> {
              double stiffness = Math.pow(design[0], 3); // once for the whole batch
              return Arrays.stream(scenarios)
                  .map(load -> new double[] {load[0] / stiffness})
                  .toArray(double[][]::new);
            });

    Scenarios loads = Scenarios.of(new double[][] {{1}, {2}});
    assertThat(beam.simulate(new double[] {0.5}, loads).column(0)).containsExactly(8, 16);
  }

  @Test
  void evaluator() {
    Evaluator<double[]> evaluator = Evaluator.of(wall, Budget.ofSimulations(1_000));
    Evaluation<double[]> glance = evaluator.evaluate(new double[] {7}, 0, 1, 2, 3);
    Evaluation<double[]> whole = evaluator.complete(glance); // pays for the other 124
    long left = evaluator.remaining().simulations(); // 872

    assertThat(whole.isComplete()).isTrue();
    assertThat(left).isEqualTo(872);
  }

  @Test
  void journal() {
    Map<String, double[]> responses = new ConcurrentHashMap<>();
    Journal journal =
        design ->
            new Journal.Entry() {
              @Override
              public Optional<double[]> find(double[] scenario, int number) {
                return Optional.ofNullable(responses.get(design + Arrays.toString(scenario)));
              }

              @Override
              public void keep(double[] scenario, int number, double[] outputs) {
                responses.put(design + Arrays.toString(scenario), outputs.clone());
              }

              @Override
              public void discard(double[] scenario, int number) {
                responses.remove(design + Arrays.toString(scenario));
              }
            };

    Evaluator<double[]> evaluator = Evaluator.of(wall.withJournal(journal), Budget.UNLIMITED);
    evaluator.evaluate(new double[] {7});
    evaluator.evaluate(new double[] {7});
    assertThat(evaluator.simulations()).isEqualTo(256);
    assertThat(evaluator.modelCalls()).isEqualTo(128);
  }

  @Test
  void observations() {
    double[][] rows = {{0.1, 3.0}, {0.4, 6.5}, {0.6, 7.0}, {0.9, 4.0}};
    Observations tastings = Observations.of(List.of("sugar", "taste"), rows);
    UncertainProblem<double[]> recipe =
        UncertainProblem.builder("recipe").variable("sugar", 0, 1).maximise("taste").fit(tastings);

    Outcomes sweet = recipe.simulate(new double[] {0.5});
    assertThat(Risk.mean().value(sweet.column(0), sweet.probabilities())).isBetween(5.0, 8.0);
  }

  @Test
  void sequentialMethod() {
    Observations done =
        Observations.of(
            List.of("height", "river", "wind", "cost", "flood"),
            new double[][] {
              {1, 6, 0.2, 1, 5}, {4, 7, 0.9, 4, 3}, {6, 2, 0.5, 6, 0}, {9, 8, 0.1, 9, 0}
            });
    List<double[]> next =
        SequentialMethod.strHviUcb().suggest(wall, Robustness.str(Risk.cvar(0.9)), done, 2);

    assertThat(next).hasSize(2).allSatisfy(design -> assertThat(design[0]).isBetween(0.0, 10.0));
  }
}
