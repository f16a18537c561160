package org.robustmo.experiments.spec;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.robustmo.experiments.key.Affects;
import org.robustmo.experiments.key.Settings;
import org.robustmo.internal.math.Seeds;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Probabilities;
import org.robustmo.scenario.Sampling;
import org.robustmo.scenario.Scenarios;

/** The value of {@code scenarios} or {@code holdout}: a way to draw them, or those of a file. */
sealed interface ScenarioSpec {
  /** The keys that state them. */
  Settings settings();

  /** The problem with these as its search scenarios, in the study's first seed. */
  UncertainProblem<?> applyTo(UncertainProblem<?> problem);

  /** How those of this seed are drawn, unless they are in a file. */
  Optional<Sampling> sampling(int seed);

  /** Whether each seed has a draw of its own, given a holdout to compare runs in. */
  boolean variesBySeed();

  /**
   * How those of this seed stand among a run's settings. A file counts by its values, wherever it
   * is.
   *
   * @param weightNames the other weights that the run searches by
   */
  String recorded(int seed, List<String> weightNames);

  /**
   * Scenarios that are drawn. With a draw for each seed, a study's tests cover the luck of the draw
   * too.
   *
   * @param sharedSeed that of the one draw of all runs, if it is stated
   */
  record Drawn(Sampling method, Optional<Long> sharedSeed) implements ScenarioSpec {
    /** The numbers of later draws start in a range that is clear of a holdout's. */
    private static final int LEAST_NUMBER = 1 << 29;

    /**
     * The same scenarios under numbers that no other draw has, so that a seeded simulator has other
     * luck.
     */
    static Sampling renumbered(Sampling sampling) {
      return sampling.numberedFrom(
          LEAST_NUMBER + Math.floorMod(Seeds.derive(sampling.seed(), 0), LEAST_NUMBER / 2));
    }

    private Sampling of(int seed) {
      return sharedSeed.isPresent() || seed == 1
          ? method.withSeed(sharedSeed.orElse(1L))
          : renumbered(method.withSeed(seed));
    }

    @Override
    public Settings settings() {
      return ScenarioReader.written(method, sharedSeed);
    }

    @Override
    public UncertainProblem<?> applyTo(UncertainProblem<?> problem) {
      return problem.withScenarios(of(1));
    }

    @Override
    public Optional<Sampling> sampling(int seed) {
      return Optional.of(of(seed));
    }

    @Override
    public boolean variesBySeed() {
      return sharedSeed.isEmpty();
    }

    @Override
    public String recorded(int seed, List<String> weightNames) {
      return Settings.text(
          ScenarioReader.written(method, Optional.of(of(seed).seed())), Affects.OUTCOMES);
    }
  }

  /** The scenarios of a file. */
  final class Listed implements ScenarioSpec {
    private final Scenarios scenarios;
    private final Settings settings;

    /** By the names of the other weights. Every run's settings ask for one. */
    private final Map<List<String>, String> digests = new ConcurrentHashMap<>();

    Listed(Scenarios scenarios, Settings settings) {
      this.scenarios = scenarios;
      this.settings = settings;
    }

    Scenarios scenarios() {
      return scenarios;
    }

    @Override
    public Settings settings() {
      return settings;
    }

    @Override
    public UncertainProblem<?> applyTo(UncertainProblem<?> problem) {
      return problem.withScenarios(scenarios);
    }

    @Override
    public Optional<Sampling> sampling(int seed) {
      return Optional.empty();
    }

    @Override
    public boolean variesBySeed() {
      return false;
    }

    @Override
    public String recorded(int seed, List<String> weightNames) {
      return digests.computeIfAbsent(weightNames, this::digest);
    }

    private String digest(List<String> weightNames) {
      Probabilities probabilities = scenarios.probabilities();
      long digest =
          Stream.of(
                  IntStream.range(0, scenarios.size()).mapToObj(scenarios::get),
                  Stream.of(
                      IntStream.range(0, scenarios.size()).mapToDouble(scenarios::number).toArray(),
                      probabilities.toArray()),
                  weightNames.stream().map(probabilities::alternative))
              .flatMap(part -> part)
              .flatMapToDouble(Arrays::stream)
              .mapToLong(value -> Double.doubleToLongBits(value + 0.0))
              .reduce(0, Seeds::derive);
      return scenarios.size() + RunSettings.SCENARIO_FILE + Long.toHexString(digest);
    }
  }
}
