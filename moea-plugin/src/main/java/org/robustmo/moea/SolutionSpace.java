package org.robustmo.moea;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.BinaryIntegerVariable;
import org.moeaframework.core.variable.Permutation;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.core.variable.Subset;
import org.moeaframework.core.variable.Variable;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Excerpt;
import org.robustmo.internal.text.Numbers;
import org.robustmo.problem.DesignSpace;
import org.robustmo.problem.UncertainProblem;

/**
 * Designs made of any of MOEA Framework's variables, for {@link
 * UncertainProblem.Builder#build(DesignSpace, Simulator)}.
 *
 * <pre>{@code
 * UncertainProblem<Solution> jobs =
 *     UncertainProblem.builder("jobs")
 *         .uncertain("delay", Distribution.uniform(1, 2))
 *         .minimise("wait")
 *         .build(
 *             SolutionSpace.of(new Permutation("order", 8)),
 *             (design, scenario) -> {
 *               int[] order = Permutation.getPermutation(design.getVariable(0));
 *               return new double[] {order[0] * scenario[0]};
 *             });
 * RobustProblem problem = RobustProblem.of(jobs);
 * }</pre>
 *
 * <p>A design is a solution that holds only its variables. Unnamed ones are called x1, x2 and so
 * on. Immutable and thread-safe.
 */
public final class SolutionSpace implements DesignSpace.WithReals<Solution> {
  private final List<Variable> variables;
  private final List<String> names;

  private SolutionSpace(List<Variable> variables, List<String> names) {
    Check.that(!variables.isEmpty(), "a problem needs at least one variable");
    this.variables = variables.stream().map(Variable::copy).toList();
    this.names = Check.distinctNames("variable", names);
  }

  /**
   * Makes a space from the framework's variables.
   *
   * @param variables one or more. They are copied, and only their definitions matter, not their
   *     values
   * @return a space whose designs hold them in this order
   * @throws InvalidInputException if there is none, or two have the same name
   */
  public static SolutionSpace of(Variable... variables) {
    return new SolutionSpace(
        List.of(variables),
        WrappedProblem.names("x", variables.length, i -> variables[i].getName()));
  }

  /** A solution with these variables, and with room for objectives and constraints. */
  Solution newSolution(int objectives, int constraints) {
    var solution = new Solution(variables.size(), objectives, constraints);
    for (int i = 0; i < variables.size(); i++) {
      solution.setVariable(i, variables.get(i).copy());
    }
    return solution;
  }

  @Override
  public List<String> names() {
    return names;
  }

  /** Draws on a thread of its own, so that the caller's {@code PRNG} stream is not disturbed. */
  @Override
  public Solution sample(long seed) {
    Solution design = newSolution(0, 0);
    Runnable draw =
        () -> {
          PRNG.setSeed(seed);
          IntStream.range(0, variables.size()).forEach(i -> design.getVariable(i).randomize());
        };
    CompletableFuture.runAsync(draw, task -> new Thread(task).start()).join();
    return design;
  }

  /** Reads variables only: a distributed solution deadlocks on most other getters. */
  @Override
  public Solution copy(Solution design) {
    Check.oneValueEach(design.getNumberOfVariables(), names);
    var copy = new Solution(variables.size(), 0);
    for (int i = 0; i < variables.size(); i++) {
      copy.setVariable(i, design.getVariable(i).copy());
    }
    return copy;
  }

  @Override
  public List<String> format(Solution design) {
    return IntStream.range(0, variables.size()).mapToObj(i -> text(design.getVariable(i))).toList();
  }

  private static String text(Variable variable) {
    if (variable instanceof RealVariable real) {
      return Numbers.exact(real.getValue());
    } else if (variable instanceof BinaryIntegerVariable integer) {
      return Integer.toString(integer.getValue());
    } else if (variable instanceof Permutation permutation) {
      return list(Arrays.stream(permutation.toArray()));
    } else if (variable instanceof Subset subset) {
      return list(Arrays.stream(subset.toArray()).sorted());
    }
    return variable.encode();
  }

  private static String list(IntStream members) {
    return members.mapToObj(Integer::toString).collect(Collectors.joining(" ", "[", "]"));
  }

  @Override
  public Solution parse(List<String> values) {
    Check.oneValueEach(values.size(), names);
    Solution design = newSolution(0, 0);
    for (int i = 0; i < values.size(); i++) {
      if (design.getVariable(i) instanceof RealVariable real) {
        real.setValue(real(i).orElseThrow().parse(values.get(i)));
        continue;
      }
      try {
        read(design.getVariable(i), values.get(i).strip());
      } catch (RuntimeException e) {
        String kind = variables.get(i).getDefinition();
        throw new InvalidInputException(
            "'%s' must be a %s, but is '%s'".formatted(names.get(i), kind, values.get(i)), e);
      }
    }
    return design;
  }

  private static void read(Variable variable, String text) {
    if (variable instanceof BinaryIntegerVariable integer) {
      integer.setValue(new BigDecimal(text).intValueExact());
    } else if (variable instanceof Permutation permutation) {
      permutation.fromArray(members(text));
    } else if (variable instanceof Subset subset) {
      subset.fromArray(members(text));
      Check.that(subset.isValid(), "not a valid subset");
    } else {
      variable.decode(text);
    }
  }

  private static int[] members(String list) {
    return Pattern.compile("[\\[\\]{},\\s]+")
        .splitAsStream(list)
        .filter(word -> !word.isEmpty())
        .mapToInt(Integer::parseInt)
        .toArray();
  }

  @Override
  public Optional<org.robustmo.problem.Variable> real(int position) {
    return variables.get(position) instanceof RealVariable real
        ? Optional.of(
            new org.robustmo.problem.Variable(
                names.get(position), real.getLowerBound(), real.getUpperBound()))
        : Optional.empty();
  }

  @Override
  public double get(Solution design, int position) {
    return RealVariable.getReal(design.getVariable(position));
  }

  /** A variable refuses a value outside its bounds, so such a value gets a wider variable. */
  @Override
  public void set(Solution design, int position, double value) {
    RealVariable real = (RealVariable) design.getVariable(position);
    if (value < real.getLowerBound() || value > real.getUpperBound()) {
      double min = Math.min(value, real.getLowerBound());
      real = new RealVariable(real.getName(), min, Math.max(value, real.getUpperBound()));
      design.setVariable(position, real);
    }
    real.setValue(value);
  }

  @Override
  public SolutionSpace without(int position) {
    List<Variable> otherVariables = new ArrayList<>(variables);
    List<String> otherNames = new ArrayList<>(names);
    otherVariables.remove(position);
    otherNames.remove(position);
    return new SolutionSpace(otherVariables, otherNames);
  }

  @Override
  public Solution insert(Solution others, int position, double value) {
    var design = new Solution(variables.size(), 0);
    for (int i = 0; i < variables.size(); i++) {
      design.setVariable(
          i,
          i == position ? variables.get(i).copy() : others.getVariable(i < position ? i : i - 1));
    }
    set(design, position, value);
    return design;
  }

  @Override
  public String toString() {
    return "SolutionSpace[" + Excerpt.of(names) + "]";
  }
}
