package org.robustmo.search.internal.emoa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;
import org.robustmo.Plain;
import org.robustmo.indicator.Indicator;
import org.robustmo.outcome.Outcomes;
import org.robustmo.scenario.Probabilities;
import org.robustmo.value.Preferences;
import org.robustmo.value.Robustness;
import org.robustmo.value.Scalarisation;
import org.robustmo.value.internal.Contribution;
import org.robustmo.value.internal.SetUtility;
import org.robustmo.value.internal.Tour;

class IndicatorSelectionTest {
  private static final int DIRECTIONS = 24;
  private static final List<String> RISKS =
      List.of("mean", "worst", "best", "var(0.7)", "var(0.9)", "cvar(0.5)", "cvar(0.9)");

  @Property(seed = "6", tries = 200)
  @Tag("slow")
  void theMemberThatLeavesIsAlwaysOneWhoseLossCostsLeast(@ForAll long seed) {
    var random = new Random(seed);
    int objectives = 2 + random.nextInt(3);
    int size = 1 + random.nextInt(5);
    String order = random.nextInt(4) == 0 ? "rts" : "str";
    String risk = RISKS.get(random.nextInt(RISKS.size()));
    String term = List.of("hv", "r2", "r2(linear)").get(random.nextInt(3));
    Indicator indicator = Indicator.parse(term);
    double[][] preferences =
        Preferences.evenlySpread(DIRECTIONS).vectors(objectives, indicator.scalarisation());
    ToDoubleFunction<List<Plain.Design>> worth =
        set ->
            Arrays.stream(preferences)
                .mapToDouble(
                    w ->
                        Plain.best(
                            order,
                            risk,
                            set,
                            z -> term.equals("r2(linear)") ? dot(z, w) : Plain.length(z, w)))
                .map(value -> term.equals("hv") ? Math.pow(value, objectives) : value)
                .sum();
    Robustness robustness = Robustness.parse(order + "(" + risk + ")");
    IndicatorSelection<Plain.Design> selection = selection(size, objectives, robustness, indicator);

    for (int round = 0; round < 3; round++) {
      for (Plain.Design design : Plain.designs(random, objectives)) {
        List<Plain.Design> rivals = new ArrayList<>(selection.members());
        rivals.add(design);
        Performance performance =
            Performance.of(
                Outcomes.weighted(design.rows, design.weights),
                Plain.identity(objectives),
                robustness);
        Merit merit = selection.merit(performance);
        selection.offer(design, performance);
        assertThat(selection.members().equals(rivals.subList(0, rivals.size() - 1)))
            .isEqualTo(merit.equals(Merit.NONE));

        double expected =
            rivals.size() <= size
                ? worth.applyAsDouble(rivals)
                : IntStream.range(0, rivals.size())
                    .mapToDouble(i -> worth.applyAsDouble(without(rivals, i)))
                    .max()
                    .orElseThrow();
        assertThat(selection.members()).hasSize(Math.min(size, rivals.size()));
        assertThat(worth.applyAsDouble(selection.members())).isCloseTo(expected, within(1e-9));
      }
    }
  }

  @Property(seed = "7", tries = 30)
  void inASearchForSetsTooTheMemberThatLeavesCostsLeast(@ForAll long seed) {
    var random = new Random(seed);
    int size = 1 + random.nextInt(4);
    int scenarios = 1 + random.nextInt(6);
    String risk = RISKS.get(random.nextInt(RISKS.size()));
    boolean perScenario = random.nextBoolean();
    Robustness robustness =
        Robustness.parse((perScenario ? "per-scenario(" : "front-statistic(") + risk + ")");
    double[] weights = random.doubles(scenarios, 1, 3).toArray();
    double[][] preferences =
        Preferences.evenlySpread(DIRECTIONS).vectors(2, Scalarisation.length());
    ToDoubleFunction<IntToDoubleFunction> over =
        each ->
            Plain.risk(risk, IntStream.range(0, scenarios).mapToDouble(each).toArray(), weights);
    ToDoubleFunction<List<double[][]>> worth =
        set -> {
          ToDoubleBiFunction<double[], Integer> best =
              (w, n) ->
                  set.stream().mapToDouble(rows -> Plain.length(rows[n], w)).max().orElseThrow();
          return perScenario
              ? over.applyAsDouble(
                  n ->
                      Arrays.stream(preferences)
                          .mapToDouble(w -> Math.pow(best.applyAsDouble(w, n), 2))
                          .sum())
              : Arrays.stream(preferences)
                  .mapToDouble(w -> Math.pow(over.applyAsDouble(n -> best.applyAsDouble(w, n)), 2))
                  .sum();
        };
    var selection =
        new IndicatorSelection<double[][]>(
            size,
            new SetValuation(
                Scalarisation.length(),
                preferences,
                new SetUtility(
                    robustness, Probabilities.of(weights), new Contribution(0, 2), mean -> mean)));

    for (int offered = 0; offered < 20; offered++) {
      double[][] rows =
          Stream.generate(() -> random.doubles(2, -0.3, 1).toArray())
              .limit(scenarios)
              .toArray(double[][]::new);
      List<double[][]> all = new ArrayList<>(selection.members());
      all.add(rows);
      selection.offer(
          rows, Performance.of(Outcomes.weighted(rows, weights), Plain.identity(2), robustness));
      if (all.size() > size) {
        assertThat(worth.applyAsDouble(selection.members()))
            .isCloseTo(
                IntStream.range(0, all.size())
                    .mapToDouble(i -> worth.applyAsDouble(without(all, i)))
                    .max()
                    .orElseThrow(),
                within(1e-9));
      }
    }
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(m -> a[m] * b[m]).sum();
  }

  private static <T> List<T> without(List<T> list, int position) {
    List<T> rest = new ArrayList<>(list);
    rest.remove(position);
    return rest;
  }

  private static <T> IndicatorSelection<T> selection(
      int size, int objectives, Robustness robustness, Indicator indicator) {
    Scalarisation scalarisation = indicator.scalarisation();
    return new IndicatorSelection<>(
        size,
        new Valuation.PerPreference(
            scalarisation,
            new Tour(Preferences.evenlySpread(DIRECTIONS).vectors(objectives, scalarisation)),
            Contribution.of(
                indicator.equals(Indicator.hypervolume()),
                scalarisation,
                robustness,
                Plain.identity(objectives))));
  }

  private static IndicatorSelection<String> pair() {
    return selection(2, 2, Robustness.parse("str(cvar(0.9))"), Indicator.hypervolume());
  }

  private static Performance at(double... gain) {
    return Performance.of(Outcomes.of(gain), Plain.identity(2), Robustness.parse("str(cvar(0.9))"));
  }

  private static Performance broken(double... gain) {
    return new Performance(at(gain).gains(), at(gain).robustness(), 1, List.of());
  }

  @Test
  void outsideTheReferenceTheNearestDesignsStay() {
    IndicatorSelection<String> selection = pair();
    selection.offer("far", at(-9, -9));
    selection.offer("near", at(-2, -2));
    selection.offer("middle", at(-5, -5));
    selection.offer("farther", at(-7, -7));

    assertThat(selection.members()).containsExactly("near", "middle");
  }

  @Test
  void theWorstFeasibleDesignDisplacesTheBestInfeasibleOne() {
    IndicatorSelection<String> selection = pair();
    selection.offer("good", at(0.5, 0.5));
    selection.offer("broken", broken(1, 1));
    selection.offer("poor", at(-1, -1));
    selection.offer("broken again", broken(1, 1));

    assertThat(selection.members()).containsExactly("good", "poor");
  }
}
