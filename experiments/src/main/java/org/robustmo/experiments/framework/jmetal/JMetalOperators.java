package org.robustmo.experiments.framework.jmetal;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Choices;
import org.robustmo.internal.text.Numbers;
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
final class JMetalOperators {
  private final Map<String, String> properties = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Set<String> used = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

  JMetalOperators(Map<String, String> properties) {
    this.properties.putAll(properties);
  }

  @SuppressWarnings("unchecked") // Each operator is chosen by the type of the solution.
  <S extends Solution<?>> CrossoverOperator<S> crossover(S example) {
    CrossoverOperator<?> operator;
    if (example instanceof DoubleSolution) {
      operator = new SBXCrossover(rate("sbx.rate", 0.9), amount("sbx.distributionIndex", 20));
    } else if (example instanceof IntegerSolution) {
      operator =
          new IntegerSBXCrossover(rate("sbx.rate", 0.9), amount("sbx.distributionIndex", 20));
    } else if (example instanceof BinarySolution) {
      operator = new SinglePointCrossover<>(rate("1x.rate", 0.9));
    } else if (example instanceof PermutationSolution) {
      operator = new PMXCrossover(rate("pmx.rate", 0.9));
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
          new PolynomialMutation(rate("pm.rate", oneVariable), amount("pm.distributionIndex", 20));
    } else if (example instanceof IntegerSolution) {
      operator =
          new IntegerPolynomialMutation(
              rate("pm.rate", oneVariable), amount("pm.distributionIndex", 20));
    } else if (example instanceof BinarySolution bits) {
      operator = new BitFlipMutation<>(rate("bf.rate", 1.0 / bits.totalNumberOfBits()));
    } else if (example instanceof PermutationSolution) {
      operator = new PermutationSwapMutation<>(rate("swap.rate", 0.3));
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

  /** A property from 0 to 1. */
  double rate(String key, double fallback) {
    double value = amount(key, fallback);
    Check.that(value <= 1, "'%s' must be from 0 to 1, but is %s", key, Numbers.exact(value));
    return value;
  }

  /** A property of 0 or more. */
  double amount(String key, double fallback) {
    used.add(key);
    String text = properties.get(key);
    double value = text == null ? fallback : Numbers.parse("'" + key + "'", text);
    Check.that(value >= 0, "'%s' must be 0 or more, but is %s", key, Numbers.exact(value));
    return value;
  }

  /** A property that is a whole number. */
  int whole(String key, int fallback) {
    double value = amount(key, fallback);
    Check.that(
        value == (int) value, "'%s' must be a whole number, but is %s", key, Numbers.exact(value));
    return (int) value;
  }

  /** A property as it was written. */
  String text(String key, String fallback) {
    used.add(key);
    return properties.getOrDefault(key, fallback);
  }

  /** Refuses any property that nothing has asked for. */
  void requireAllUsed(String algorithm) {
    for (String key : properties.keySet()) {
      Check.that(!used.isEmpty(), "%s has no properties, but is given '%s'", algorithm, key);
      if (!used.contains(key)) {
        throw Choices.unknown("property of " + algorithm, key, used);
      }
    }
  }
}
