package org.robustmo.value.internal;

/** One design's values as a search compares them: one at each of some steps. */
public interface SearchValues {
  /** A number that its value at this step does not exceed. It costs nothing. */
  double ceiling(int step);

  /** Its value at this step if that is above the threshold, and otherwise minus infinity. */
  double above(int step, double threshold);

  /** Values that are all known. The array must be left unchanged. */
  static SearchValues known(double[] values) {
    return new SearchValues() {
      @Override
      public double ceiling(int step) {
        return values[step];
      }

      @Override
      public double above(int step, double threshold) {
        return values[step] > threshold ? values[step] : Double.NEGATIVE_INFINITY;
      }
    };
  }
}
