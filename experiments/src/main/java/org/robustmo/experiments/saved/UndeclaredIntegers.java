package org.robustmo.experiments.saved;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.BinaryIntegerVariable;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Notes;
import org.robustmo.internal.text.Numbers;
import org.robustmo.moea.SolutionSpace;
import org.robustmo.problem.UncertainProblem;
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
    integers(problem)
        .forEach(
            (position, variable) -> {
              List<String> words = designs.stream().map(design -> design.get(position)).toList();
              UnaryOperator<String> reading =
                  reading(words, variable, problem.space().names().get(position), fromMoea, notes);
              designs.forEach(design -> design.set(position, reading.apply(design.get(position))));
            });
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
            "'"
                + name
                + "' is read as Gray-coded bits, which is how MOEA Framework saves an integer");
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
    if (words.stream()
        .mapToDouble(Numbers::parseOrNaN)
        .noneMatch(value -> Math.abs(value % 1) > 0)) {
      return word -> word;
    }
    notes.guess(
        !fromMoea,
        "the integer '"
            + name
            + "' has fractions, which are rounded "
            + (fromMoea
                ? "down, as MOEA Framework does"
                : "to the nearest whole number. If the optimiser rounded down, write whole numbers"));
    return word ->
        fromMoea && !Double.isNaN(Numbers.parseOrNaN(word))
            ? Numbers.exact(Math.floor(Numbers.parseOrNaN(word)))
            : word;
  }

  /** The problem's integer variables, by position. */
  private static Map<Integer, BinaryIntegerVariable> integers(UncertainProblem<?> problem) {
    Map<Integer, BinaryIntegerVariable> found = new TreeMap<>();
    Object example =
        problem.space() instanceof SolutionSpace space ? space.sample(0) : problem.space();
    for (int i = 0; i < problem.space().names().size(); i++) {
      if (example instanceof Solution solution
          && solution.getVariable(i) instanceof BinaryIntegerVariable integer) {
        found.put(i, integer);
      } else if (example instanceof Variables numbers && numbers.asList().get(i).integer()) {
        found.put(
            i,
            new BinaryIntegerVariable(
                (int) numbers.asList().get(i).min(), (int) numbers.asList().get(i).max()));
      }
    }
    return found;
  }
}
