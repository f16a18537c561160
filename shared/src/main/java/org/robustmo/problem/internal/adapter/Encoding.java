package org.robustmo.problem.internal.adapter;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The real numbers that an algorithm varies in place of a problem's variables. A label becomes a
 * {@linkplain LabelGenes gene}, and then every variable may be {@linkplain UnitVariables
 * normalised}.
 *
 * @param <S> the framework's type of solution
 */
public final class Encoding<S> {
  private final Solutions<S> solutions;
  private final @Nullable LabelGenes genes;
  private final @Nullable UnitVariables units;
  private final List<Range> ranges;

  /** For a problem with these variables, or with none if they are not all numbers. */
  public Encoding(Solutions<S> solutions, List<Range> variables, boolean normalised) {
    this.solutions = solutions;
    this.genes = variables.stream().anyMatch(Range::categorical) ? new LabelGenes(variables) : null;
    List<Range> withGenes = genes == null ? variables : genes.ranges();
    this.units = normalised ? new UnitVariables(withGenes) : null;
    this.ranges = normalised ? Collections.nCopies(variables.size(), Range.real(0, 1)) : withGenes;
  }

  /** The variables as the algorithm sees them. */
  public List<Range> ranges() {
    return ranges;
  }

  /** A solution's variables in the user's units. Integers and labels are not yet rounded. */
  public double[] read(S solution) {
    double[] seen = solutions.reader().apply(solution);
    return units == null ? seen : units.values(seen);
  }

  /** Makes a solution the design with these variables, which are in the user's units. */
  public void write(S solution, double[] design) {
    double[] values = genes == null ? design : genes.genes(design);
    solutions.writer().accept(solution, units == null ? values : units.shares(values));
  }

  /** Gives a child the exact genes of the labels that it stands for. */
  public void settleLabels(S solution) {
    if (genes != null) {
      write(solution, genes.design(read(solution)));
    }
  }
}
