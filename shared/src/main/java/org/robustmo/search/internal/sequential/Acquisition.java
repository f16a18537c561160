package org.robustmo.search.internal.sequential;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;

/**
 * What a method expects to gain from a design, given the experiments that are made or under way.
 */
interface Acquisition extends ToDoubleFunction<double[]> {
  /** A design with the model's predictions for it, so that scoring it again costs little. */
  record Prospect(DoubleSupplier score, Runnable choice) {}

  /**
   * Predicts the design. Several threads may do so, and score it, at once. Choosing one never
   * raises another's score.
   */
  Prospect at(double[] design);

  /** Draws its random preference again, and says whether it has one. Any score may then rise. */
  default boolean redraw(long seed) {
    return false;
  }

  @Override
  default double applyAsDouble(double[] design) {
    return at(design).score().getAsDouble();
  }

  /**
   * For a score that cannot tell what other experiments will add. It is lowered near those under
   * way, as in the local penalisation of González et al. (2016).
   */
  static Acquisition penalised(
      ToDoubleFunction<double[]> score, Domain domain, List<double[]> underWay) {
    List<double[]> chosen = new ArrayList<>(underWay);
    return design -> {
      double alone = score.applyAsDouble(design);
      return new Prospect(
          () -> alone > 0 ? alone * domain.openness(design, chosen) : alone,
          () -> chosen.add(design));
    };
  }
}
