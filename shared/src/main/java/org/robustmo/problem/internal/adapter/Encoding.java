package org.robustmo.problem.internal.adapter;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The real numbers that an algorithm varies in place of a problem's variables. A label becomes a
 * {@linkplain LabelGenes gene}, and then every variable may be {@linkplain UnitVariables
 * normalised}.
 */
public final class Encoding {
  private final @Nullable LabelGenes genes;
  private final @Nullable UnitVariables units;
  private final List<Range> ranges;

  /** For a problem with these variables, or with none if they are not all numbers. */
  public Encoding(List<Range> variables, boolean normalised) {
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
   * The variables that the algorithm sees, in the user's units. Integers and labels are not yet
   * rounded.
   */
  public double[] decode(double[] seen) {
    return units == null ? seen : units.values(seen);
  }

  /** The variables that the algorithm sees for a design, which is in the user's units. */
  public double[] encode(double[] design) {
    double[] values = genes == null ? design : genes.genes(design);
    return units == null ? values : units.shares(values);
  }

  /** Whether any variable is categorical. */
  public boolean hasLabels() {
    return genes != null;
  }

  /** Gives a child the exact genes of the labels that it stands for. */
  public double[] settleLabels(double[] child) {
    return genes == null ? child : encode(genes.design(decode(child)));
  }
}
