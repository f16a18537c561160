package org.robustmo.value;

import org.jspecify.annotations.Nullable;

/** A user's scalarisation that prints as, and is compared by, the term that made it. */
record NamedScalarisation(String term, Scalarisation own) implements Scalarisation {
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
    return other instanceof NamedScalarisation that && term.equals(that.term);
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
