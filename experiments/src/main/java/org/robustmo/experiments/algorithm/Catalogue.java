package org.robustmo.experiments.algorithm;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.text.Choices;
import org.robustmo.search.internal.OwnAlgorithm;

/**
 * The algorithms that a study can name in one framework: {@linkplain OwnAlgorithm#ALL RobustMO's
 * own}, which every framework has, and that framework's stock ones. Names ignore case and
 * punctuation, so NSGA-II is NSGAII.
 *
 * @param <F> what makes a stock algorithm in that framework
 */
public record Catalogue<F>(List<Entry<F>> stock) {
  /**
   * A stock algorithm.
   *
   * @param plansByItsBudget whether its steps depend on how much of the budget is left
   * @param isSteadyState whether it needs each child's objectives before it breeds the next
   */
  public record Entry<F>(
      String name, F factory, List<Limit> limits, boolean plansByItsBudget, boolean isSteadyState) {
    /** The same entry, for an algorithm that a larger budget takes another way. */
    public Entry<F> planningByItsBudget() {
      return new Entry<>(name, factory, limits, true, isSteadyState);
    }

    /** Its factory, if the search is within its limits. */
    public F factoryFor(Limit.Shape shape) {
      limits.forEach(limit -> limit.require(name, shape));
      return factory;
    }
  }

  /** An entry with these limits. */
  public static <F> Entry<F> entry(String name, F factory, Limit... limits) {
    return new Entry<>(name, factory, List.of(limits), false, false);
  }

  /** The same, for a steady-state algorithm. */
  public static <F> Entry<F> steadyState(String name, F factory, Limit... limits) {
    return new Entry<>(name, factory, List.of(limits), false, true);
  }

  /** Every name, ours first. */
  public List<String> names() {
    return Stream.concat(
            OwnAlgorithm.ALL.stream().map(OwnAlgorithm::name), stock.stream().map(Entry::name))
        .toList();
  }

  /** The stock algorithm with this name. */
  public Optional<Entry<F>> find(String name) {
    return stock.stream().filter(entry -> Choices.areAlike(entry.name(), name)).findFirst();
  }

  /** The refusal of a name that nothing offers. */
  public InvalidInputException unknown(String name) {
    return Choices.unknown("algorithm", name, names());
  }

  /** Whether the stock algorithm with this name plans by its budget. */
  public boolean plansByItsBudget(String name) {
    return find(name).filter(Entry::plansByItsBudget).isPresent();
  }
}
