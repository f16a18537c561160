package org.robustmo.value.internal;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.robustmo.outcome.Gains;
import org.robustmo.risk.Risk;
import org.robustmo.value.RobustValue;
import org.robustmo.value.Robustness;

/**
 * Values under any scalarisation. When it and the risk are both concave, Jensen's inequality bounds
 * a design's value by the scalarisation of one witness: its mean gain under the worst-case
 * distribution of any earlier evaluation. Otherwise, if they are both monotone, its best gains are
 * a looser witness.
 */
final class GeneralBounds implements ValueBounds {
  private static final double SLACK = 1e-9;

  private final List<RobustValue> designs;
  private final List<Optional<PointBlocks>> blocks;
  private final double[] ideal;
  private final double[] @Nullable [] witnesses;
  private double[] preference = new double[0];

  GeneralBounds(List<RobustValue> designs, List<Optional<PointBlocks>> blocks) {
    this.designs = designs;
    this.blocks = blocks;
    ideal = designs.get(0).points().ideal();
    witnesses = new double[designs.size()][];
  }

  /** The design's points in blocks, where that finds its value sooner. */
  static Optional<PointBlocks> blocksOf(RobustValue design) {
    return PointBlocks.suit(design) && design.scalarisation().isMonotone()
        ? Optional.of(new PointBlocks(Lengths.columnsOf(design.points())))
        : Optional.empty();
  }

  @Override
  public void moveTo(Tour tour, int step) {
    preference = tour.preference(tour.indexAt(step));
  }

  @Override
  public double bound(int design) {
    double[] witness = witnesses[design];
    if (witness == null) {
      return Double.POSITIVE_INFINITY;
    }
    double bound = designs.get(design).scalarisation().value(witness, preference, ideal);
    // The witness is rounded in proportion to its own size, however small the bound may be.
    double size = Math.abs(bound);
    for (double gain : witness) {
      size += Math.abs(gain);
    }
    return bound + SLACK * size;
  }

  @Override
  public double evaluate(int design) {
    RobustValue value = designs.get(design);
    Gains points = value.points();

    if (!(value.scalarisation().isConcave() && value.risk() instanceof Risk.Concave risk)) {
      if (witnesses[design] == null
          && value.scalarisation().isMonotone()
          && value.risk() instanceof Risk.Coherent) {
        witnesses[design] = Robustness.rts(Risk.best()).riskValues(points);
      }
      return blocks
          .get(design)
          .map(many -> many.highest(gain -> value.scalarisation().value(gain, preference, ideal)))
          .orElseGet(
              () -> value.risk().value(value.scalarised(preference), points.probabilities()));
    }
    double[] scalarised = value.scalarised(preference);
    double[] worstCase = new double[scalarised.length];
    double result = risk.value(scalarised, points.probabilities(), worstCase);
    double[] witness = new double[ideal.length];
    for (int n = 0; n < worstCase.length; n++) {
      for (int m = 0; worstCase[n] > 0 && m < witness.length; m++) {
        witness[m] += worstCase[n] * points.get(n, m);
      }
    }
    witnesses[design] = witness;
    return result;
  }
}
