package org.robustmo.internal.gp;

/**
 * The Matérn 5/2 kernel, with a length scale for each input, and the variance of the noise. It may
 * add a main effect for each input: a function of that input alone, with a Matérn kernel too
 * (Duvenaud, Nickisch and Rasmussen 2011). Those carry what is seen at one design to far ones.
 *
 * @param mainLength the length scale of every main effect
 * @param mainSignal the variance of each, or 0 if there are none
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never handed out.
record Matern(double[] lengths, double signal, double noise, double mainLength, double mainSignal) {
  /** Without main effects. */
  Matern(double[] lengths, double signal, double noise) {
    this(lengths, signal, noise, 1, 0);
  }

  Matern withNoise(double variance) {
    return new Matern(lengths, signal, variance, mainLength, mainSignal);
  }

  /** With every variance times this. */
  Matern times(double factor) {
    return new Matern(lengths, factor * signal, factor * noise, mainLength, factor * mainSignal);
  }

  Matern withMainLength(double length) {
    return new Matern(lengths, signal, noise, length, mainSignal);
  }

  boolean hasMainEffects() {
    return mainSignal > 0;
  }

  /** The prior variance at any point, without the noise. */
  double variance() {
    return signal + lengths.length * mainSignal;
  }

  /**
   * Five times the squared scaled distance between two points, over inputs that start at this one.
   */
  double spread(double[] a, int startInA, double[] b) {
    double sum = 0;
    for (int d = 0; d < b.length; d++) {
      double gap = (a[startInA + d] - b[d]) / lengths[startInA + d];
      sum += gap * gap;
    }
    return 5 * sum;
  }

  /** The covariance of two points with this spread, without the main effects. */
  double at(double spread) {
    double t = Math.sqrt(spread);
    return signal * (1 + t + spread * (1.0 / 3)) * Math.exp(-t);
  }
}
