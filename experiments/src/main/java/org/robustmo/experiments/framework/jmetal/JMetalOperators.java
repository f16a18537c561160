package org.robustmo.experiments.framework.jmetal;

import java.util.List;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.AlgorithmProperties;
import org.uma.jmetal.operator.crossover.CrossoverOperator;
import org.uma.jmetal.operator.crossover.impl.CompositeCrossover;
import org.uma.jmetal.operator.crossover.impl.IntegerSBXCrossover;
import org.uma.jmetal.operator.crossover.impl.PMXCrossover;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.crossover.impl.SinglePointCrossover;
import org.uma.jmetal.operator.mutation.MutationOperator;
import org.uma.jmetal.operator.mutation.impl.BitFlipMutation;
import org.uma.jmetal.operator.mutation.impl.CompositeMutation;
import org.uma.jmetal.operator.mutation.impl.IntegerPolynomialMutation;
import org.uma.jmetal.operator.mutation.impl.PermutationSwapMutation;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.binarysolution.BinarySolution;
import org.uma.jmetal.solution.compositesolution.CompositeSolution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.integersolution.IntegerSolution;
import org.uma.jmetal.solution.permutationsolution.PermutationSolution;

/** jMetal's usual operators for each encoding, set by properties named as in MOEA Framework. */
record JMetalOperators(AlgorithmProperties properties) {
  @SuppressWarnings("unchecked") // Each operator is chosen by the type of the solution.
  <S extends Solution<?>> CrossoverOperator<S> crossover(S example) {
    CrossoverOperator<?> operator;
    if (example instanceof DoubleSolution) {
      operator =
          new SBXCrossover(
              properties.rate("sbx.rate", 0.9), properties.amount("sbx.distributionIndex", 20));
    } else if (example instanceof IntegerSolution) {
      operator =
          new IntegerSBXCrossover(
              properties.rate("sbx.rate", 0.9), properties.amount("sbx.distributionIndex", 20));
    } else if (example instanceof BinarySolution) {
      operator = new SinglePointCrossover<>(properties.rate("1x.rate", 0.9));
    } else if (example instanceof PermutationSolution) {
      operator = new PMXCrossover(properties.rate("pmx.rate", 0.9));
    } else {
      operator = new CompositeCrossover(parts(example).stream().map(this::crossover).toList());
    }
    return (CrossoverOperator<S>) operator;
  }

  @SuppressWarnings("unchecked") // Each operator is chosen by the type of the solution.
  <S extends Solution<?>> MutationOperator<S> mutation(S example) {
    double oneVariable = 1.0 / example.variables().size();
    MutationOperator<?> operator;
    if (example instanceof DoubleSolution) {
      operator =
          new PolynomialMutation(
              properties.rate("pm.rate", oneVariable),
              properties.amount("pm.distributionIndex", 20));
    } else if (example instanceof IntegerSolution) {
      operator =
          new IntegerPolynomialMutation(
              properties.rate("pm.rate", oneVariable),
              properties.amount("pm.distributionIndex", 20));
    } else if (example instanceof BinarySolution bits) {
      operator = new BitFlipMutation<>(properties.rate("bf.rate", 1.0 / bits.totalNumberOfBits()));
    } else if (example instanceof PermutationSolution) {
      operator = new PermutationSwapMutation<>(properties.rate("swap.rate", 0.3));
    } else {
      operator = new CompositeMutation(parts(example).stream().map(this::mutation).toList());
    }
    return (MutationOperator<S>) operator;
  }

  private static List<Solution<?>> parts(Solution<?> example) {
    Check.that(
        example instanceof CompositeSolution,
        "jMetal has no stock operators for a %s",
        example.getClass().getName());
    return ((CompositeSolution) example).variables();
  }
}
