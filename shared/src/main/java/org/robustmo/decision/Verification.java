package org.robustmo.decision;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.math.Order;
import org.robustmo.internal.text.Choices;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.value.Robustness;

/**
 * Which of some designs are shown to meet a {@link Requirement}, and the best of those. {@link
 * Candidates} has an example.
 *
 * <p>In a sample, some of many designs pass by luck, and the cheapest that passes is usually one of
 * them. So designs are tested, with a chance of at most 5% that any which truly misses the
 * requirement is verified. Two exact binomial tests share that chance equally:
 *
 * <ul>
 *   <li>Each design is tested in all the scenarios, with Bonferroni's correction.
 *   <li>A random quarter of the scenarios puts the designs in order, the safest first. They are
 *       tested in that order in the other scenarios, without any correction, until one fails
 *       (Laufer-Goldshtein et al. 2023). This finds more where designs fail in the same scenarios.
 * </ul>
 *
 * <p>The first test has the whole chance if there are at most four designs, or if they were found
 * in these scenarios. A design is named by its position, from 0. Immutable and thread-safe.
 */
public final class Verification {
  /** The chance that any design which misses the requirement is verified. */
  static final double LEVEL = 0.05;

  /** For so few designs, the correction costs less than setting scenarios aside. */
  private static final int FEW = 4;

  /**
   * All that is kept of a design.
   *
   * @param violation 0 if it is feasible
   * @param merits its risks with more being better: the requirement's objective, and then all
   * @param safety what orders the designs, from the scenarios that are set aside for that
   * @param rest its satisficing in the other scenarios
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never handed out.
  private record Evidence(
      boolean isMissing,
      double violation,
      double[] merits,
      Proportion all,
      double[] safety,
      Proportion rest) {}

  private final Requirement requirement;
  private final ScenarioBasis basis;
  private final List<Evidence> designs;
  private final BitSet verified = new BitSet();

  private Verification(Requirement requirement, ScenarioBasis basis, List<Evidence> designs) {
    this.requirement = requirement;
    this.basis = basis;
    this.designs = designs;
    boolean hasSequence = designs.size() > FEW && !basis.isSearched();
    double chance = hasSequence ? LEVEL / 2 : LEVEL;
    boolean isCertain = !basis.isSample() || requirement.conditions().isEmpty();
    positions()
        .filter(this::passesAsEstimated)
        .filter(i -> isCertain || shows(designs.get(i).all(), chance / designs.size()))
        .forEach(verified::set);
    if (hasSequence && !isCertain) {
      // Infeasible designs are tested too: leaving them out would use the test's own scenarios.
      positions()
          .boxed()
          .sorted(
              Comparator.comparing((Integer i) -> designs.get(i).safety(), Arrays::compare)
                  .reversed())
          .takeWhile(i -> shows(designs.get(i).rest(), chance))
          .filter(this::passesAsEstimated)
          .forEach(verified::set);
    }
  }

  /**
   * Tests designs one after another, so that their outcomes need not all be held at once.
   *
   * @param scale gives the objectives
   * @param designs the outcomes of each. The stream is used up
   * @param requirement what a design must achieve
   * @param robustness gives the risks that decide among the designs that are verified
   * @param basis what the scenarios can show
   * @return the result. The same input always gives the same one
   * @throws InvalidInputException if the requirement names an objective or an output that there is
   *     not
   */
  public static Verification of(
      Scale scale,
      Stream<Outcomes> designs,
      Requirement requirement,
      Robustness robustness,
      ScenarioBasis basis) {
    List<Objective> objectives = scale.objectives();
    List<String> names = objectives.stream().map(Objective::name).toList();
    int objective = Choices.position("objective", requirement.objective(), names);
    var risks = new OwnRisks(scale, robustness);
    Map<Integer, BitSet> quarters = new HashMap<>();
    Function<Outcomes, Evidence> evidence =
        design -> {
          int scenarios = design.probabilitiesWithSkipped().size();
          BitSet quarter = quarters.computeIfAbsent(scenarios, Verification::quarterOf);
          double[] merits = risks.merits(design, objective);
          return evidence(design, merits, quarter, requirement.conditions(), objectives);
        };
    return new Verification(requirement, basis, designs.sequential().map(evidence).toList());
  }

  private static BitSet quarterOf(int scenarios) {
    var quarter = new BitSet();
    Arrays.stream(Order.sample(scenarios, scenarios / 4)).forEach(quarter::set);
    return quarter;
  }

  /** Designs that fail equally often are ordered by how much room they leave. */
  private static Evidence evidence(
      Outcomes design,
      double[] merits,
      BitSet quarter,
      List<Condition> conditions,
      List<Objective> objectives) {
    int[] scenarios = design.scenarios();
    int[] first =
        IntStream.range(0, design.size()).filter(n -> quarter.get(scenarios[n])).toArray();
    int[] rest =
        IntStream.range(0, design.size()).filter(n -> !quarter.get(scenarios[n])).toArray();
    IntPredicate meets = Condition.allIn(conditions, design, objectives);
    DoubleStream rooms =
        conditions.stream().mapToDouble(each -> each.room(design, objectives, first));
    double room = design.isMissing() ? Double.NEGATIVE_INFINITY : rooms.min().orElse(0);
    return new Evidence(
        design.isMissing(),
        Arrays.stream(design.violations()).sum(),
        merits,
        Proportion.of(design.probabilities(), meets),
        new double[] {proportion(design, meets, first).share(), room},
        proportion(design, meets, rest));
  }

  private static Proportion proportion(Outcomes design, IntPredicate meets, int[] rows) {
    return rows.length == 0
        ? new Proportion(0, 0)
        : Proportion.of(design.probabilities().subset(rows), n -> meets.test(rows[n]));
  }

  private IntStream positions() {
    return IntStream.range(0, designs.size()).filter(i -> !designs.get(i).isMissing());
  }

  private boolean passesAsEstimated(int design) {
    return requirement.isMetBy(designs.get(design).all().share());
  }

  private boolean shows(Proportion proportion, double chance) {
    return proportion.low(chance, basis) >= requirement.probability();
  }

  /**
   * Says whether a design is shown to meet the requirement.
   *
   * @param design its position. Its feasibility is not taken into account
   * @return whether it passes the tests or, in {@linkplain ScenarioBasis#allCases all the cases},
   *     whether its satisficing is high enough
   */
  public boolean isVerified(int design) {
    return verified.get(design);
  }

  /**
   * Of the feasible designs that are verified, the one with the best risk in the requirement's
   * objective. Ties go by the other objectives in order, and then to the first.
   *
   * @return its position; nothing if there is none
   */
  public OptionalInt recommended() {
    return best(verified.stream().filter(i -> designs.get(i).violation() == 0), byMerits());
  }

  /**
   * The design that comes nearest: the one with the highest satisficing, of the feasible ones if
   * there are any. Ties go by the violations of the constraints, and then as for {@link
   * #recommended}.
   *
   * @return its position; nothing if no design could be simulated
   */
  public OptionalInt nearest() {
    return best(
        positions(),
        Comparator.comparing((Evidence each) -> each.violation() == 0)
            .thenComparingDouble(each -> each.all().share())
            .thenComparingDouble(each -> -each.violation())
            .thenComparing(byMerits()));
  }

  private static Comparator<Evidence> byMerits() {
    return Comparator.comparing(Evidence::merits, Arrays::compare);
  }

  private OptionalInt best(IntStream among, Comparator<Evidence> order) {
    return among.reduce(
        (best, next) -> order.compare(designs.get(next), designs.get(best)) > 0 ? next : best);
  }

  /**
   * A design's satisficing, with an interval that holds however the design was chosen.
   *
   * @param design its position
   * @return the probability. Its lower end is at least the required one if the design is verified.
   *     It has no ends in {@linkplain ScenarioBasis#allCases all the cases}, where it is exact
   */
  public Interval satisficing(int design) {
    Proportion all = designs.get(design).all();
    if (!basis.isSample()) {
      return Interval.withoutEnds(all.share());
    }
    Interval interval = all.interval(designs.size(), basis);
    return isVerified(design)
        ? new Interval(
            all.share(), Math.max(interval.low(), requirement.probability()), interval.high())
        : interval;
  }

  /** {@return the number of designs} */
  public int size() {
    return designs.size();
  }

  @Override
  public String toString() {
    return "Verification[designs=" + size() + ", verified=" + verified.cardinality() + "]";
  }
}
