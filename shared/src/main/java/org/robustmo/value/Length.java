package org.robustmo.value;

/** The length scalarisation. Without its clamp it goes on falling outside the reference. */
record Length(boolean clamped) implements Scalarisation {
  static final Length CLAMPED = new Length(true);
  static final Length UNCLAMPED = new Length(false);

  @Override
  public double value(double[] gain, double[] direction, double[] ideal) {
    double length = Double.POSITIVE_INFINITY;
    for (int m = 0; m < gain.length; m++) {
      if (direction[m] > 0) {
        length = Math.min(length, gain[m] / direction[m]);
      }
    }
    return clamped ? Math.max(length, 0) : length;
  }

  @Override
  public boolean usesDirections() {
    return true;
  }

  @Override
  public String toString() {
    return "length";
  }
}
