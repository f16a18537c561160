package org.robustmo.experiments.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.robustmo.experiments.yaml.Yaml;

/**
 * The keys {@code population}, {@code evaluations} and {@code simulations}, as a study or one of
 * its problems states them.
 *
 * @param amount the number of evaluations or of simulations
 */
record BudgetKeys(Optional<Integer> population, Optional<Long> amount, boolean inSimulations) {
  static final String POPULATION = "population";
  static final List<String> KEYS = List.of(POPULATION, "evaluations", "simulations");
  private static final int MAX_POPULATION = 100_000;

  static BudgetKeys read(Yaml yaml) {
    Optional<Integer> population = yaml.find(POPULATION).map(BudgetKeys::population);
    Optional<Yaml> simulations = yaml.find("simulations");
    Optional<Yaml> evaluations = yaml.find("evaluations");
    if (simulations.isPresent() && evaluations.isPresent()) {
      throw simulations.get().error("give either 'evaluations' or 'simulations', not both");
    }
    return new BudgetKeys(
        population,
        simulations
            .map(value -> value.whole(1, Long.MAX_VALUE))
            .or(() -> evaluations.map(value -> (long) value.count())),
        simulations.isPresent());
  }

  static int population(Yaml value) {
    return (int) value.whole(2, MAX_POPULATION);
  }

  /** The budget, with whatever is stated here in place of its own. */
  StudyBudget over(StudyBudget budget) {
    return new StudyBudget(
        population.orElse(budget.population()),
        amount.orElse(budget.amount()),
        amount.isPresent() ? inSimulations : budget.inSimulations());
  }

  void save(Map<String, Object> keys) {
    population.ifPresent(size -> keys.put(POPULATION, size));
    amount.ifPresent(stated -> keys.put(inSimulations ? "simulations" : "evaluations", stated));
  }
}
