package org.robustmo.decision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.risk.Risk;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Sampling;
import org.robustmo.scenario.Scenarios;
import org.robustmo.scenario.Uncertainty;
import org.robustmo.value.Robustness;

class ExplanationTest {
  private static final List<Objective> Y = List.of(Objective.minimise("y"));
  private static final List<Condition> SOUND = Condition.parseAll("y<0.5");

  private static Uncertainty parameters(int count) {
    return Uncertainty.of(
        IntStream.range(0, count)
            .mapToObj(d -> Uncertainty.none().with("x" + d, Distribution.uniform(0, 1)))
            .toList());
  }

  private static Explanation explained(
      Uncertainty uncertainty, Scenarios scenarios, ToDoubleFunction<double[]> model) {
    double[] y =
        IntStream.range(0, scenarios.size())
            .mapToDouble(n -> model.applyAsDouble(scenarios.get(n)))
            .toArray();
    return Explanation.of(
        Y,
        Outcomes.ofColumns(new double[][] {y}, scenarios.probabilities()),
        uncertainty,
        scenarios);
  }

  private static FailurePattern failures(
      int count, int size, long seed, Predicate<double[]> fails) {
    Uncertainty uncertainty = parameters(count);
    return explained(
            uncertainty,
            uncertainty.draw(Sampling.random(size).withSeed(seed)),
            x -> fails.test(x) ? 1 : 0)
        .failures(SOUND);
  }

  private static FailureBox.Restriction on(FailureBox box, String parameter) {
    return box.restrictions().stream()
        .filter(each -> each.parameter().equals(parameter))
        .findFirst()
        .orElseThrow();
  }

  @Property(seed = "31", tries = 30)
  void aPlantedBoxIsRecoveredAmongIrrelevantParametersAndNoise(@ForAll long seed) {
    var random = new Random(seed);
    FailurePattern pattern =
        failures(
            10,
            3000,
            seed,
            x -> random.nextDouble() < (x[2] < 0.4 && x[7] > 0.3 && x[7] < 0.8 ? 0.9 : 0.02));

    assertThat(pattern.boxes()).hasSize(1);
    FailureBox box = pattern.boxes().get(0);
    assertThat(box.restrictions())
        .extracting(FailureBox.Restriction::parameter)
        .containsExactlyInAnyOrder("x2", "x7");
    assertThat(on(box, "x2").min()).isNegative().isInfinite();
    assertThat(new double[] {on(box, "x2").max(), on(box, "x7").min(), on(box, "x7").max()})
        .containsExactly(new double[] {0.4, 0.3, 0.8}, within(0.02));
    assertThat(box.density()).isCloseTo(0.9, within(0.08));
    assertThat(box.coverage()).isCloseTo(0.18 / 0.196, within(0.08));
    assertThat(pattern.heldOut()).isEqualTo(1000);
  }

  @ParameterizedTest
  @CsvSource({"30, 3, 0.5", "100, 6, 0.3", "200, 20, 0.1", "1000, 10, 0.03", "1000, 10, 0.4"})
  @Tag("slow")
  void pureNoiseSeldomGivesABox(int size, int count, double rate) {
    var random = new Random(1);
    assertThat(
            IntStream.range(0, 100)
                .filter(
                    seed ->
                        !failures(count, size, seed, x -> random.nextDouble() < rate)
                            .boxes()
                            .isEmpty())
                .count())
        .isLessThanOrEqualTo(5);
  }

  @Test
  void failuresAtBothEndsOfARangeGiveTwoBoxes() {
    assertThat(failures(5, 2000, 1, x -> Math.abs(x[1] - 0.5) > 0.3).boxes())
        .hasSize(2)
        .allSatisfy(
            box -> {
              assertThat(box.restrictions())
                  .singleElement()
                  .asString()
                  .matches("x1 (< 0\\.(2|20\\d*|19\\d*)|> 0\\.(8|80\\d*|79\\d*))");
              assertThat(box.coverage()).isCloseTo(0.5, within(0.1));
            });
  }

  @Test
  void aDesignThatNeverOrAlwaysFailsHasNoBox() {
    assertThat(failures(2, 100, 1, x -> false))
        .matches(each -> each.boxes().isEmpty() && each.probability().value() == 0);
    assertThat(failures(2, 100, 1, x -> true))
        .matches(each -> each.boxes().isEmpty() && each.probability().value() == 1);
  }

  @Test
  void labelsHaveNoOrderAndWeightsCount() {
    Uncertainty uncertainty =
        parameters(2).withCategorical("soil", List.of("clay", "loam", "peat", "sand"));
    Scenarios drawn = uncertainty.draw(Sampling.random(150));
    double[][] rows =
        IntStream.range(0, drawn.size()).mapToObj(drawn::get).toArray(double[][]::new);
    // One failure outside the box has a ninth of the weight of all those in it.
    Predicate<double[]> inBox = x -> x[2] == 0 || x[2] == 2;
    double[] odd = Arrays.stream(rows).filter(inBox.negate()).findFirst().orElseThrow();
    long inside = Arrays.stream(rows).filter(inBox).count();
    double[] weights =
        Arrays.stream(rows)
            .mapToDouble(row -> Arrays.equals(row, odd) ? inside / 9.0 : 1)
            .toArray();
    Scenarios few = Scenarios.of(rows, weights);
    FailurePattern pattern =
        explained(uncertainty, few, x -> inBox.test(x) || Arrays.equals(x, odd) ? 1 : 0)
            .failures(SOUND);

    assertThat(pattern.boxes())
        .singleElement()
        .satisfies(
            box ->
                assertThat(box.restrictions())
                    .singleElement()
                    .hasToString("soil is 'clay' or 'peat'"));
    assertThat(pattern.probability().value())
        .isCloseTo((inside + inside / 9.0) / (149 + inside / 9.0), within(1e-12));
  }

  private static double ishigami(double[] x) {
    double[] angles = Arrays.stream(x).map(share -> Math.PI * (2 * share - 1)).toArray();
    return Math.sin(angles[0]) * (1 + 0.1 * Math.pow(angles[2], 4))
        + 7 * Math.pow(Math.sin(angles[1]), 2);
  }

  private static final double[] ISHIGAMI = {0.3139, 0.4424, 0};

  @ParameterizedTest
  @CsvSource({"sobol, 1024", "lhs, 5000", "random, 10000", "grid, 41"})
  void ishigamisIndicesAreReached(String method, int count) {
    Map<String, Double> indices =
        explained(
                parameters(3),
                parameters(3).draw(Sampling.named(method, count)),
                ExplanationTest::ishigami)
            .sensitivity("y");
    assertThat(indices.values().stream().mapToDouble(Double::doubleValue).toArray())
        .containsExactly(ISHIGAMI, within(0.03));
  }

  @Test
  @Tag("slow")
  void theIndicesIntervalsCoverTheTruth() {
    int covered = 0;
    double width = 0;
    for (int seed = 0; seed < 100; seed++) {
      Map<String, Interval> indices =
          explained(
                  parameters(3),
                  parameters(3).draw(Sampling.random(600).withSeed(seed)),
                  ExplanationTest::ishigami)
              .sensitivityIntervals("y");
      for (int d = 0; d < 2; d++) {
        Interval index = indices.get("x" + d);
        covered += index.low() <= ISHIGAMI[d] && ISHIGAMI[d] <= index.high() ? 1 : 0;
        width += (index.high() - index.low()) / 200;
      }
    }
    assertThat(covered).isGreaterThanOrEqualTo(184);
    assertThat(width).isLessThan(0.16);
  }

  @Test
  void onAWeightedGridTheIndicesAreExact() {
    Uncertainty uncertainty = Uncertainty.none().with("a").withCategorical("b", List.of("p", "q"));
    // The variances are 3 / 16 for a, and 1 for 2 b.
    Scenarios grid =
        Scenarios.of(new double[][] {{0, 0}, {0, 1}, {1, 0}, {1, 1}}, new double[] {3, 3, 1, 1});

    assertThat(explained(uncertainty, grid, x -> x[0] + 2 * x[1]).sensitivity("y").get("a"))
        .isCloseTo(3.0 / 19, within(1e-12));
    assertThat(explained(uncertainty, grid, x -> 0.1).sensitivity("y").get("a")).isNaN();
  }

  @Test
  void theManualsExampleChoosesTheLowestWallThatIsSafeEnough() {
    var wall =
        UncertainProblem.builder("wall")
            .variable("height", 0, 1)
            .uncertain("wind", Distribution.uniform(0, 1))
            .uncertain("water", Distribution.uniform(0, 1))
            .minimise("cost")
            .minimise("flood")
            .build((x, scenario) -> new double[] {x[0], Math.max(0, scenario[1] - x[0])})
            .withScenarios(Sampling.sobol(512));
    List<Outcomes> designs =
        DoubleStream.of(1, 0.75, 0.875)
            .mapToObj(height -> wall.simulate(new double[] {height}))
            .toList();
    Robustness robustness = Robustness.rts(Risk.mean());

    var requirement = new Requirement(Condition.parseAll("flood<=0"), 0.8, "cost");
    Candidates candidates = Candidates.of(wall.scale(), designs);
    Verification verification = candidates.verify(requirement, robustness);
    int chosen = verification.recommended().orElseThrow();
    Interval chance = verification.satisficing(chosen);
    var explanation =
        Explanation.of(
            wall.objectives(), designs.get(chosen), wall.uncertainty(), wall.scenarios());
    List<FailureBox> boxes = explanation.failures(requirement.conditions()).boxes();
    Map<String, Double> indices = explanation.sensitivity("flood");

    assertThat(chosen).isEqualTo(2);
    assertThat(chance.value()).isEqualTo(0.875);
    assertThat(on(boxes.get(0), "water").min()).isCloseTo(0.875, within(0.01));
    assertThat(indices.get("water")).isGreaterThan(0.8);
  }
}
