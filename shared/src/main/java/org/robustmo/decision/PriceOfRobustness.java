package org.robustmo.decision;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.value.Robustness;

/**
 * What a robust design gives up in one objective, and what it gets for that, against the design
 * that ignoring the uncertainty would give. Both are in the user's units, and positive in the
 * direction that their names say. Either may be negative.
 *
 * <pre>{@code
 * double[] robust = {10};
 * double[] naive = {5};
 * Scenarios nominal = wall.uncertainty().nominal();
 * List<PriceOfRobustness> prices =
 *     PriceOfRobustness.of(
 *         wall.scale(),
 *         Robustness.str(Risk.mean()),
 *         List.of(wall.simulate(robust), wall.simulate(naive)),
 *         List.of(wall.simulate(robust, nominal), wall.simulate(naive, nominal)));
 * }</pre>
 *
 * <p>Here {@code wall} is an uncertain problem: a wall's height gives its cost and a flood, under
 * an uncertain river and wind.
 *
 * <p>Immutable and thread-safe.
 *
 * @param objective the one in whose units the two figures are
 * @param nominalLoss how much worse the robust design is in the nominal scenario
 * @param riskGain how much better its risk is, paired by scenario
 */
public record PriceOfRobustness(Objective objective, double nominalLoss, Interval riskGain) {
  /**
   * Compares two designs.
   *
   * @param scale gives the objectives
   * @param robustness gives the risks
   * @param uncertain the outcomes of the robust design and then of the other, in the same scenarios
   * @param nominal their outcomes in the nominal scenario, in the same order
   * @return one price for each objective
   * @throws InvalidInputException unless each list has two designs that were simulated, and those
   *     of the first have the same scenarios
   */
  public static List<PriceOfRobustness> of(
      Scale scale, Robustness robustness, List<Outcomes> uncertain, List<Outcomes> nominal) {
    Check.that(
        Stream.of(uncertain, nominal)
            .allMatch(pair -> pair.size() == 2 && pair.stream().noneMatch(Outcomes::isMissing)),
        "the price of robustness needs the outcomes of two designs");
    return of(Candidates.of(scale, uncertain), robustness, nominal);
  }

  /**
   * Compares the first two of some candidates, whose settings decide the intervals.
   *
   * @param pair the robust design and then the other, in the same scenarios
   * @param robustness gives the risks
   * @param nominal their outcomes in the nominal scenario, in the same order
   * @return one price for each objective
   * @throws InvalidInputException if the two have different scenarios
   */
  public static List<PriceOfRobustness> of(
      Candidates pair, Robustness robustness, List<Outcomes> nominal) {
    List<Interval> differences = pair.riskDifferences(0, 1, robustness);
    List<PriceOfRobustness> prices = new ArrayList<>();
    for (Objective objective : pair.objectives()) {
      int m = prices.size();
      double loss = 0 + objective.sign() * (nominal.get(1).get(0, m) - nominal.get(0).get(0, m));
      prices.add(
          new PriceOfRobustness(objective, loss, differences.get(m).mapped(0, objective.sign())));
    }
    return List.copyOf(prices);
  }
}
