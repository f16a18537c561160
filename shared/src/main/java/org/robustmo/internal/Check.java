package org.robustmo.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.robustmo.InvalidInputException;

/** Guards for arguments. Each one refuses NaN, and puts the bad value in its message. */
public final class Check {
  private static final int MAX_OBJECTIVES = 100;

  private Check() {}

  /** Refuses the input with a formatted message unless the condition holds. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
  public static void that(boolean condition, String format, Object... arguments) {
    if (!condition) {
      throw new InvalidInputException(String.format(Locale.ROOT, format, arguments));
    }
  }

  /** Returns the value, if it is finite. */
  public static double finite(String what, double value) {
    if (!Double.isFinite(value)) {
      throw new InvalidInputException(what + " must be a finite number, but is " + value);
    }
    return value;
  }

  /** Returns a copy of the values, if all are finite. */
  public static double[] finite(String what, double[] values) {
    double[] copy = values.clone();
    for (double value : copy) {
      finite(what, value);
    }
    return copy;
  }

  /** Returns the count, if it lies between the two limits, both included. */
  public static int between(String what, int count, int min, int max) {
    that(
        count >= min && count <= max, "%s must be from %d to %d, but is %d", what, min, max, count);
    return count;
  }

  /** Refuses a number of objectives outside the product's limits. */
  public static void objectiveCount(int count) {
    that(count > 0, "at least one objective is needed");
    that(
        count <= MAX_OBJECTIVES,
        "there are %d objectives, but the limit is %d",
        count,
        MAX_OBJECTIVES);
  }

  /** Returns a copy of the names, if none is blank and no two differ only by case. */
  public static List<String> distinctNames(String kind, List<String> names) {
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      that(!name.isBlank(), "every %s needs a name", kind);
      that(seen.add(name.toLowerCase(Locale.ROOT)), "the %s '%s' appears twice", kind, name);
    }
    return List.copyOf(names);
  }

  /** Refuses a design that does not have one value for each of these variables. */
  public static void oneValueEach(int values, List<String> variables) {
    if (values != variables.size()) {
      throw new InvalidInputException(
          "a design has %s values, but there are %s variables: %s"
              .formatted(values, variables.size(), String.join(", ", variables)));
    }
  }
}
