package org.robustmo.decision;

import java.util.List;
import org.robustmo.internal.text.Numbers;

/**
 * Ranges of a few uncertain parameters in which a design tends to fail. Immutable and thread-safe.
 *
 * @param restrictions one for each parameter that is restricted, the most significant first
 * @param coverage the share of the failing probability that lies in the box
 * @param density the share of the box's probability that fails
 */
public record FailureBox(List<Restriction> restrictions, double coverage, double density) {
  /**
   * Copies the restrictions.
   *
   * @param restrictions the box keeps an unmodifiable copy
   * @param coverage from 0 to 1
   * @param density from 0 to 1
   */
  public FailureBox {
    restrictions = List.copyOf(restrictions);
  }

  /**
   * The values that one parameter has in the box. It prints as in {@code b < 0.21}. Its ends belong
   * to it, but are put between the values of a parameter that has few.
   *
   * @param parameter the parameter's name
   * @param min the lower end, or minus infinity
   * @param max the upper end, or infinity
   * @param labels for a categorical parameter, those in the box; otherwise none
   */
  public record Restriction(String parameter, double min, double max, List<String> labels) {
    /**
     * Copies the labels.
     *
     * @param parameter as the problem names it
     * @param min in the parameter's units
     * @param max in the parameter's units
     * @param labels the restriction keeps an unmodifiable copy
     */
    public Restriction {
      labels = List.copyOf(labels);
    }

    @Override
    public String toString() {
      if (!labels.isEmpty()) {
        return parameter + " is '" + String.join("' or '", labels) + "'";
      }
      if (max == Double.POSITIVE_INFINITY) {
        return parameter + " > " + Numbers.exact(min);
      }
      String lower = min == Double.NEGATIVE_INFINITY ? "" : Numbers.exact(min) + " < ";
      return lower + parameter + " < " + Numbers.exact(max);
    }
  }
}
