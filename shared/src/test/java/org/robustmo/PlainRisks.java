package org.robustmo;

import java.util.function.DoubleUnaryOperator;

/** The divergence and blended risks, from their definitions or their duals in one variable. */
final class PlainRisks {
  private PlainRisks() {}

  /** The values are in rising order, and every probability is above 0. */
  static double of(String term, double[] h, double[] p) {
    String[] words = term.split("[(), ]+", -1);
    double r = Double.parseDouble(words[1]);
    double range = h[h.length - 1] - h[0];
    return switch (words[0]) {
      case "mean-cvar" -> {
        double w = Double.parseDouble(words[2]);
        yield (1 - w) * Plain.risk("mean", h, p) + w * Plain.risk("cvar(" + r + ")", h, p);
      }
      case "tv" -> totalVariation(h, p, r);
      case "chi2" ->
          maximum(
              t -> t - Math.sqrt((1 + r) * mean(h, p, x -> Math.pow(Math.max(t - x, 0), 2))),
              h[0],
              h[0] + range * (2 + 1 / r));
      default ->
          range == 0
              ? h[0]
              : maximum(
                  t -> h[0] - t * r - t * Math.log(mean(h, p, x -> Math.exp((h[0] - x) / t))),
                  0,
                  range / r);
    };
  }

  /** Moves the probability from the best values to the worst. */
  private static double totalVariation(double[] h, double[] p, double radius) {
    double value = mean(h, p, x -> x);
    double left = radius;
    for (int n = h.length - 1; n > 0; n--) {
      double moved = Math.min(left, p[n]);
      value -= moved * (h[n] - h[0]);
      left -= moved;
    }
    return value;
  }

  private static double mean(double[] h, double[] p, DoubleUnaryOperator f) {
    double sum = 0;
    for (int n = 0; n < h.length; n++) {
      sum += p[n] * f.applyAsDouble(h[n]);
    }
    return sum;
  }

  /** Golden-section search of a concave function. */
  private static double maximum(DoubleUnaryOperator f, double from, double to) {
    double ratio = (Math.sqrt(5) - 1) / 2;
    double low = from;
    double high = to;
    double atLeft = f.applyAsDouble(high - ratio * (high - low));
    double atRight = f.applyAsDouble(low + ratio * (high - low));
    for (int step = 0; step < 64; step++) {
      if (atLeft < atRight) {
        low = high - ratio * (high - low);
        atLeft = atRight;
        atRight = f.applyAsDouble(low + ratio * (high - low));
      } else {
        high = low + ratio * (high - low);
        atRight = atLeft;
        atLeft = f.applyAsDouble(high - ratio * (high - low));
      }
    }
    return Math.max(atLeft, atRight);
  }
}
