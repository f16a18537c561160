package org.robustmo.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.robustmo.internal.Check;
import org.robustmo.internal.Choices;

/**
 * The designs of numbers that are within their bounds and meet some linear constraints. Immutable.
 */
public final class Region {
  private static final int MOST_SWEEPS = 20_000;
  private static final double SETTLED = 1e-13;

  /**
   * What saved designs may be off by, as a share of the terms' size. Rounded shares seldom add up.
   */
  private static final double EQUALITY_SLACK = 1e-3;

  private static final double INEQUALITY_SLACK = 1e-5;
  private static final double NEAR = 1e-9;

  private final List<Variable> variables;
  private final List<LinearConstraint> constraints;
  private final double[][] rows;

  private Region(List<Variable> variables, List<LinearConstraint> constraints) {
    this.variables = variables;
    this.constraints = List.copyOf(constraints);
    this.rows = new double[constraints.size()][variables.size()];
    List<String> names = variables.stream().map(Variable::name).toList();
    for (int c = 0; c < rows.length; c++) {
      LinearConstraint constraint = constraints.get(c);
      for (String name : constraint.terms().keySet()) {
        if (names.stream().noneMatch(name::equalsIgnoreCase)) {
          throw Choices.unknown("variable", name, names);
        }
      }
      Arrays.setAll(rows[c], i -> constraint.coefficient(names.get(i)));
    }
    Check.that(
        meets(project(at(0.5), false), NEAR),
        "no design within the variables' bounds meets all the linear constraints");
  }

  /** The region of a space whose variables are all numbers. */
  static Region of(DesignSpace<?> space, List<LinearConstraint> constraints, String purpose) {
    if (space instanceof Variables numbers) {
      return new Region(numbers.asList(), constraints);
    }
    List<Variable> reals =
        space instanceof DesignSpace.WithReals<?> some
            ? IntStream.range(0, space.names().size())
                .mapToObj(some::real)
                .flatMap(Optional::stream)
                .toList()
            : List.of();
    Check.that(
        reals.size() == space.names().size(), "%s need variables that are all numbers", purpose);
    return new Region(reals, constraints);
  }

  /** The variables, in order. */
  public List<Variable> variables() {
    return variables;
  }

  /** The linear constraints. */
  public List<LinearConstraint> constraints() {
    return constraints;
  }

  /**
   * By how much a design misses the linear constraints in all. To allow for rounding, it meets an
   * equality within 0.1% of the size of its terms, and an inequality within 0.001%.
   */
  public double violation(double[] design) {
    return IntStream.range(0, rows.length)
        .mapToDouble(
            c ->
                miss(
                    c,
                    design,
                    constraints.get(c).min() == constraints.get(c).max()
                        ? EQUALITY_SLACK
                        : INEQUALITY_SLACK))
        .sum();
  }

  private boolean meets(double[] design, double slack) {
    return IntStream.range(0, rows.length).allMatch(c -> miss(c, design, slack) == 0);
  }

  private double miss(int c, double[] design, double slack) {
    double size = 0;
    for (int i = 0; i < design.length; i++) {
      size += Math.abs(rows[c][i]) * (slack * Math.abs(design[i]) + NEAR * width(i));
    }
    double excess = Math.abs(excess(c, design));
    return excess > size ? excess : 0;
  }

  private double excess(int c, double[] design) {
    double sum = 0;
    for (int i = 0; i < design.length; i++) {
      sum += rows[c][i] * design[i];
    }
    return sum - Math.max(constraints.get(c).min(), Math.min(constraints.get(c).max(), sum));
  }

  private double width(int i) {
    return variables.get(i).max() - variables.get(i).min();
  }

  private double[] at(double share) {
    return IntStream.range(0, variables.size())
        .mapToDouble(i -> variables.get(i).min() + share * width(i))
        .toArray();
  }

  /**
   * The design of the region that is nearest to a point, with each variable scaled by its bounds.
   * Integers are then rounded, and the other variables moved again. So with integers, the result
   * may still have a {@link #violation}.
   */
  public double[] nearest(double[] point) {
    double[] design = project(point, false);
    if (variables.stream().noneMatch(Variable::integer)) {
      return design;
    }
    Arrays.setAll(design, i -> variables.get(i).integer() ? Math.rint(design[i]) + 0.0 : design[i]);
    return project(design, true);
  }

  /** Dykstra's method: project on each set in turn, after undoing that set's last projection. */
  private double[] project(double[] point, boolean holdIntegers) {
    double[] design = point.clone();
    double[] clamped = new double[design.length];
    double[] pushed = new double[rows.length];
    double[] give =
        IntStream.range(0, design.length)
            .mapToDouble(i -> holdIntegers && variables.get(i).integer() ? 0 : width(i) * width(i))
            .toArray();
    double moved = Double.POSITIVE_INFINITY;
    for (int sweep = 0; sweep < MOST_SWEEPS && moved > SETTLED; sweep++) {
      moved = 0;
      for (int c = 0; c < rows.length; c++) {
        double norm = 0;
        for (int i = 0; i < design.length; i++) {
          design[i] += pushed[c] * rows[c][i] * give[i];
          norm += rows[c][i] * rows[c][i] * give[i];
        }
        double push = norm > 0 ? excess(c, design) / norm : 0;
        for (int i = 0; i < design.length; i++) {
          design[i] -= push * rows[c][i] * give[i];
        }
        moved += Math.abs(push - pushed[c]) * Math.sqrt(norm);
        pushed[c] = push;
      }
      for (int i = 0; i < design.length; i++) {
        double free = design[i] + clamped[i];
        design[i] = Math.max(variables.get(i).min(), Math.min(variables.get(i).max(), free));
        moved += width(i) > 0 ? Math.abs(free - design[i] - clamped[i]) / width(i) : 0;
        clamped[i] = free - design[i];
      }
    }
    return design;
  }
}
