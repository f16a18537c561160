package org.robustmo.experiments.figure;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** One axis of a plot. Its range comes from the data. */
public record Axis(String title, boolean logarithmic, List<String> categories) {
  private static final int MOST_STEPS = 6;

  record Tick(double value, String label) {}

  /** An axis that has been fitted to its data. */
  record Range(double low, double high, boolean logarithmic, List<Tick> ticks) {
    /** From 0 at the low end to 1 at the high. */
    double share(double value) {
      return logarithmic
          ? Math.log(value / low) / Math.log(high / low)
          : (value - low) / (high - low);
    }
  }

  /** Evenly spaced. */
  public static Axis linear(String title) {
    return new Axis(title, false, List.of());
  }

  /** Logarithmic, if the data are positive and span a factor of ten. */
  public static Axis logarithmic(String title) {
    return new Axis(title, true, List.of());
  }

  /** The values 0, 1, 2, … stand for these labels. */
  public static Axis categories(String title, List<String> labels) {
    return new Axis(title, false, List.copyOf(labels));
  }

  Range fit(DoubleSummaryStatistics data) {
    if (!categories.isEmpty()) {
      IntStream places = IntStream.range(0, categories.size());
      List<Tick> ticks = places.mapToObj(i -> new Tick(i, categories.get(i))).toList();
      return new Range(-0.5, categories.size() - 0.5, false, ticks);
    }
    double low = data.getCount() == 0 ? 0 : data.getMin();
    double high = data.getCount() == 0 ? 1 : data.getMax();
    if (logarithmic && low > 0 && high >= 10 * low) {
      double margin = Math.pow(high / low, 0.03);
      return decades(low / margin, high * margin);
    }
    double size = Math.max(Math.abs(low), Math.abs(high));
    double margin = high - low > 1e-9 * size ? 0.03 * (high - low) : size == 0 ? 1 : 0.05 * size;
    return steps(low - margin, high + margin);
  }

  private static Range decades(double low, double high) {
    int first = (int) Math.floor(Math.log10(low));
    int last = (int) Math.floor(Math.log10(high));
    List<Tick> ticks = new ArrayList<>();
    for (int power = first; power <= last; power += 1 + (last - first) / MOST_STEPS) {
      for (int factor : high / low < 300 ? List.of(1, 3) : List.of(1)) {
        ticks.add(tick(BigDecimal.valueOf(factor).scaleByPowerOfTen(power)));
      }
    }
    ticks.removeIf(tick -> tick.value() < low || tick.value() > high);
    return new Range(low, high, true, ticks);
  }

  /** Ticks at multiples of 1, 2 or 5 times a power of ten. */
  private static Range steps(double low, double high) {
    double least = (high - low) / MOST_STEPS;
    int power = (int) Math.floor(Math.log10(least));
    BigDecimal step =
        IntStream.of(1, 2, 5, 10)
            .mapToObj(factor -> BigDecimal.valueOf(factor).scaleByPowerOfTen(power))
            .filter(each -> each.doubleValue() >= least * (1 - 1e-9))
            .findFirst()
            .orElseThrow();
    List<Tick> ticks = new ArrayList<>();
    long last = (long) Math.floor(high / step.doubleValue());
    for (long i = (long) Math.ceil(low / step.doubleValue()); i <= last; i++) {
      ticks.add(tick(step.multiply(BigDecimal.valueOf(i))));
    }
    return new Range(low, high, false, ticks);
  }

  private static Tick tick(BigDecimal value) {
    BigDecimal bare = value.stripTrailingZeros();
    int exponent = bare.precision() - bare.scale() - 1;
    String label =
        exponent < -4 || exponent > 5
            ? bare.movePointLeft(exponent).toPlainString() + "e" + exponent
            : bare.toPlainString();
    return new Tick(value.doubleValue(), label.replace('-', '−'));
  }
}
