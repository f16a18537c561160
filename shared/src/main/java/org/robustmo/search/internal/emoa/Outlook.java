package org.robustmo.search.internal.emoa;

import java.util.List;

/**
 * How a search reads uncertain predictions. A doubt is in their standard deviations, and is
 * positive on the favourable side.
 *
 * @param objectives one doubt or more. A population is valued under each
 * @param reach how far an objective may be better than any simulated value, as a gain
 * @param constraints the doubt of a constrained output
 * @param failure the chance above which the simulator is taken to fail
 */
record Outlook(List<Double> objectives, double reach, double constraints, double failure) {
  /**
   * That of the result. It holds back from the constraints, and serves both the medians and a
   * reading so gloomy that only designs near simulated ones count.
   */
  static final Outlook CAUTIOUS = new Outlook(List.of(0.0, -4.0), 0.02, -2, 0.02);

  /** That of the designs which are worth simulating. */
  static Outlook optimistic(double doubt) {
    return new Outlook(List.of(doubt), 0.1, 0.5, 0.5);
  }
}
