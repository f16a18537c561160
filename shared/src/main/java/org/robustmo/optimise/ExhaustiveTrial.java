package org.robustmo.optimise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import org.robustmo.decision.Interval;
import org.robustmo.internal.math.Order;
import org.robustmo.internal.math.Rounding;
import org.robustmo.optimise.Assessment.Check;
import org.robustmo.optimise.Assessment.Sample;
import org.robustmo.optimise.Evidence.Row;
import org.robustmo.optimise.Specification.Group;
import org.robustmo.optimise.Specification.Limit;
import org.robustmo.problem.EvaluationQueue;
import org.robustmo.scenario.Scenarios;

/**
 * Tests a design in every listed scenario. The doubtful ones come first, to end a failure early.
 */
final class ExhaustiveTrial implements Trial {
  private final Evidence<?> evidence;
  private final EvaluationQueue<?> queue;
  private final Specification specification;
  private final Scenarios all;
  private final int[] order;
  private int started;

  ExhaustiveTrial(
      Evidence<?> evidence,
      EvaluationQueue<?> queue,
      Specification specification,
      Scenarios all,
      Optional<Screen> screen) {
    this.evidence = evidence;
    this.queue = queue;
    this.specification = specification;
    this.all = all;
    Optional<List<Screen.Verdict>> verdicts = screen.map(each -> each.of(all));
    this.order =
        Order.ascending(
            all.size(), n -> verdicts.filter(each -> each.get(n).isDoubtful()).isPresent() ? 0 : 1);
  }

  @Override
  public void run(LongSupplier callsLeft) {
    while (started < order.length && callsLeft.getAsLong() > 0 && !hasFailed()) {
      next();
    }
    queue.receiveAll();
  }

  private void next() {
    int n = order[started++];
    evidence.simulate(all.only(n), all.probabilities().get(n), row -> {});
  }

  private boolean hasFailed() {
    return specification.groups().stream()
        .anyMatch(
            group ->
                weight(row -> !group.isMetBy(row.outputs())) > allowed(group) + Rounding.TOLERANCE);
  }

  private static double allowed(Group group) {
    return group.isAlways() ? 0 : group.allowed();
  }

  private double weight(Predicate<Row> counts) {
    return evidence.counted().stream().filter(counts).mapToDouble(Row::weight).sum();
  }

  @Override
  public void complete(LongSupplier callsLeft) {
    while (started < order.length && callsLeft.getAsLong() >= order.length - started) {
      next();
    }
    queue.receiveAll();
  }

  @Override
  public List<Check> checks() {
    double whole = weight(row -> true);
    boolean isComplete = sample().isPresent();
    List<Check> checks = new ArrayList<>();
    for (Group group : specification.groups()) {
      double share = 1 - weight(row -> !group.isMetBy(row.outputs())) / whole;
      double needed = group.isAlways() ? 1 : group.probability();
      boolean isMet = isComplete && share >= needed - Rounding.TOLERANCE;
      checks.add(new Check(group.conditions(), needed, exactly(share), isMet, false));
    }
    for (Limit limit : specification.means()) {
      double mean =
          evidence.counted().stream()
              .mapToDouble(row -> row.outputs()[limit.output()] * row.weight() / whole)
              .sum();
      boolean isMet = isComplete && limit.slack(mean) >= 0;
      checks.add(new Check(List.of(limit.condition()), Double.NaN, exactly(mean), isMet, false));
    }
    return checks;
  }

  private static Interval exactly(double value) {
    return new Interval(value, value, value);
  }

  @Override
  public Optional<Sample> sample() {
    List<Row> rows = evidence.rows();
    if (rows.size() < order.length || rows.stream().allMatch(Row::hasFailed)) {
      return Optional.empty();
    }
    int[] places = Order.ascending(order.length, i -> order[i]);
    return Optional.of(evidence.sampleOf(all, Arrays.stream(places).mapToObj(rows::get).toList()));
  }

  @Override
  public boolean isExact() {
    return true;
  }
}
