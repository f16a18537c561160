package org.robustmo.jmetal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Numbers;
import org.robustmo.jmetal.internal.ThreadRandom;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.binarysolution.BinarySolution;
import org.uma.jmetal.solution.binarysolution.impl.DefaultBinarySolution;
import org.uma.jmetal.solution.compositesolution.CompositeSolution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.doublesolution.impl.DefaultDoubleSolution;
import org.uma.jmetal.solution.integersolution.IntegerSolution;
import org.uma.jmetal.solution.integersolution.impl.DefaultIntegerSolution;
import org.uma.jmetal.solution.permutationsolution.PermutationSolution;
import org.uma.jmetal.solution.permutationsolution.impl.IntegerPermutationSolution;
import org.uma.jmetal.util.binarySet.BinarySet;

/**
 * What RobustMO must know of jMetal's types of solution. A composite counts as its parts, in order.
 */
final class Encoding {
  /** One variable of a solution that is not composite. */
  record Slot(Solution<?> part, int index) {
    Object value() {
      return part.variables().get(index);
    }

    /** The value must be of the type that the slot already holds. */
    @SuppressWarnings("unchecked")
    void set(Object value) {
      ((List<Object>) part.variables())
          .set(index, value instanceof BitSet bits ? bits.clone() : value);
    }
  }

  private Encoding() {}

  static List<Solution<?>> parts(Solution<?> solution) {
    return solution instanceof CompositeSolution composite
        ? composite.variables().stream().flatMap(part -> parts(part).stream()).toList()
        : List.of(solution);
  }

  static List<Slot> slots(Solution<?> solution) {
    List<Slot> slots = new ArrayList<>();
    for (Solution<?> part : parts(solution)) {
      for (int i = 0; i < part.variables().size(); i++) {
        slots.add(new Slot(part, i));
      }
    }
    return slots;
  }

  /**
   * A random solution like the template, with room for other numbers of objectives and constraints.
   */
  static Solution<?> like(Solution<?> template, int objectives, int constraints) {
    int size = template.variables().size();
    if (template instanceof DoubleSolution reals) {
      return new DefaultDoubleSolution(
          IntStream.range(0, size).mapToObj(reals::getBounds).toList(), objectives, constraints);
    } else if (template instanceof IntegerSolution integers) {
      return new DefaultIntegerSolution(
          IntStream.range(0, size).mapToObj(integers::getBounds).toList(), objectives, constraints);
    } else if (template instanceof BinarySolution bits) {
      return new DefaultBinarySolution(
          bits.variables().stream().map(BinarySet::getBinarySetLength).toList(),
          objectives,
          constraints);
    } else if (template instanceof IntegerPermutationSolution) {
      return new IntegerPermutationSolution(size, objectives, constraints);
    } else if (template instanceof CompositeSolution composite) {
      return new CompositeSolution(
          composite.variables().stream()
              .<Solution<?>>map(part -> like(part, objectives, constraints))
              .toList());
    }
    throw new InvalidInputException(
        "a "
            + template.getClass().getName()
            + " cannot be given other numbers of objectives or constraints than it was made with");
  }

  /** The stock permutation shuffles without jMetal's generator, and so ignores every seed. */
  static void reshuffle(Solution<?> solution) {
    for (Solution<?> part : parts(solution)) {
      if (part instanceof IntegerPermutationSolution permutation) {
        Collections.sort(permutation.variables());
        ThreadRandom.shuffle(permutation.variables());
      }
    }
  }

  /** Reads a variable that is not real, as a VAR file holds it. */
  static Object parse(Slot slot, String name, String text) {
    if (slot.value() instanceof BinarySet template) {
      int length = template.getBinarySetLength();
      Check.that(
          text.length() == length && text.matches("[01]*"),
          "'%s' must be %d bits, but is '%s'",
          name,
          length,
          text);
      var bits = new BinarySet(length);
      IntStream.range(0, length).filter(i -> text.charAt(i) == '1').forEach(bits::set);
      return bits;
    }
    Check.that(
        slot.value() instanceof Integer,
        "'%s' is a %s, which cannot be read from text",
        name,
        slot.value().getClass().getName());
    double value = Numbers.parse("'" + name + "'", text);
    Check.that(value == (int) value, "'%s' must be a whole number, but is %s", name, text);
    if (slot.part() instanceof IntegerSolution integers) {
      int min = integers.getBounds(slot.index()).getLowerBound();
      Check.between(
          "'" + name + "'", (int) value, min, integers.getBounds(slot.index()).getUpperBound());
    }
    return (int) value;
  }

  /** Refuses a solution in which a permutation has other members than in the template. */
  static void requirePermutations(Solution<?> solution, Solution<?> template) {
    List<Solution<?>> parts = parts(solution);
    for (int i = 0; i < parts.size(); i++) {
      List<?> members = parts.get(i).variables();
      Check.that(
          !(parts.get(i) instanceof PermutationSolution)
              || Set.copyOf(members).equals(Set.copyOf(parts(template).get(i).variables())),
          "%s is not a permutation of the problem's items",
          members);
    }
  }
}
