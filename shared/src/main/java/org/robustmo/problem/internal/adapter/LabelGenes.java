package org.robustmo.problem.internal.adapter;

import java.util.Arrays;
import java.util.List;
import org.robustmo.internal.math.Seeds;
import org.robustmo.internal.math.Vectors;

/**
 * Lets any real-coded algorithm vary categorical variables without treating their labels as
 * ordered.
 *
 * <p>Each label is one particular real number, its <i>gene</i>, which rounds to the label's
 * position. A child that inherits that number keeps the label. If crossover or mutation changes it
 * at all, the label is drawn afresh, with equal chances: random resetting (Eiben and Smith 2015,
 * section 4.3.1). Genes lie at irregular distances from their positions, so that no sum or
 * difference of genes gives another.
 */
final class LabelGenes {
  private static final double MOST_OFFSET = 0.25;
  private static final double ROUNDING = 1e-9;

  private final List<Range> variables;

  LabelGenes(List<Range> variables) {
    this.variables = variables;
  }

  /** The variables as an algorithm sees them. */
  List<Range> ranges() {
    return variables.stream()
        .map(each -> each.categorical() ? Range.real(-0.5, each.max() + 0.5) : each)
        .toList();
  }

  /** The design with a gene in place of each label's position. */
  double[] genes(double[] design) {
    return Vectors.of(
        design.length, i -> variables.get(i).categorical() ? gene(design[i]) : design[i]);
  }

  /**
   * The design that a child stands for. An exact position keeps its label too, since only a user
   * writes one. The draws are seeded by the child itself, so they need no generator.
   */
  double[] design(double[] child) {
    long seed = Arrays.stream(child).mapToLong(Double::doubleToLongBits).reduce(0, Seeds::derive);
    double[] design = child.clone();
    for (int i = 0; i < design.length; i++) {
      if (variables.get(i).categorical()) {
        double position = Math.rint(child[i]) + 0.0;
        boolean isKept = child[i] == position || Math.abs(child[i] - gene(position)) <= ROUNDING;
        design[i] =
            isKept && position >= 0 && position <= variables.get(i).max()
                ? position
                : Math.floorMod(Seeds.derive(seed, i), (int) variables.get(i).max() + 1);
      }
    }
    return design;
  }

  private static double gene(double position) {
    return position + MOST_OFFSET * Seeds.derive(1, (long) position) / Long.MAX_VALUE;
  }
}
