package org.robustmo.jmetal;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.binarysolution.impl.DefaultBinarySolution;
import org.uma.jmetal.solution.compositesolution.CompositeSolution;
import org.uma.jmetal.solution.doublesolution.impl.DefaultDoubleSolution;
import org.uma.jmetal.solution.integersolution.impl.DefaultIntegerSolution;
import org.uma.jmetal.solution.permutationsolution.impl.IntegerPermutationSolution;
import org.uma.jmetal.util.bounds.Bounds;

/**
 * Every encoding at once: two reals, an integer, four bits and an order. It vandalises its input.
 */
final class Mixed implements Problem<CompositeSolution> {
  private static final long serialVersionUID = 1L;

  @Override
  public int numberOfVariables() {
    return 4;
  }

  @Override
  public int numberOfObjectives() {
    return 2;
  }

  @Override
  public int numberOfConstraints() {
    return 1;
  }

  @Override
  public String name() {
    return "Mixed";
  }

  @Override
  public CompositeSolution createSolution() {
    return new CompositeSolution(
        List.of(
            new DefaultDoubleSolution(Collections.nCopies(2, Bounds.create(0.0, 1.0)), 2, 1),
            new DefaultIntegerSolution(List.of(Bounds.create(-3, 9)), 2, 1),
            new DefaultBinarySolution(List.of(4), 2, 1),
            new IntegerPermutationSolution(8, 2, 1)));
  }

  @Override
  public CompositeSolution evaluate(CompositeSolution solution) {
    List<?> reals = solution.variables().get(0).variables();
    var bits = (BitSet) solution.variables().get(2).variables().get(0);
    List<?> order = solution.variables().get(3).variables();
    solution.objectives()[0] = (Double) reals.get(0) + (Integer) order.get(0);
    solution.objectives()[1] =
        (Integer) solution.variables().get(1).variables().get(0) + bits.cardinality();
    solution.constraints()[0] = (Double) reals.get(0) - (Double) reals.get(1);
    bits.flip(0);
    Collections.reverse(order);
    return solution;
  }
}
