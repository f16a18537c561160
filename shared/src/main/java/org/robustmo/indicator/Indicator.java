package org.robustmo.indicator;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.robustmo.internal.text.Choices;
import org.robustmo.internal.text.NamedClasses;
import org.robustmo.internal.text.Term;
import org.robustmo.value.Scalarisation;

/**
 * A measure of a set of designs, which a {@link Scorer} works out. Below, V(w) is the best robust
 * value in the set under the preference w. Immutable, and prints as a term that {@link #parse}
 * reads.
 */
public final class Indicator {
  /** The families of indicators. */
  public enum Kind {
    /** {@code hv}. */
    HYPERVOLUME,
    /** {@code r2}, under any scalarisation. */
    R2,
    /** {@code igd} and {@code igd+}, under any norm. */
    IGD
  }

  private final String term;
  private final Kind kind;
  private final Scalarisation scalarisation;

  private Indicator(String term, Kind kind, Scalarisation scalarisation) {
    this.term = term;
    this.kind = kind;
    this.scalarisation = scalarisation;
  }

  /**
   * The volume between the reference and the robust front, in the user's units. Higher is better.
   *
   * <p>It is π<sup>M/2</sup> / (2<sup>M</sup> Γ(M/2 + 1)) times the mean of V(λ)<sup>M</sup> over
   * uniform directions, V being the length. It is exact where the front is made of finitely many
   * boxes, for up to four objectives and for small sets beyond. Otherwise it is a seeded
   * quasi-Monte Carlo estimate with a standard error.
   */
  public static Indicator hypervolume() {
    return new Indicator("hv", Kind.HYPERVOLUME, Scalarisation.length());
  }

  /** The mean of V over preferences, V being the length. It is a utility, so higher is better. */
  public static Indicator r2() {
    return new Indicator("r2", Kind.R2, Scalarisation.length());
  }

  /** The mean of V over preferences, under this scalarisation. Higher is better. */
  public static Indicator r2(Scalarisation scalarisation) {
    return new Indicator(Term.print("r2", scalarisation), Kind.R2, scalarisation);
  }

  /** The mean over targets of the least robust Euclidean distance, in gains. Lower is better. */
  public static Indicator igd() {
    return new Indicator("igd", Kind.IGD, new Distance(2, 1, false));
  }

  /**
   * As {@link #igd()} with the p-norm, averaging q-th powers and taking the q-th root of the mean.
   */
  public static Indicator igd(double p, double q) {
    return new Indicator(Term.print("igd", p, q), Kind.IGD, new Distance(p, q, false));
  }

  /** As {@link #igd()}, but beating a target costs nothing. Lower is better. */
  public static Indicator igdPlus() {
    return new Indicator("igd+", Kind.IGD, new Distance(2, 1, true));
  }

  /** As {@link #igd(double, double)}, but beating a target costs nothing. */
  public static Indicator igdPlus(double p, double q) {
    return new Indicator(Term.print("igd+", p, q), Kind.IGD, new Distance(p, q, true));
  }

  /** Reads a term such as {@code hv}, {@code r2(length)} or {@code igd+(1, 2)}. */
  public static Indicator parse(String text) {
    Term term = Term.parse(text);
    int arguments = term.arguments().size();
    Indicator meaning =
        switch (term.name()) {
          case "hv" -> {
            term.expect(0, 0, "hv");
            yield hypervolume();
          }
          case "r2" -> {
            term.expect(0, 1, "r2(length)");
            yield arguments == 0 ? r2() : r2(Scalarisation.parse(term.arguments().get(0).text()));
          }
          case "igd", "igd+" -> {
            term.expect(0, 2, term.name() + "(2, 1)");
            double p = arguments > 0 ? term.number(0) : 2;
            double q = arguments > 1 ? term.number(1) : 1;
            yield term.name().equals("igd") ? igd(p, q) : igdPlus(p, q);
          }
          default ->
              throw Choices.unknown("indicator", term.word(), List.of("hv", "r2", "igd", "igd+"));
        };
    // A class's name must keep its case.
    boolean namesClass = term.arguments().stream().anyMatch(NamedClasses::isNamedBy);
    return new Indicator(
        namesClass ? meaning.term : term.toString(), meaning.kind, meaning.scalarisation);
  }

  /** Whether a higher value means a better set. */
  public boolean higherIsBetter() {
    return kind != Kind.IGD;
  }

  /**
   * Its family.
   *
   * @return which of the three it is, whatever its arguments
   */
  public Kind kind() {
    return kind;
  }

  /** What turns a vector of gains and a preference, or a target, into one number. */
  public Scalarisation scalarisation() {
    return scalarisation;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Indicator that
        && kind == that.kind
        && scalarisation.equals(that.scalarisation);
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind.name(), scalarisation);
  }

  @Override
  public String toString() {
    return term;
  }
}
