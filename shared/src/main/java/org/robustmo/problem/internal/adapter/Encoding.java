package org.robustmo.problem.internal.adapter;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.robustmo.internal.math.Vectors;

/**
 * The real numbers that an algorithm varies in place of a problem's variables. Each value becomes
 * its coordinate on its {@link Axis}, and an unordered label a {@linkplain LabelGenes gene}. Then
 * every variable may be {@linkplain UnitVariables normalised}.
 */
public final class Encoding {
  private final List<Axis> axes;
  private final @Nullable LabelGenes genes;
  private final @Nullable UnitVariables units;
  private final List<Range> ranges;

  /** For a problem with these variables, or with none if they are not all numbers. */
  public Encoding(List<Axis> axes, boolean normalised) {
    this.axes = axes;
    List<Range> variables = axes.stream().map(Axis::range).toList();
    this.genes = variables.stream().anyMatch(Range::categorical) ? new LabelGenes(variables) : null;
    List<Range> withGenes = genes == null ? variables : genes.ranges();
    this.units = normalised ? new UnitVariables(withGenes) : null;
    this.ranges = normalised ? Collections.nCopies(variables.size(), Range.real(0, 1)) : withGenes;
  }

  /** The variables as the algorithm sees them. */
  public List<Range> ranges() {
    return ranges;
  }

  /**
   * The variables that the algorithm sees, in the user's units. Integers and labels may still need
   * rounding.
   */
  public double[] decode(double[] seen) {
    double[] coordinates = coordinates(seen);
    return Vectors.of(seen.length, i -> axes.get(i).value(coordinates[i]));
  }

  private double[] coordinates(double[] seen) {
    return units == null ? seen : units.values(seen);
  }

  /** The variables that the algorithm sees for a design, which is in the user's units. */
  public double[] encode(double[] design) {
    return seen(Vectors.of(design.length, i -> axes.get(i).coordinate(design[i])));
  }

  private double[] seen(double[] coordinates) {
    double[] values = genes == null ? coordinates : genes.genes(coordinates);
    return units == null ? values : units.shares(values);
  }

  /** Whether any variable has unordered labels. */
  public boolean hasLabels() {
    return genes != null;
  }

  /** Gives a child the exact genes of the labels that it stands for. */
  public double[] settleLabels(double[] child) {
    return genes == null ? child : seen(genes.design(coordinates(child)));
  }
}
