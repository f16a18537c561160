package org.robustmo.experiments.framework.jmetal;

import java.util.Comparator;
import org.uma.jmetal.algorithm.multiobjective.pesa2.util.AdaptiveGridArchive;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.comparator.dominanceComparator.impl.DominanceWithConstraintsComparator;

/**
 * An adaptive grid archive with the rule of Knowles and Corne (2000): once it is full, a newcomer
 * that dominates no member gets in only if it relieves the crowding. jMetal's lets in nearly every
 * one and drops an old member for it, and so forgets what it has found.
 */
@SuppressWarnings("serial") // Serializable only because jMetal's interface is.
final class GridArchive<S extends Solution<?>> extends AdaptiveGridArchive<S> {
  private final Comparator<S> dominance = new DominanceWithConstraintsComparator<>();

  GridArchive(int size, int bisections, int objectives) {
    super(size, bisections, objectives);
  }

  @Override
  public boolean add(S solution) {
    if (size() < maximumSize()
        || solutions().stream().anyMatch(member -> dominance.compare(solution, member) < 0)) {
      return super.add(solution);
    }
    int cell = getGrid().location(solution);
    int mostCrowded = getGrid().getLocationDensity(getGrid().getMostPopulatedHypercube());
    // One beyond the grid extends the front.
    return (cell < 0 || getGrid().getLocationDensity(cell) + 1 < mostCrowded)
        && super.add(solution);
  }
}
