package org.robustmo.indicator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;
import org.robustmo.Plain;
import org.robustmo.builtin.BuiltIns;
import org.robustmo.outcome.Outcomes;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.risk.Risk;
import org.robustmo.value.Preferences;
import org.robustmo.value.RobustValue;
import org.robustmo.value.Robustness;
import org.robustmo.value.Scalarisation;
import org.robustmo.value.internal.Envelope;
import org.robustmo.value.internal.Tour;

class PrunedPathTest {
  private static final List<String> RISKS =
      List.of(
          "mean",
          "worst",
          "best",
          "var(0.7)",
          "var(0.9)",
          "cvar(0.5)",
          "cvar(0.9)",
          "cvar(1)",
          "mean-cvar(0.8, 0.3)",
          "tv(0.2)",
          "chi2(0.5)",
          "kl(0.1)");

  private static double[][] preferences(Random random, int objectives) {
    double[][] rows = new double[300][objectives];
    for (double[] row : rows) {
      Arrays.setAll(row, m -> random.nextInt(12) == 0 ? 0 : random.nextDouble());
      row[random.nextInt(objectives)] += 0.01;
    }
    return rows;
  }

  @Property(seed = "3", tries = 300)
  @Tag("slow")
  void everyDirectionGetsThePlainLoopsLengthAndAWinnerThatAttainsIt(@ForAll long seed) {
    var random = new Random(seed);
    int objectives = 1 + random.nextInt(4);
    String order = random.nextInt(4) == 0 ? "rts" : "str";
    String risk = RISKS.get(random.nextInt(RISKS.size()));
    List<Plain.Design> designs = Plain.designs(random, objectives);
    double[][] preferences = preferences(random, objectives);
    Robustness robustness = Robustness.parse(order + "(" + risk + ")");
    List<RobustValue> values =
        Plain.outcomes(designs).stream()
            .map(
                each ->
                    robustness.valueOf(
                        Plain.identity(objectives).gains(each), Scalarisation.length()))
            .toList();
    var tour = new Tour(Preferences.of(preferences).vectors(objectives, Scalarisation.length()));

    Envelope envelope = Envelope.of(values, tour, ForkJoinPool.commonPool());

    double[] lengths = envelope.values();
    for (int k = 0; k < preferences.length; k++) {
      double[] preference = preferences[k];
      double expected = Plain.best(order, risk, designs, gain -> Plain.length(gain, preference));
      assertThat(lengths[k]).isCloseTo(expected, within(1e-10));
      assertThat(values.get(envelope.winner(k)).under(preference))
          .isCloseTo(expected, within(1e-10));
    }
  }

  @Property(seed = "4", tries = 200)
  void igdEqualsThePlainLoop(@ForAll long seed) {
    var random = new Random(seed);
    int objectives = 1 + random.nextInt(4);
    String order = random.nextInt(4) == 0 ? "rts" : "str";
    String risk = RISKS.get(random.nextInt(RISKS.size()));
    double p = List.of(0.5, 1.0, 2.0, 3.0).get(random.nextInt(4));
    double q = List.of(0.5, 1.0, 2.0).get(random.nextInt(3));
    boolean plus = random.nextBoolean();
    List<Plain.Design> designs = Plain.designs(random, objectives);
    double[][] targets =
        Stream.generate(() -> random.doubles(objectives).toArray())
            .limit(30)
            .toArray(double[][]::new);
    double sum = 0;
    for (double[] target : targets) {
      sum -=
          Plain.best(
              order,
              risk,
              designs,
              gain ->
                  -Math.pow(
                      IntStream.range(0, objectives)
                          .mapToDouble(m -> target[m] - gain[m])
                          .map(gap -> Math.pow(plus ? Math.max(gap, 0) : Math.abs(gap), p))
                          .sum(),
                      q / p));
    }

    Score score =
        Scorer.of(Plain.identity(objectives), Robustness.parse(order + "(" + risk + ")"))
            .withTargets(targets)
            .score(plus ? Indicator.igdPlus(p, q) : Indicator.igd(p, q), Plain.outcomes(designs));

    assertThat(score.value()).isCloseTo(Math.pow(sum / targets.length, 1 / q), within(1e-9));
  }

  @Property(seed = "5", tries = 100)
  @Tag("slow")
  void aRiskThatPromisesNothingIsNeverPruned(@ForAll long seed) {
    var random = new Random(seed);
    Risk spread =
        (values, probabilities) ->
            Arrays.stream(values).max().orElseThrow() - Arrays.stream(values).min().orElseThrow();
    List<Plain.Design> designs = Plain.designs(random, 2);
    double[][] preferences = preferences(random, 2);
    double sum = 0;
    for (double[] preference : preferences) {
      ToDoubleFunction<double[]> length = gain -> Plain.length(gain, preference);
      sum +=
          designs.stream()
              .mapToDouble(
                  each ->
                      Plain.value("str", "best", each, length)
                          - Plain.value("str", "worst", each, length))
              .max()
              .orElseThrow();
    }

    Scorer scorer =
        Scorer.of(Plain.identity(2), Robustness.str(spread))
            .withPreferences(Preferences.of(preferences));

    assertThat(scorer.score(Indicator.r2(), Plain.outcomes(designs)).value())
        .isCloseTo(sum / preferences.length, within(1e-10));
  }

  @Test
  void mostDesignsAreNeverEvaluatedInFull() {
    var calls = new AtomicInteger();
    Risk.Concave counted =
        (values, probabilities, worstCase) -> {
          calls.incrementAndGet();
          return ((Risk.Concave) Risk.cvar(0.9)).value(values, probabilities, worstCase);
        };
    UncertainProblem<double[]> rocket = BuiltIns.rocketInjector();
    List<Outcomes> designs =
        IntStream.range(0, 200).mapToObj(i -> rocket.simulate(rocket.space().sample(i))).toList();

    Scorer.of(rocket.scale(), Robustness.str(counted))
        .withDirections(4096)
        .score(Indicator.hypervolume(), designs);

    assertThat(calls.get()).isBetween(4096, 200 * 4096 / 10);
  }
}
