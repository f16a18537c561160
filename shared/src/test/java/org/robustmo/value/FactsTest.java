package org.robustmo.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.robustmo.Plain;
import org.robustmo.decision.Candidates;
import org.robustmo.decision.FrontPoint;
import org.robustmo.indicator.Indicator;
import org.robustmo.indicator.Score;
import org.robustmo.indicator.Scorer;
import org.robustmo.outcome.Gains;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.risk.Risk;

/** Identities and inequalities that follow from the definitions. */
class FactsTest {
  private static final List<String> SCALARISATIONS =
      List.of("length", "linear", "chebyshev", "chebyshev(0.05)", "lp(3)", "lp(2,2)");
  private static final List<String> RISKS =
      List.of(
          "mean",
          "worst",
          "best",
          "var(0.7)",
          "cvar(0.6)",
          "mean-cvar(0.8,0.5)",
          "tv(0.2)",
          "chi2(0.5)",
          "kl(0.3)");

  /** Random designs in one to three objectives, and one preference. */
  private static final class Case {
    final Random random;
    final int objectives;
    final List<Plain.Design> designs;
    final Gains gains;
    final double[] preference;
    final String risk;

    Case(long seed) {
      random = new Random(seed);
      objectives = 1 + random.nextInt(3);
      designs = Plain.designs(random, objectives);
      gains = Plain.identity(objectives).gains(Plain.outcomes(designs).get(0));
      preference = random.doubles(objectives, 0.05, 1).toArray();
      risk = RISKS.get(random.nextInt(RISKS.size()));
    }

    double value(String robustness, String scalarisation) {
      return Robustness.parse(robustness)
          .valueOf(gains, Scalarisation.parse(scalarisation))
          .under(preference);
    }

    /** From the listed set, without any short cut. */
    double bestLength(SetRisk risk) {
      return risk.points(gains).stream()
          .mapToDouble(point -> Plain.length(point, preference))
          .max()
          .orElseThrow();
    }
  }

  @Property(seed = "11", tries = 200)
  void strOfBestIsRtsOfIdentityAndMeansAgreeUnderLinear(@ForAll long seed) {
    var c = new Case(seed);
    SCALARISATIONS.forEach(
        each ->
            assertThat(c.value("str(best)", each))
                .isCloseTo(c.value("rts(identity)", each), within(1e-12)));
    assertThat(c.value("str(mean)", "linear"))
        .isCloseTo(c.value("rts(mean)", "linear"), within(1e-12));
  }

  @Property(seed = "12", tries = 100)
  void underLengthEachStrHasAnEqualRts(@ForAll long seed) {
    var c = new Case(seed);
    assertThat(c.value("str(worst)", "length"))
        .isCloseTo(c.value("rts(worst)", "length"), within(1e-12));
    assertThat(c.value("str(var(0.6))", "length"))
        .isCloseTo(c.bestLength(SetRisk.mvar(0.6)), within(1e-12));
    double str = c.value("str(" + c.risk + ")", "length");
    assertThat(c.value("rts(statistic(" + c.risk + "))", "length")).isCloseTo(str, within(1e-12));
    assertThat(c.bestLength(SetRisk.statistic(Risk.parse(c.risk))))
        .isBetween(0.85 * str - 0.02, str + 1e-9);
  }

  @Property(seed = "13", tries = 200)
  void theGapBetweenBestAndWorstGrowsFromFrontStatisticToStrToRts(@ForAll long seed) {
    var random = new Random(seed);
    List<Outcomes> designs =
        Stream.generate(
                () ->
                    Outcomes.of(
                        Stream.generate(() -> random.doubles(2, -0.1, 1).toArray())
                            .limit(4)
                            .toArray(double[][]::new)))
            .limit(5)
            .toList();
    Candidates candidates = Candidates.of(Plain.identity(2), designs);
    Preferences direction = Preferences.of(random.doubles(2, 0.05, 1).toArray());
    ToDoubleFunction<Function<Risk, List<FrontPoint>>> gap =
        front ->
            front.apply(Risk.best()).get(0).values().get(0)
                - front.apply(Risk.worst()).get(0).values().get(0);

    assertThat(gap.applyAsDouble(risk -> candidates.front(Robustness.str(risk), direction)))
        .isBetween(
            gap.applyAsDouble(risk -> candidates.frontStatistic(risk, direction)) - 1e-12,
            gap.applyAsDouble(risk -> candidates.front(Robustness.rts(risk), direction)) + 1e-12);
  }

  @Property(seed = "14", tries = 300)
  void insideTheReferenceStrIsAtMostRts(@ForAll long seed) {
    var c = new Case(seed);
    Gains inside =
        c.gains.withPoints(
            SetRisk.identity().points(c.gains).stream()
                .map(row -> Arrays.stream(row).map(Math::exp).toArray())
                .toArray(double[][]::new));
    assertThat(
            Robustness.str(Risk.parse(c.risk))
                .valueOf(inside, Scalarisation.length())
                .under(c.preference))
        .isLessThan(
            Robustness.rts(Risk.parse(c.risk))
                    .valueOf(inside, Scalarisation.length())
                    .under(c.preference)
                + 1e-10);
  }

  @Property(seed = "15", tries = 40)
  void withOneScenarioEveryIndicatorIsTheOrdinaryOne(@ForAll long seed) {
    var c = new Case(seed);
    List<double[]> points = c.designs.stream().map(design -> design.rows[0]).toList();
    double total = Arrays.stream(c.preference).sum();
    double r2 =
        points.stream()
            .mapToDouble(
                z ->
                    IntStream.range(0, z.length)
                        .mapToDouble(m -> c.preference[m] / total * (1 - z[m]))
                        .max()
                        .orElseThrow())
            .min()
            .orElseThrow();
    double igd =
        points.stream()
            .mapToDouble(z -> org.apache.commons.math3.util.MathArrays.distance(z, c.preference))
            .min()
            .orElseThrow();
    for (String robustness :
        List.of(
            "str(" + c.risk + ")",
            "rts(" + c.risk + ")",
            "rts(identity)",
            "rts(mvar(0.9))",
            "rts(dr(tv(0.2)))")) {
      List<Score> scores =
          Scorer.of(Plain.identity(c.objectives), Robustness.parse(robustness))
              .withPreferences(Preferences.of(c.preference))
              .withTargets(c.preference)
              .compare(
                  List.of(
                      Indicator.hypervolume(),
                      Indicator.r2(Scalarisation.chebyshev()),
                      Indicator.igd()),
                  List.of(points.stream().map(point -> Outcomes.of(point)).toList()))
              .get(0);
      assertThat(scores.stream().mapToDouble(Score::value).toArray())
          .as(robustness)
          .containsExactly(new double[] {Plain.volume(points), -r2, igd}, within(1e-10));
    }
  }

  @Property(seed = "16", tries = 30)
  void hypervolumeScalesWithTheUnitsAndIgnoresOrder(@ForAll long seed) {
    var c = new Case(seed);
    List<Outcomes> other = new ArrayList<>();
    for (Plain.Design design : c.designs) {
      int last = design.rows.length - 1;
      double[][] rows =
          IntStream.rangeClosed(0, last)
              .mapToObj(
                  n ->
                      IntStream.range(0, c.objectives)
                          .mapToDouble(m -> design.rows[last - n][m] * Math.pow(1000, m))
                          .toArray())
              .toArray(double[][]::new);
      other.add(
          0,
          Outcomes.weighted(
              rows,
              IntStream.rangeClosed(0, last).mapToDouble(n -> design.weights[last - n]).toArray()));
    }
    double[] units = IntStream.range(0, c.objectives).mapToDouble(m -> Math.pow(1000, m)).toArray();
    BiFunction<Scale, List<Outcomes>, Double> volume =
        (scale, set) ->
            Scorer.of(scale, Robustness.str(Risk.parse(c.risk)))
                .withDirections(256)
                .score(Indicator.hypervolume(), set)
                .value();

    assertThat(
            volume.apply(
                    Scale.of(
                        Plain.identity(c.objectives).objectives(), new double[c.objectives], units),
                    other)
                / Arrays.stream(units).reduce(1, (a, b) -> a * b))
        .isCloseTo(
            volume.apply(Plain.identity(c.objectives), Plain.outcomes(c.designs)), within(1e-9));
  }

  @Property(seed = "17", tries = 150)
  void prunedR2EqualsTheBestOfEachDesignsOwnValue(@ForAll long seed) {
    var c = new Case(seed);
    Robustness robustness =
        Robustness.parse(c.random.nextInt(5) == 0 ? "rts(mvar(0.6))" : "str(" + c.risk + ")");
    Scalarisation scalarisation =
        Scalarisation.parse(SCALARISATIONS.get(c.random.nextInt(SCALARISATIONS.size())));
    double[][] preferences =
        Stream.generate(() -> c.random.doubles(c.objectives).toArray())
            .limit(60)
            .toArray(double[][]::new);
    List<RobustValue> values =
        Plain.outcomes(c.designs).stream()
            .map(
                each -> robustness.valueOf(Plain.identity(c.objectives).gains(each), scalarisation))
            .toList();

    assertThat(
            Scorer.of(Plain.identity(c.objectives), robustness)
                .withPreferences(Preferences.of(preferences))
                .score(Indicator.r2(scalarisation), Plain.outcomes(c.designs))
                .value())
        .isCloseTo(
            Arrays.stream(preferences)
                .mapToDouble(
                    w -> values.stream().mapToDouble(value -> value.under(w)).max().orElseThrow())
                .average()
                .orElseThrow(),
            within(1e-9));
  }
}
