package org.robustmo.problem;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Choices;
import org.robustmo.internal.text.Numbers;
import org.robustmo.internal.text.Term;

/**
 * In which scenarios a {@link Constraint} must hold. Immutable, and prints as a term that {@link
 * #parse} reads.
 */
public final class Holds {
  enum Kind {
    WORST,
    MEAN,
    CHANCE,
    JOINT_CHANCE
  }

  private final Kind kind;
  private final double probability;

  private Holds(Kind kind, double probability) {
    Check.that(
        probability > 0 && probability <= 1,
        "a chance must be above 0 and at most 1, as in chance(0.95), but is %s",
        Numbers.exact(probability));
    this.kind = kind;
    this.probability = probability;
  }

  /** In every scenario; the default. */
  public static Holds worst() {
    return new Holds(Kind.WORST, 1);
  }

  /** For the mean over the scenarios. */
  public static Holds mean() {
    return new Holds(Kind.MEAN, 1);
  }

  /** With at least this probability. */
  public static Holds chance(double probability) {
    return new Holds(Kind.CHANCE, probability);
  }

  /** With at least this probability, in the same scenarios as all others of this joint chance. */
  public static Holds jointChance(double probability) {
    return new Holds(Kind.JOINT_CHANCE, probability);
  }

  /** Reads {@code worst}, {@code mean}, {@code chance(0.95)} or {@code joint-chance(0.95)}. */
  public static Holds parse(String text) {
    Term term = Term.parse(text);
    return switch (term.name()) {
      case "worst", "mean" ->
          term.expect(0, 0, term.name()).name().equals("mean") ? mean() : worst();
      case "chance" -> chance(term.expect(1, 1, "chance(0.95)").number(0));
      case "joint-chance" -> jointChance(term.expect(1, 1, "joint-chance(0.95)").number(0));
      default ->
          throw Choices.unknown(
              "value of 'holds'", term.word(), List.of("worst", "mean", "chance", "joint-chance"));
    };
  }

  Kind kind() {
    return kind;
  }

  double probability() {
    return probability;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Holds that && kind == that.kind && probability == that.probability;
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  @Override
  public String toString() {
    String name = kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
    return kind == Kind.WORST || kind == Kind.MEAN ? name : Term.print(name, probability);
  }
}
