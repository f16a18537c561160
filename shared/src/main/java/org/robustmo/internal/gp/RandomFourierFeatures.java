package org.robustmo.internal.gp;

import java.util.Arrays;
import java.util.function.Function;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.robustmo.internal.math.Seeds;
import org.robustmo.internal.math.Vectors;

/**
 * Functions drawn from a kernel's prior, as sums of random waves (Rahimi and Recht, 2007). They
 * share the waves' frequencies, which for Matérn 5/2 follow Student's t with 5 degrees of freedom.
 */
final class RandomFourierFeatures {

  private static final int FREEDOM = 5;

  private final int waves;
  private final double[][] frequencies;

  /** By function: the amplitudes of the cosines, then of the sines. */
  private final double[][] amplitudes;

  RandomFourierFeatures(Matern kernel, int count, int waves, long seed) {
    this.waves = waves;
    var normal = ZigguratSampler.NormalizedGaussian.of(Seeds.generator(seed));
    frequencies = new double[waves][kernel.lengths().length];
    for (double[] frequency : frequencies) {
      double stretch = Math.sqrt(FREEDOM / normal.samples(FREEDOM).map(z -> z * z).sum());
      Arrays.setAll(frequency, d -> stretch * normal.sample() / kernel.lengths()[d]);
    }
    amplitudes = new double[count][];
    Arrays.setAll(
        amplitudes,
        s -> normal.samples(2L * waves).map(z -> z * Math.sqrt(kernel.signal() / waves)).toArray());
  }

  /**
   * A design's values, by function and then scenario. A wave's phase is the design's plus the
   * scenario's, so all that depends on the scenarios goes in a table. Floats keep it in the cache.
   */
  Function<double[], double[][]> in(double[][] scenarios) {
    int size = scenarios.length;
    float[][] byCosine = new float[waves][amplitudes.length * size];
    float[][] bySine = new float[waves][amplitudes.length * size];
    for (int w = 0; w < waves; w++) {
      int inputs = frequencies[w].length;
      double[] own = Arrays.copyOfRange(frequencies[w], inputs - scenarios[0].length, inputs);
      for (int n = 0; n < size; n++) {
        double phase = Vectors.dot(own, scenarios[n], own.length);
        double cosine = Math.cos(phase);
        double sine = Math.sin(phase);
        for (int s = 0; s < amplitudes.length; s++) {
          byCosine[w][s * size + n] =
              (float) (amplitudes[s][w] * cosine + amplitudes[s][waves + w] * sine);
          bySine[w][s * size + n] =
              (float) (amplitudes[s][waves + w] * cosine - amplitudes[s][w] * sine);
        }
      }
    }
    return design -> {
      float[] sums = new float[amplitudes.length * size];
      for (int w = 0; w < waves; w++) {
        double phase = Vectors.dot(frequencies[w], design, design.length);
        add(sums, byCosine[w], (float) Math.cos(phase), bySine[w], (float) Math.sin(phase));
      }
      double[][] values = new double[amplitudes.length][size];
      for (int s = 0; s < values.length; s++) {
        for (int n = 0; n < size; n++) {
          values[s][n] = sums[s * size + n];
        }
      }
      return values;
    };
  }

  /** The values at whole points, by function and then point. */
  double[][] at(double[][] points) {
    double[][] features = new double[2 * waves][points.length];
    for (int w = 0; w < waves; w++) {
      for (int n = 0; n < points.length; n++) {
        double phase = Vectors.dot(frequencies[w], points[n]);
        features[w][n] = Math.cos(phase);
        features[waves + w][n] = Math.sin(phase);
      }
    }
    double[][] values = new double[amplitudes.length][points.length];
    for (int s = 0; s < values.length; s++) {
      Vectors.addAll(values[s], features, amplitudes[s], 1, features.length);
    }
    return values;
  }

  private static void add(float[] target, float[] a, float x, float[] b, float y) {
    for (int i = 0; i < target.length; i++) {
      target[i] += x * a[i] + y * b[i];
    }
  }
}
