package org.robustmo.value;

import static org.robustmo.internal.text.TermCatalogue.constant;
import static org.robustmo.internal.text.TermCatalogue.entry;

import org.jspecify.annotations.Nullable;
import org.robustmo.internal.text.NamedClasses;
import org.robustmo.internal.text.Term;
import org.robustmo.internal.text.TermCatalogue;

/** The catalogue of the built-in scalarisations, and the terms of users' own. */
final class ScalarisationTerms {
  static final TermCatalogue<Scalarisation> CATALOGUE =
      new TermCatalogue<>(
          constant("length", Scalarisation.length())
              .listed("the distance reached from the reference along a direction"),
          constant("linear", Scalarisation.linear()).listed("the weighted sum of gains"),
          entry("chebyshev(0.05)", 0, 1, term -> Scalarisation.chebyshev(term.number(0, 0)))
              .listed(
                  "chebyshev[(g)]",
                  "minus the largest weighted shortfall from the ideal, and g times their sum"),
          entry(
                  "lp(2), or lp(2, 2)",
                  1,
                  2,
                  term -> Scalarisation.lp(term.number(0), term.number(1, 1)))
              .listed("lp(p[, q])", "minus the weighted p-distance to the ideal, to the power q"));

  private ScalarisationTerms() {}

  static Scalarisation parse(Term term) {
    return NamedClasses.isNamedBy(term)
        ? new Named(term.text(), NamedClasses.instantiate(term, Scalarisation.class))
        : CATALOGUE.parse("scalarisation", term);
  }

  /** A user's scalarisation that prints as, and is compared by, the term that made it. */
  private record Named(String term, Scalarisation own) implements Scalarisation {
    @Override
    public double value(double[] gain, double[] preference, double[] ideal) {
      return own.value(gain, preference, ideal);
    }

    @Override
    public boolean usesDirections() {
      return own.usesDirections();
    }

    @Override
    public boolean isConcave() {
      return own.isConcave();
    }

    @Override
    public boolean isMonotone() {
      return own.isMonotone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Named that && term.equals(that.term);
    }

    @Override
    public int hashCode() {
      return term.hashCode();
    }

    @Override
    public String toString() {
      return term;
    }
  }
}
