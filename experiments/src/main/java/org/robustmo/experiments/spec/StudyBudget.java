package org.robustmo.experiments.spec;

import static org.robustmo.experiments.key.Affects.SEARCH;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.robustmo.experiments.key.Codec;
import org.robustmo.experiments.key.Key;
import org.robustmo.experiments.key.KeyReader;
import org.robustmo.experiments.key.Keys;
import org.robustmo.experiments.key.Settings;
import org.robustmo.internal.Check;

/**
 * How much each run may spend. A problem's keys stand in place of the study's, and an algorithm's
 * population in place of both.
 *
 * @param population the population size, which is also the most designs that a final set may hold
 * @param amount the number of evaluations or of simulations
 * @param inSimulations whether the amount counts calls of the model, rather than designs
 */
public record StudyBudget(int population, long amount, boolean inSimulations) {
  /** That of a study which states none. */
  static final StudyBudget DEFAULT = new StudyBudget(100, 10_000, false);

  static final Keys KEYS = new Keys();
  static final Key<Integer> POPULATION = declare("population", Codec.whole(2, 100_000));
  static final Key<Long> EVALUATIONS =
      declare("evaluations", Codec.of(value -> (long) value.count()));
  static final Key<Long> SIMULATIONS = declare("simulations", Codec.atLeast(1));

  /** A run {@linkplain #recorded records} the budget that is in force, wherever that was stated. */
  private static <T> Key<T> declare(String name, Codec<T> codec) {
    return KEYS.add(Key.of(name, codec, SEARCH).recordedAs(unused -> Optional.empty()));
  }

  static void requireOneAmount(KeyReader keys) {
    if (keys.states(EVALUATIONS)) {
      keys.refuse(SIMULATIONS, "give either 'evaluations' or 'simulations', not both");
    }
  }

  /** This budget, with whatever the settings state in place of its own. */
  StudyBudget with(Settings stated) {
    Optional<Long> other = stated.find(SIMULATIONS).or(() -> stated.find(EVALUATIONS));
    return new StudyBudget(
        stated.find(POPULATION).orElse(population),
        other.orElse(amount),
        other.isPresent() ? stated.find(SIMULATIONS).isPresent() : inSimulations);
  }

  /** The settings, with this budget filled in. */
  Settings fill(Settings settings) {
    return settings
        .with(POPULATION, population)
        .with(inSimulations ? SIMULATIONS : EVALUATIONS, amount);
  }

  Map<String, String> recorded() {
    return new TreeMap<>(
        Map.of(POPULATION.name(), Integer.toString(population), key(), Long.toString(amount)));
  }

  /** The study key that holds the amount. */
  public String key() {
    return (inSimulations ? SIMULATIONS : EVALUATIONS).name();
  }

  /** The evaluations allowed, rounded down to whole generations so that algorithms get the same. */
  public int evaluations(int simulationsEach) {
    long affordable = inSimulations ? amount / simulationsEach : amount;
    Check.that(
        affordable >= population,
        "'%s: %d' pays for %d designs, which is less than one population of %d",
        key(),
        amount,
        affordable,
        population);
    return (int) (Math.min(affordable, Integer.MAX_VALUE) / population * population);
  }
}
