package org.robustmo.problem;

/**
 * A model that takes one design in many scenarios at once, so that it can share work between them.
 *
 * <pre>{@code
 * UncertainProblem<double[]> beam =
 *     builder.buildBatch(
 *         (design, scenarios) -> {
 *           double stiffness = Math.pow(design[0], 3); // once for the whole batch
 *           return Arrays.stream(scenarios)
 *               .map(load -> new double[] {load[0] / stiffness})
 *               .toArray(double[][]::new);
 *         });
 * }</pre>
 *
 * <p>A batch may be any part of the scenarios. Under input noise each scenario has another design,
 * and so is a batch of its own. If a batch throws, its halves are tried, to find the scenario at
 * fault. Threads take turns to call it, as they do any {@link Simulator}.
 *
 * @param <D> the type of a design
 */
public interface BatchSimulator<D> extends Simulator<D> {
  /**
   * Simulates one design in some scenarios.
   *
   * @param design a copy, which may be changed
   * @param scenarios one or more rows, each with the values of the uncertain parameters
   * @return a row for each scenario, as {@link Simulator#simulate} would return it. A row that is
   *     null, or holds NaN, is a failure of that scenario alone
   * @throws Exception if the model fails
   */
  double[][] simulateAll(D design, double[][] scenarios) throws Exception;

  @Override
  default double[] simulate(D design, double[] scenario) throws Exception {
    return simulateAll(design, new double[][] {scenario})[0];
  }
}
