package org.robustmo.experiments.saved;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.BinaryIntegerVariable;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Notes;
import org.robustmo.internal.text.Numbers;
import org.robustmo.moea.SolutionSpace;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.problem.Variable;
import org.robustmo.problem.Variables;

/**
 * Reads the integers of a result file whose header does not define its variables. MOEA Framework 2
 * to 4 save one as Gray-coded bits, or as a real number that is rounded down.
 */
final class UndeclaredIntegers {
  private static final Pattern BITS = Pattern.compile("[01]+");

  private UndeclaredIntegers() {}

  /**
   * Rewrites the designs' integer variables as whole numbers.
   *
   * @param fromMoea whether the file has that framework's header. Borg knows only real numbers
   */
  static void decode(
      List<List<String>> designs, UncertainProblem<?> problem, boolean fromMoea, Notes notes) {
    List<String> names = problem.space().names();
    Object example =
        problem.space() instanceof SolutionSpace space ? space.sample(0) : problem.space();
    for (int i = 0; i < names.size(); i++) {
      int position = i;
      BinaryIntegerVariable variable = integerAt(position, example);
      if (variable != null) {
        List<String> words = designs.stream().map(design -> design.get(position)).toList();
        UnaryOperator<String> reading = reading(words, variable, names.get(i), fromMoea, notes);
        designs.forEach(design -> design.set(position, reading.apply(design.get(position))));
      }
    }
  }

  private static UnaryOperator<String> reading(
      List<String> words,
      BinaryIntegerVariable variable,
      String name,
      boolean fromMoea,
      Notes notes) {
    if (fromMoea && words.stream().allMatch(BITS.asMatchPredicate())) {
      int bits = variable.getNumberOfBits();
      if (words.stream().allMatch(word -> word.length() == bits)) {
        notes.assume(
            "'%s' is read as Gray-coded bits, which is how MOEA Framework saves an integer"
                .formatted(name));
        return word -> {
          variable.decode(word);
          return Integer.toString(variable.getValue());
        };
      }
      Check.that(
          words.stream().allMatch(word -> word.length() == 1),
          "the result file saves '%s' as %d bits, but its bounds take %d. Give it the bounds that it had",
          name,
          words.get(0).length(),
          bits);
    }
    if (words.stream().noneMatch(word -> Math.abs(Numbers.parseOrNaN(word) % 1) > 0)) {
      return word -> word;
    }
    String how =
        fromMoea
            ? "down, as MOEA Framework does"
            : "to the nearest whole number. If the optimiser rounded down, write whole numbers";
    notes.guess(!fromMoea, "the integer '" + name + "' has fractions, which are rounded " + how);
    return word ->
        fromMoea && !Double.isNaN(Numbers.parseOrNaN(word))
            ? Numbers.exact(Math.floor(Numbers.parseOrNaN(word)))
            : word;
  }

  /** The variable at this position of a solution or of a space, if it is an integer. */
  private static @Nullable BinaryIntegerVariable integerAt(int position, Object example) {
    if (example instanceof Variables numbers) {
      Variable own = numbers.asList().get(position);
      return own.integer() ? new BinaryIntegerVariable((int) own.min(), (int) own.max()) : null;
    }
    return example instanceof Solution solution
            && solution.getVariable(position) instanceof BinaryIntegerVariable integer
        ? integer
        : null;
  }
}
