package org.robustmo.experiments.spec;

import static org.robustmo.experiments.key.Affects.NOTHING;
import static org.robustmo.experiments.key.Affects.SCORING;
import static org.robustmo.experiments.key.Affects.SEARCH;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.robustmo.experiments.key.Codec;
import org.robustmo.experiments.key.Key;
import org.robustmo.experiments.key.Keys;
import org.robustmo.experiments.layout.Format;
import org.robustmo.experiments.yaml.Yaml;
import org.robustmo.indicator.Indicator;
import org.robustmo.internal.Check;
import org.robustmo.risk.Risk;
import org.robustmo.value.Robustness;

/** The keys at the top of a study file. */
public final class StudyKeys {
  /** The robustness of a study or a table that states none. */
  public static final Robustness DEFAULT_ROBUSTNESS = Robustness.str(Risk.cvar(0.9));

  /** The indicators of a study or a table that states none. */
  public static final List<Indicator> DEFAULT_INDICATORS =
      List.of(Indicator.hypervolume(), Indicator.r2(), Indicator.igdPlus());

  static final int MOST_SEEDS = 100_000;
  private static final int MOST_LEVELS = 10;

  static final Keys ALL = new Keys();

  static final Key<Integer> FORMAT =
      ALL.add(Key.of(Format.KEY, Codec.of(Yaml::count), NOTHING).filledWith(Format.VERSION));

  // Each run records the keys of its own problem and algorithm.
  static final Key<List<ProblemSpec>> PROBLEMS =
      ALL.add("problems", Codec.writtenAs(ProblemSpec::settings).list(), NOTHING);
  static final Key<List<Robustness>> ROBUSTNESS =
      ALL.add(
          Key.of("robustness", distinct(Robustness::parse), SCORING)
              .filledWith(List.of(DEFAULT_ROBUSTNESS)));
  static final Key<FrameworkName> FRAMEWORK =
      ALL.add("framework", Codec.term(FrameworkName::parse), SEARCH);
  static final Key<List<AlgorithmSpec>> ALGORITHMS =
      ALL.add(
          Key.of("algorithms", Codec.writtenAs(AlgorithmSpec::settings).list(), NOTHING)
              .byDefault(List.of()));

  static {
    List.of(StudyBudget.POPULATION, StudyBudget.EVALUATIONS, StudyBudget.SIMULATIONS)
        .forEach(ALL::add);
  }

  /** The calls that {@code optimise} may make in all. */
  static final Key<Integer> BUDGET =
      ALL.add("budget", Codec.whole(1, (int) StudySpec.MOST_CALLS), NOTHING);

  static final Key<Integer> SEEDS =
      ALL.add(Key.of("seeds", Codec.whole(1, MOST_SEEDS), NOTHING).filledWith(10));
  static final Key<List<Indicator>> INDICATORS =
      ALL.add(
          Key.of("indicators", distinct(Indicator::parse), SCORING).filledWith(DEFAULT_INDICATORS));
  static final Key<String> SCORED =
      ALL.add(
          Key.of("scored", Codec.oneOf("value of 'scored'", "final", "all"), SEARCH)
              .filledWith("final"));
  static final Key<Snapshots> SNAPSHOTS =
      ALL.add(
          Key.of("snapshots", new Codec<>(Snapshots::read, Snapshots::written), SCORING)
              .byDefault(Snapshots.WHERE_CHEAP));
  static final Key<String> CONTROL = ALL.add("control", Codec.TEXT, SCORING);
  static final Key<String> TABLE =
      ALL.add(
          Key.of("table", Codec.oneOf("value of 'table'", "median", "mean"), SCORING)
              .byDefault("median"));
  static final Key<List<Double>> TARGET_LEVELS =
      ALL.add(
          Key.of("target-levels", Codec.of(StudyKeys::levels), SCORING)
              .byDefault(List.of(0.9, 0.95, 0.99)));

  private StudyKeys() {}

  private static <T> Codec<List<T>> distinct(Function<String, T> parser) {
    return new Codec<>(
        value -> value.terms(parser).stream().distinct().toList(), Codec.terms(parser).writer());
  }

  private static List<Double> levels(Yaml value) {
    List<Double> levels = Arrays.stream(value.numbers()).distinct().boxed().toList();
    Check.that(
        !levels.isEmpty()
            && levels.size() <= MOST_LEVELS
            && levels.stream().allMatch(level -> level > 0 && level <= 1),
        "'target-levels' needs 1 to %d shares above 0 and up to 1, as in [0.9, 0.99]",
        MOST_LEVELS);
    return levels;
  }
}
