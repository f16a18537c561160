package org.robustmo.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.math.Seeds;

/**
 * A fixed list of scenarios, each one value per uncertain parameter, with probabilities. Immutable.
 */
public final class Scenarios {
  private final double[][] rows;
  private final Probabilities probabilities;

  /** Null if they count from 1. */
  private final int @Nullable [] numbers;

  /** Empty if they are the numbers. */
  private final List<String> names;

  private Scenarios(
      double[][] rows, Probabilities probabilities, int @Nullable [] numbers, List<String> names) {
    this.rows = rows;
    this.probabilities = probabilities;
    this.numbers = numbers;
    this.names = names;
  }

  private static Scenarios copyOf(double[][] rows, Probabilities probabilities) {
    for (double[] row : rows) {
      if (row.length != rows[0].length) {
        throw new InvalidInputException(
            "scenarios differ in length: " + rows[0].length + " and " + row.length + " values");
      }
    }
    double[][] copy =
        Arrays.stream(rows)
            .map(row -> Check.finite("a scenario's value", row))
            .toArray(double[][]::new);
    return new Scenarios(copy, probabilities, null, List.of());
  }

  /** Equally likely scenarios, one per row. */
  public static Scenarios of(double[][] rows) {
    return copyOf(rows, Probabilities.equal(rows.length));
  }

  /** Scenarios with probabilities in proportion to the weights. Those of weight 0 are left out. */
  public static Scenarios of(double[][] rows, double[] weights) {
    Check.that(
        rows.length == weights.length,
        "there are %d scenarios but %d weights",
        rows.length,
        weights.length);
    Probabilities probabilities = Probabilities.of(weights);
    return copyOf(
        IntStream.range(0, rows.length)
            .filter(n -> weights[n] > 0)
            .mapToObj(n -> rows[n])
            .toArray(double[][]::new),
        probabilities);
  }

  /** Adds named weights for {@code worst-of}. See {@link Probabilities#withAlternative}. */
  public Scenarios withAlternative(String name, double... weights) {
    return new Scenarios(rows, probabilities.withAlternative(name, weights), numbers, names);
  }

  /** The same scenarios with other numbers, one for each. */
  public Scenarios withNumbers(int... numbers) {
    Check.that(
        numbers.length == size(), "there are %d scenarios but %d numbers", size(), numbers.length);
    return new Scenarios(rows, probabilities, numbers.clone(), names);
  }

  /** The same scenarios with a name for each. */
  public Scenarios withNames(List<String> names) {
    Check.that(names.size() == size(), "there are %d scenarios but %d names", size(), names.size());
    return new Scenarios(rows, probabilities, numbers, List.copyOf(names));
  }

  /** One of the scenarios, as certain. It keeps its number. */
  public Scenarios only(int scenario) {
    return subset(scenario);
  }

  /**
   * Some of the scenarios, which keep their numbers and names. Their probabilities and alternative
   * weights keep their proportions, and add up to 1 again.
   *
   * @param positions those of the scenarios, counted from 0, in the order wanted
   * @return the subset, which is this very object if it has all the scenarios in their order
   * @throws InvalidInputException if there is no position, or one is out of range
   */
  public Scenarios subset(int... positions) {
    Arrays.stream(positions)
        .forEach(n -> Check.between("the position of a scenario", n, 0, size() - 1));
    boolean all =
        positions.length == size() && IntStream.range(0, size()).allMatch(n -> positions[n] == n);
    return all ? this : pick(positions, probabilities.subset(positions));
  }

  /**
   * A stratified sample: one scenario from each of so many equal slices of the probability. A
   * likely scenario may be drawn several times.
   *
   * @param count the number of scenarios, which are then equally likely
   * @param seed the same seed gives the same sample
   * @return the sample, whose scenarios keep their numbers and names
   */
  public Scenarios resample(int count, long seed) {
    UniformRandomProvider random = Seeds.generator(seed);
    int[] positions =
        new int[Check.between("the number of scenarios", count, 1, Integer.MAX_VALUE)];
    int n = 0;
    double passed = probabilities.get(0);
    for (int i = 0; i < count; i++) {
      double level = (i + random.nextDouble()) / count;
      while (passed <= level && n < size() - 1) {
        passed += probabilities.get(++n);
      }
      positions[i] = n;
    }
    return pick(
        positions, probabilities.reweighted(positions, Probabilities.equal(count).toArray()));
  }

  private Scenarios pick(int[] positions, Probabilities weights) {
    return new Scenarios(
        Arrays.stream(positions).mapToObj(n -> rows[n]).toArray(double[][]::new),
        weights,
        Arrays.stream(positions).map(this::number).toArray(),
        names.isEmpty() ? names : Arrays.stream(positions).mapToObj(names::get).toList());
  }

  /** The number by which an external simulator knows a scenario. By default the first is 1. */
  public int number(int scenario) {
    return numbers == null ? scenario + 1 : numbers[scenario];
  }

  /** What a table calls a scenario. By default it is its number. */
  public String name(int scenario) {
    return names.isEmpty() ? Integer.toString(number(scenario)) : names.get(scenario);
  }

  /** The number of scenarios. */
  public int size() {
    return rows.length;
  }

  /** The number of values in each scenario. */
  public int parameterCount() {
    return rows[0].length;
  }

  /** A copy of one scenario, counted from 0. */
  public double[] get(int scenario) {
    return rows[scenario].clone();
  }

  /** How likely each scenario is. */
  public Probabilities probabilities() {
    return probabilities;
  }

  /** Each parameter's weighted mean. */
  double[] means() {
    double[] means = new double[parameterCount()];
    Arrays.setAll(
        means,
        d -> IntStream.range(0, size()).mapToDouble(n -> probabilities.get(n) * rows[n][d]).sum());
    return means;
  }
}
