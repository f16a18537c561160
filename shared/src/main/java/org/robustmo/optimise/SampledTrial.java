package org.robustmo.optimise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.rng.UniformRandomProvider;
import org.robustmo.decision.Interval;
import org.robustmo.internal.math.Seeds;
import org.robustmo.optimise.Assessment.Check;
import org.robustmo.optimise.Assessment.Sample;
import org.robustmo.optimise.Evidence.Row;
import org.robustmo.optimise.Screen.Seen;
import org.robustmo.optimise.Screen.Verdict;
import org.robustmo.optimise.Specification.Group;
import org.robustmo.optimise.Specification.Limit;
import org.robustmo.problem.EvaluationQueue;
import org.robustmo.scenario.Scenarios;

/**
 * Tests a design in a stream of fresh random scenarios, with a {@link Bet} for each group of
 * limits. It passes only if all the bets are won, so they need not share the level.
 */
final class SampledTrial implements Trial {
  /** So many scenarios are drawn and screened at a time. */
  private static final int BLOCK = 2048;

  /** A bet whose capital has fallen to this logarithm is given up. */
  private static final double LOST = -4.5;

  /** With the first test's level on its other side, an interval has 95%. */
  private static final double LEVEL_OF_FAILING = 0.01;

  private static final Verdict UNSCREENED = new Verdict(new double[0], false);

  private final Evidence<?> evidence;
  private final EvaluationQueue<?> queue;
  private final List<Group> groups;
  private final List<Limit> means;
  private final ScenarioSource source;
  private final TestPlan plan;
  private final Optional<Screen> screen;
  private final int leastSize;
  private final UniformRandomProvider random;
  private final List<Bet> bets = new ArrayList<>();
  private final List<Seen> seen = new ArrayList<>();
  private Scenarios block;
  private List<Verdict> verdicts = List.of();
  private int next;

  /** Its figures need as many simulations as {@code leastSize} equally likely scenarios. */
  SampledTrial(
      Evidence<?> evidence,
      EvaluationQueue<?> queue,
      Specification specification,
      ScenarioSource source,
      TestPlan plan,
      Optional<Screen> screen,
      int leastSize,
      long seed) {
    this.evidence = evidence;
    this.queue = queue;
    this.groups = specification.groups();
    this.means = specification.means();
    this.source = source;
    this.plan = plan;
    this.screen = screen;
    this.leastSize = leastSize;
    this.random = Seeds.generator(seed);
    this.block = source.listed();
    plan.targets().forEach(each -> bets.add(new Bet(plan.rate(), each.stake(), 0, 0, 0)));
  }

  @Override
  public void run(LongSupplier callsLeft) {
    until(callsLeft, () -> (areWon() && hasEnough()) || isHopeless(callsLeft.getAsLong()));
  }

  @Override
  public void complete(LongSupplier callsLeft) {
    until(callsLeft, () -> hasEnough() || evidence.rows().size() > 4 * leastSize);
  }

  private boolean hasEnough() {
    return evidence.effectiveSize() >= leastSize - 1e-6;
  }

  /** The calls that were under way count too, and may undo a verdict. */
  private void until(LongSupplier callsLeft, BooleanSupplier isOver) {
    while (callsLeft.getAsLong() > 0) {
      if (!isOver.getAsBoolean()) {
        simulateNext();
      } else if (queue.isEmpty()) {
        return;
      } else {
        queue.receiveAll();
      }
    }
    queue.receiveAll();
  }

  private void simulateNext() {
    int passed = 0;
    Verdict verdict;
    do {
      if (next == verdicts.size()) {
        block = source.random(BLOCK, random.nextLong());
        verdicts =
            screen.map(each -> each.of(block)).orElse(Collections.nCopies(BLOCK, UNSCREENED));
        next = 0;
      }
      verdict = verdicts.get(next++);
      passed++;
    } while (!verdict.isDoubtful() && random.nextDouble() >= plan.rate());
    Verdict chosen = verdict;
    int scenarios = passed;
    evidence.simulate(
        source.one(block, next - 1),
        verdict.isDoubtful() ? plan.rate() : 1,
        row -> receive(row, chosen, scenarios));
  }

  /** A skipped simulation takes out the scenarios that it stood for. */
  private void receive(Row row, Verdict verdict, int scenarios) {
    seen.add(new Seen(verdict, row.outputs()));
    boolean isSkipped = evidence.isSkipped(row);
    double counted = scenarios - (isSkipped ? row.weight() / plan.rate() : 0);
    for (int g = 0; g < groups.size(); g++) {
      int failed = isSkipped || groups.get(g).isMetBy(row.outputs()) ? 0 : 1;
      bets.set(
          g,
          verdict.isDoubtful()
              ? bets.get(g).after(counted, failed, 0)
              : bets.get(g).after(counted, 0, failed));
    }
  }

  /** Whether the bet is on the doubtful scenarios alone, and nothing has spoken against that. */
  private boolean extrapolates(int group) {
    return plan.guard() > 0
        && bets.get(group).others() == 0
        && seen.stream().filter(each -> !each.verdict().isDoubtful()).count() >= plan.guard();
  }

  private double unseen(int group) {
    return extrapolates(group) ? screen.orElseThrow().unseenFailures(groups.get(group), seen) : 0;
  }

  private boolean areWon() {
    return IntStream.range(0, groups.size()).allMatch(this::isWon);
  }

  private boolean isWon(int group) {
    if (plan.guard() > 0 && !extrapolates(group)) {
      return false;
    }
    double allowed = groups.get(group).allowed() - unseen(group);
    return allowed > 0 && bets.get(group).logCapital(allowed) >= -StrictMath.log(plan.level());
  }

  /** Whether a bet is far behind, or could not be won even if nothing more failed. */
  private boolean isHopeless(long callsLeft) {
    for (int g = 0; g < groups.size(); g++) {
      Bet bet = bets.get(g);
      double allowed = groups.get(g).allowed();
      double best = bet.after((callsLeft + queue.calls()) / plan.rate(), 0, 0).logCapital(allowed);
      if (bet.logCapital(allowed) < LOST
          || best < -StrictMath.log(plan.level())
          || (plan.guard() > 0 && bet.others() > 0)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public List<Check> checks() {
    List<Check> checks = new ArrayList<>();
    for (int g = 0; g < groups.size(); g++) {
      Group group = groups.get(g);
      Bet bet = bets.get(g);
      boolean isWon = isWon(g);
      double most =
          isWon
              ? bet.upperBound(plan.level()) + unseen(g)
              : bet.plainUpperBound(TestPlan.levelOf(0));
      double least = bet.lowerBound(LEVEL_OF_FAILING);
      double low = isWon ? Math.max(group.probability(), 1 - most) : 1 - most;
      double met =
          evidence.counted().stream()
                  .filter(row -> group.isMetBy(row.outputs()))
                  .mapToDouble(Row::weight)
                  .sum()
              / evidence.counted().stream().mapToDouble(Row::weight).sum();
      var share = new Interval(met, Math.min(met, low), Math.max(met, 1 - least));
      checks.add(
          new Check(
              group.conditions(), group.probability(), share, isWon, isWon && plan.guard() > 0));
    }
    means.forEach(limit -> checks.add(checkOfMean(limit)));
    return checks;
  }

  /** By Student's t. The test's length does not depend on it. */
  private Check checkOfMean(Limit limit) {
    List<Row> rows = evidence.counted();
    double whole = rows.stream().mapToDouble(Row::weight).sum();
    int k = limit.output();
    double mean = rows.stream().mapToDouble(row -> row.outputs()[k] * row.weight() / whole).sum();
    double error =
        rows.stream()
            .mapToDouble(row -> (row.outputs()[k] - mean) * row.weight() / whole)
            .reduce(0, Math::hypot);
    var student = new TDistribution(null, Math.max(1, evidence.effectiveSize() - 1));
    double reach = error * student.inverseCumulativeProbability(0.975);
    boolean isMet =
        rows.size() > 1
            && limit.slack(mean)
                >= error * student.inverseCumulativeProbability(1 - plan.level() / 2);
    return new Check(
        List.of(limit.condition()),
        Double.NaN,
        new Interval(mean, mean - reach, mean + reach),
        isMet,
        false);
  }

  @Override
  public Optional<Sample> sample() {
    return evidence.sample();
  }

  @Override
  public boolean isExact() {
    return false;
  }
}
