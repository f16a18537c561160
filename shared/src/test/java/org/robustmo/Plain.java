package org.robustmo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;

/** The definitions written out as plainly as possible. It shares no code with the product. */
public final class Plain {
  private Plain() {}

  /** A design: its gains, one row per scenario, and weights that may be 0. */
  public static final class Design {
    public final double[][] rows;
    public final double[] weights;

    public Design(double[][] rows, double[] weights) {
      this.rows = rows;
      this.weights = weights;
    }
  }

  /** Random designs with ties, copies, unequal and zero weights, and gains below the reference. */
  public static List<Design> designs(Random random, int objectives) {
    boolean coarse = random.nextBoolean();
    boolean weighted = random.nextBoolean();
    int mostScenarios = random.nextInt(4) == 0 ? 1 : 24;
    double lowest = random.nextBoolean() ? -0.4 : 0.1;
    List<Design> designs = new ArrayList<>();
    for (int count = 1 + random.nextInt(12); designs.size() < count; ) {
      double[] centre = random.doubles(objectives, lowest, 1).toArray();
      double[][] rows = new double[1 + random.nextInt(mostScenarios)][objectives];
      double[] weights = new double[rows.length];
      for (int n = 0; n < rows.length; n++) {
        weights[n] = weighted ? random.nextInt(5) + (n == 0 ? 1 : 0) : 1;
        for (int m = 0; m < objectives; m++) {
          double gain = centre[m] + 0.15 * random.nextGaussian();
          rows[n][m] = coarse ? Math.rint(gain * 4) / 4 : gain;
        }
      }
      designs.add(
          random.nextInt(6) == 0 && !designs.isEmpty()
              ? designs.get(0)
              : new Design(rows, weights));
    }
    return designs;
  }

  /** A scale on which outcomes are their own gains. */
  public static Scale identity(int objectives) {
    double[] ones = new double[objectives];
    Arrays.fill(ones, 1);
    return Scale.of(
        IntStream.range(0, objectives).mapToObj(m -> Objective.maximise("f" + m)).toList(),
        new double[objectives],
        ones);
  }

  public static List<Outcomes> outcomes(List<Design> designs) {
    return designs.stream().map(design -> Outcomes.weighted(design.rows, design.weights)).toList();
  }

  public static double risk(String term, double[] values, double[] weights) {
    double total = Arrays.stream(weights).sum();
    List<Integer> ascending =
        IntStream.range(0, values.length)
            .filter(n -> weights[n] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(n -> values[n]))
            .toList();
    if (term.equals("worst") || term.equals("cvar(1)")) {
      return values[ascending.get(0)];
    }
    if (term.equals("best")) {
      return values[ascending.get(ascending.size() - 1)];
    }
    if (term.matches("(tv|chi2|kl|mean-cvar)\\(.*")) {
      double[] p = ascending.stream().mapToDouble(n -> weights[n] / total).toArray();
      return PlainRisks.of(term, ascending.stream().mapToDouble(n -> values[n]).toArray(), p);
    }
    double level = term.equals("mean") ? 0 : Double.parseDouble(term.replaceAll("[a-z()]", ""));
    if (term.startsWith("var")) {
      double atLeast = 0;
      for (int i = ascending.size() - 1; ; i--) {
        atLeast += weights[ascending.get(i)] / total;
        if (atLeast >= level - 1e-10) {
          return values[ascending.get(i)];
        }
      }
    }
    double left = 1 - level;
    double sum = 0;
    for (int n : ascending) {
      double taken = Math.min(left, weights[n] / total);
      sum += taken * values[n];
      left -= taken;
    }
    return sum / (1 - level);
  }

  public static double length(double[] gain, double[] preference) {
    double norm = Math.sqrt(Arrays.stream(preference).map(x -> x * x).sum());
    return IntStream.range(0, gain.length)
        .filter(m -> preference[m] > 0)
        .mapToDouble(m -> Math.max(gain[m], 0) / (preference[m] / norm))
        .min()
        .orElseThrow();
  }

  public static double[] riskVector(String risk, Design design) {
    return IntStream.range(0, design.rows[0].length)
        .mapToDouble(
            m ->
                risk(
                    risk,
                    Arrays.stream(design.rows).mapToDouble(row -> row[m]).toArray(),
                    design.weights))
        .toArray();
  }

  public static double value(
      String order, String risk, Design design, ToDoubleFunction<double[]> scalarisation) {
    return order.equals("rts")
        ? scalarisation.applyAsDouble(riskVector(risk, design))
        : risk(
            risk, Arrays.stream(design.rows).mapToDouble(scalarisation).toArray(), design.weights);
  }

  /** The plain loop: every design, in full. */
  public static double best(
      String order, String risk, List<Design> designs, ToDoubleFunction<double[]> scalarisation) {
    return designs.stream()
        .mapToDouble(design -> value(order, risk, design, scalarisation))
        .max()
        .orElseThrow();
  }

  /** The volume of a union of boxes, by inclusion and exclusion. */
  public static double volume(List<double[]> corners) {
    double volume = 0;
    for (int subset = 1; subset < 1 << corners.size(); subset++) {
      double common = 1;
      for (int m = 0; m < corners.get(0).length; m++) {
        double side = Double.POSITIVE_INFINITY;
        for (int i = 0; i < corners.size(); i++) {
          side = ((subset >> i) & 1) == 1 ? Math.min(side, Math.max(corners.get(i)[m], 0)) : side;
        }
        common *= side;
      }
      volume += Integer.bitCount(subset) % 2 == 1 ? common : -common;
    }
    return volume;
  }

  /**
   * The largest points, from every combination of the outcomes' own values, that are met with this
   * probability.
   */
  public static Set<List<Double>> mvar(double level, Design design) {
    List<List<Double>> corners = List.of(List.of());
    for (int m = 0; m < design.rows[0].length; m++) {
      int objective = m;
      corners =
          corners.stream()
              .flatMap(
                  start ->
                      Arrays.stream(design.rows)
                          .map(row -> row[objective] + 0.0)
                          .distinct()
                          .map(value -> Stream.concat(start.stream(), Stream.of(value)).toList()))
              .toList();
    }
    double total = Arrays.stream(design.weights).sum();
    List<List<Double>> met =
        corners.stream()
            .filter(
                y ->
                    IntStream.range(0, design.rows.length)
                                .filter(
                                    n ->
                                        IntStream.range(0, y.size())
                                            .allMatch(m -> design.rows[n][m] >= y.get(m)))
                                .mapToDouble(n -> design.weights[n])
                                .sum()
                            / total
                        >= level - 1e-10)
            .toList();
    return met.stream()
        .filter(
            y ->
                met.stream()
                    .noneMatch(
                        other ->
                            !other.equals(y)
                                && IntStream.range(0, y.size())
                                    .allMatch(m -> other.get(m) >= y.get(m))))
        .collect(Collectors.toSet());
  }
}
