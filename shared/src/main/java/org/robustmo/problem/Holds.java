package org.robustmo.problem;

import static org.robustmo.internal.text.TermCatalogue.ANY;
import static org.robustmo.internal.text.TermCatalogue.entry;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.jspecify.annotations.Nullable;
import org.robustmo.InvalidInputException;
import org.robustmo.KnownTerm;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Numbers;
import org.robustmo.internal.text.Term;
import org.robustmo.internal.text.TermCatalogue;

/**
 * In which scenarios a {@link Constraint} must hold; that class has an example. Immutable and
 * thread-safe, and prints as a term that {@link #parse} reads.
 *
 * <p>A search tends to end on a constraint's edge, where fresh scenarios then break it. So in
 * sampled scenarios it {@linkplain UncertainProblem#withHoldBack holds back} by default. A
 * {@linkplain #withConfidence confidence} or a {@linkplain #withMargin margin} says how far. None
 * of this changes how finished designs are scored.
 */
public final class Holds {
  enum Kind {
    WORST,
    MEAN,
    CHANCE,
    JOINT_CHANCE
  }

  private static final String CONFIDENCE = "confidence";
  private static final String MARGIN = "margin";

  /** The arguments after a chance's probability are options, which {@link #parse} reads. */
  private static final TermCatalogue<Holds> CATALOGUE =
      new TermCatalogue<>(
          entry("worst", 0, ANY, term -> worst()),
          entry("mean", 0, ANY, term -> mean()),
          entry("chance(0.95)", 1, 3, term -> chance(term.number(0))),
          entry("joint-chance(0.95)", 1, 3, term -> jointChance(term.number(0))));

  private final Kind kind;
  private final double probability;

  /** 0 if there is none. */
  private final double confidence;

  private final double margin;

  /** By the number of scenarios, since every evaluation of a search asks. */
  private final Map<Integer, Double> sharesNeeded = new ConcurrentHashMap<>();

  private Holds(Kind kind, double probability, double confidence, double margin) {
    Check.that(
        probability > 0 && probability <= 1,
        "a chance must be above 0 and at most 1, as in chance(0.95), but is %s",
        Numbers.exact(probability));
    this.kind = kind;
    this.probability = probability;
    this.confidence = confidence;
    this.margin = margin;
  }

  /**
   * The limits must be met in every scenario. This is the default.
   *
   * @return the rule {@code worst}, which gets harder to meet as more scenarios are drawn
   */
  public static Holds worst() {
    return new Holds(Kind.WORST, 1, 0, 0);
  }

  /**
   * The limits must be met by the output's mean, weighted by the scenarios' probabilities.
   *
   * @return the rule {@code mean}, under which single scenarios may break them by any amount
   */
  public static Holds mean() {
    return new Holds(Kind.MEAN, 1, 0, 0);
  }

  /**
   * The limits must be met with at least some probability, whatever other constraints do.
   *
   * @param probability above 0 and at most 1
   * @return the rule {@code chance(probability)}
   * @throws InvalidInputException if the probability is out of range
   */
  public static Holds chance(double probability) {
    return new Holds(Kind.CHANCE, probability, 0, 0);
  }

  /**
   * The limits must be met with at least some probability, in the same scenarios as those of all
   * other constraints that have this joint chance.
   *
   * @param probability above 0 and at most 1. Constraints are joint only if theirs are exactly
   *     equal
   * @return the rule {@code joint-chance(probability)}. Joint constraints share the largest
   *     violation, so their outputs should be of similar size
   * @throws InvalidInputException if the probability is out of range
   */
  public static Holds jointChance(double probability) {
    return new Holds(Kind.JOINT_CHANCE, probability, 0, 0);
  }

  /**
   * Has a search judge a chance by its lower confidence bound (Clopper and Pearson 1934), not by
   * the share of its scenarios that meet the limits. For {@code chance(0.9)} with a confidence of
   * 0.95, a design must meet them in 122 of 128 scenarios, where 116 would otherwise do. Weighted
   * scenarios count as their effective number, 1 / Σ p².
   *
   * @param level above 0 and below 1
   * @return the same chance, with this confidence
   * @throws InvalidInputException if the level is out of range, or this is not a chance below 1
   */
  public Holds withConfidence(double level) {
    Check.that(
        probability < 1,
        "a confidence needs a chance below 1, as in chance(0.95, confidence(0.9)). %s can have a margin",
        stated());
    Check.that(
        level > 0 && level < 1,
        "a confidence must be above 0 and below 1, as in confidence(0.9), but is %s",
        Numbers.exact(level));
    return new Holds(kind, probability, level, margin);
  }

  /**
   * Has a search keep some way inside the constraint's limits.
   *
   * @param distance 0 or more, in the units of the constrained output
   * @return the same rule, with this margin
   * @throws InvalidInputException if the distance is negative or not finite
   */
  public Holds withMargin(double distance) {
    Check.that(
        distance >= 0 && Double.isFinite(distance),
        "a margin must be a finite number, 0 or more, but is %s",
        Numbers.exact(distance));
    return new Holds(kind, probability, confidence, Math.abs(distance));
  }

  /**
   * How many scenarios it takes to show the chance, with the {@linkplain #withConfidence
   * confidence} or else with 95%, for a design that meets the limits in all of them.
   *
   * @return the number of equally likely scenarios; 1 unless this is a chance below 1
   */
  public long scenariosNeeded() {
    return probability == 1
        ? 1
        : (long) Math.ceil(StrictMath.log1p(-confidence(true)) / StrictMath.log(probability));
  }

  /** The confidence that a search uses, or 0. */
  double confidence(boolean holdBack) {
    return confidence == 0 && holdBack ? SamplingMargin.CONFIDENCE : confidence;
  }

  /**
   * Reads {@code worst}, {@code mean}, {@code chance(0.95)} or {@code joint-chance(0.95)}. A margin
   * and a confidence are further arguments, as in {@code worst(margin(0.5))} and {@code
   * chance(0.95, confidence(0.9))}.
   *
   * @param text the term, in any case
   * @return the rule that it names
   * @throws InvalidInputException if the term is malformed or unknown, or an argument is out of
   *     range or repeated
   */
  public static Holds parse(String text) {
    Term term = Term.parse(text);
    Holds holds = CATALOGUE.parse("value of 'holds'", term);
    Set<String> seen = new HashSet<>();
    for (Term option :
        term.arguments().subList(holds.isChance() ? 1 : 0, term.arguments().size())) {
      Check.that(seen.add(option.name()), "'%s' gives its %s twice", term, option.name());
      holds =
          switch (option.name()) {
            case CONFIDENCE ->
                holds.withConfidence(option.expect(1, 1, "confidence(0.9)").number(0));
            case MARGIN -> holds.withMargin(option.expect(1, 1, "margin(0.5)").number(0));
            default ->
                throw new InvalidInputException(
                    "'%s' cannot take the argument '%s'. Write it like this: worst(margin(0.5)), or chance(0.95, confidence(0.9))"
                        .formatted(term, option));
          };
    }
    return holds;
  }

  /** {@return the built-in rules, in the order in which {@code robustmo list} shows them} */
  public static List<KnownTerm> terms() {
    return CATALOGUE.terms();
  }

  /**
   * The rule by which finished designs are judged.
   *
   * @return this one without its confidence and its margin
   */
  public Holds stated() {
    return isCautious() ? new Holds(kind, probability, 0, 0) : this;
  }

  /** Whether a search is held to more than what is stated. */
  boolean isCautious() {
    return confidence > 0 || margin > 0;
  }

  /** Whether the two must be met in the same scenarios. */
  boolean isJointWith(Holds other) {
    return kind == Kind.JOINT_CHANCE && other.kind == kind && other.probability == probability;
  }

  /** The least share of so many scenarios from which the chance follows with the confidence. */
  double shareNeeded(int scenarios, boolean holdBack) {
    double level = confidence(holdBack && margin == 0);
    if (level == 0 || probability == 1) {
      return probability;
    }
    return sharesNeeded.computeIfAbsent(
        scenarios,
        count -> {
          var successes = new BinomialDistribution(null, count, probability);
          double share = (successes.inverseCumulativeProbability(level) + 1.0) / count;
          return Math.max(probability, Math.min(1, share));
        });
  }

  /**
   * How often the limits must hold.
   *
   * @return the chance, which is 1 under {@link #worst}; or nothing under {@link #mean}
   */
  public OptionalDouble chanceNeeded() {
    return kind == Kind.MEAN ? OptionalDouble.empty() : OptionalDouble.of(probability);
  }

  private boolean isChance() {
    return kind == Kind.CHANCE || kind == Kind.JOINT_CHANCE;
  }

  Kind kind() {
    return kind;
  }

  double probability() {
    return probability;
  }

  double margin() {
    return margin;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Holds that
        && kind == that.kind
        && probability == that.probability
        && confidence == that.confidence
        && margin == that.margin;
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  @Override
  public String toString() {
    List<Object> arguments = new ArrayList<>();
    if (isChance()) {
      arguments.add(probability);
    }
    if (confidence > 0) {
      arguments.add(Term.print(CONFIDENCE, confidence));
    }
    if (margin > 0) {
      arguments.add(Term.print(MARGIN, margin));
    }
    String name = kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
    return arguments.isEmpty() ? name : Term.print(name, arguments.toArray());
  }
}
