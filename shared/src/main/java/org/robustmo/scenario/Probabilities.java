package org.robustmo.scenario;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.math.Vectors;
import org.robustmo.internal.text.Excerpt;
import org.robustmo.internal.text.Numbers;

/**
 * The probabilities of some scenarios: all above 0, and summing to 1 up to rounding. They can carry
 * named sets of alternative weights, for the risk {@code worst-of}. Immutable and thread-safe.
 */
public final class Probabilities {
  private final int size;

  /** Null when all are equal, which is the usual case and the faster one. */
  private final double @Nullable [] values;

  private final Map<String, double[]> alternatives = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  private Probabilities(int size, double @Nullable [] values) {
    this.size = size;
    this.values = values;
  }

  /**
   * Makes all the scenarios equally likely, in constant time and memory.
   *
   * @param size the number of scenarios; 1 or more
   * @return probabilities that are each {@code 1.0 / size}
   * @throws InvalidInputException if the size is below 1
   */
  public static Probabilities equal(int size) {
    Check.that(size > 0, "at least one scenario is needed, but there are %d", size);
    return new Probabilities(size, null);
  }

  /**
   * Probabilities in proportion to the weights. Weights of 0 are left out, so the result can be
   * shorter than its argument.
   *
   * @param weights finite, and 0 or more. They need not sum to 1, and are copied
   * @return one probability for each weight above 0, in order
   * @throws InvalidInputException if a weight is negative or not finite, or all are 0
   */
  public static Probabilities of(double... weights) {
    for (double weight : weights) {
      if (!(weight >= 0 && Double.isFinite(weight))) {
        throw new InvalidInputException(
            "a weight must be a finite number, 0 or more, but is " + Numbers.exact(weight));
      }
    }
    double[] positive = Arrays.stream(weights).filter(weight -> weight > 0).toArray();
    Check.that(positive.length > 0, "at least one scenario needs a weight above 0");
    double largest = Arrays.stream(positive).max().orElseThrow();
    if (Arrays.stream(positive).allMatch(weight -> weight == largest)) {
      return equal(positive.length);
    }
    // Probabilities that were written out in full read back as exactly the same.
    if (Math.abs(Arrays.stream(positive).sum() - 1) <= 2 * Math.ulp(1.0)) {
      return new Probabilities(positive.length, positive);
    }
    // Dividing by a power of two is exact, and keeps the sum from overflowing.
    int exponent = Math.getExponent(largest);
    double[] scaled = Vectors.of(positive.length, n -> Math.scalb(positive[n], -exponent));
    double total = Arrays.stream(scaled).sum();
    Arrays.setAll(scaled, n -> Math.max(scaled[n] / total, Double.MIN_VALUE));
    return new Probabilities(scaled.length, scaled);
  }

  /**
   * Adds a named set of other weights for the same scenarios, for {@code worst-of}. Some may be 0.
   *
   * @param name what {@code worst-of} calls them. They replace any of the same name, in any case
   * @param weights one for each scenario, not counting any that were left out for a weight of 0.
   *     They need not sum to 1
   * @return a copy with the same ordinary probabilities
   * @throws InvalidInputException if there is another number of weights, one is negative or not
   *     finite, or all are 0
   */
  public Probabilities withAlternative(String name, double... weights) {
    Check.that(
        weights.length == size,
        "'%s' has %d weights, but there are %d possible scenarios",
        name,
        weights.length,
        size);
    Probabilities positive = of(weights);
    double[] normalised = new double[size];
    for (int n = 0, kept = 0; n < size; n++) {
      normalised[n] = weights[n] > 0 ? positive.get(kept++) : 0;
    }
    var extended = new Probabilities(size, values);
    extended.alternatives.putAll(alternatives);
    extended.alternatives.put(name, normalised);
    return extended;
  }

  /**
   * Looks up a set of {@linkplain #withAlternative alternative weights}.
   *
   * @param name in any case
   * @return a new array with one weight per scenario. They sum to 1, and some may be 0
   * @throws InvalidInputException if there are none of that name
   */
  public double[] alternative(String name) {
    double[] weights = alternatives.get(name);
    if (weights == null) {
      String fault = "the scenarios have no weights called '%s'. They have: %s";
      throw new InvalidInputException(fault.formatted(name, alternatives.keySet()));
    }
    return weights.clone();
  }

  /** {@return the number of scenarios, which is at least 1} */
  public int size() {
    return size;
  }

  /**
   * Reads one scenario's probability.
   *
   * @param scenario from 0 to {@code size() - 1}
   * @return a number above 0 and at most 1
   */
  public double get(int scenario) {
    return values == null ? 1.0 / size : values[scenario];
  }

  /** {@return whether all the scenarios are equally likely, whatever their alternative weights} */
  public boolean areEqual() {
    return values == null;
  }

  /** {@return the number of equally likely scenarios that would tell as much, which is 1 / Σ p²} */
  public double effectiveSize() {
    return values == null ? size : 1 / Vectors.dot(values, values);
  }

  /** {@return the probabilities in the order of the scenarios, as a new array} */
  public double[] toArray() {
    if (values != null) {
      return values.clone();
    }
    double[] equal = new double[size];
    Arrays.fill(equal, 1.0 / size);
    return equal;
  }

  /**
   * The probabilities of some of the scenarios, given that one of them comes about. Alternative
   * weights that are 0 for all of them say nothing there, and become the ordinary ones.
   *
   * @param positions those of the scenarios, each from 0 to {@code size() - 1}
   * @return one probability for each position, in that order
   * @throws InvalidInputException if there is no position
   */
  public Probabilities subset(int... positions) {
    return reweighted(positions, Arrays.stream(positions).mapToDouble(this::get).toArray());
  }

  /** These weights for some of the scenarios, with the alternatives changed in proportion. */
  Probabilities reweighted(int[] positions, double[] weights) {
    Probabilities result = of(weights);
    for (Map.Entry<String, double[]> named : alternatives.entrySet()) {
      double[] kept = new double[positions.length];
      Arrays.setAll(kept, i -> named.getValue()[positions[i]] * (weights[i] / get(positions[i])));
      result =
          result.withAlternative(
              named.getKey(), Arrays.stream(kept).anyMatch(weight -> weight > 0) ? kept : weights);
    }
    return result;
  }

  @Override
  public String toString() {
    String spread = "equal";
    if (values != null) {
      String least = Numbers.rounded(StatUtils.min(values));
      spread = "from " + least + " to " + Numbers.rounded(StatUtils.max(values));
    }
    String named = ", alternatives=[" + Excerpt.of(alternatives.keySet()) + "]";
    return "Probabilities[scenarios=%s, %s%s]"
        .formatted(size, spread, alternatives.isEmpty() ? "" : named);
  }
}
