package org.robustmo.internal.math;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** Seeded random streams that are the same on every Java version. */
public final class Seeds {
  private Seeds() {}

  /** A new generator. It is not thread-safe. */
  public static UniformRandomProvider generator(long seed) {
    return RandomSource.SPLIT_MIX_64.create(mix(seed));
  }

  /** The seed of a numbered stream that is independent of the parent's and of its siblings'. */
  public static long derive(long seed, long stream) {
    return mix(mix(seed) ^ stream);
  }

  /** The output function of SplitMix64: each bit of the input affects every bit of the result. */
  private static long mix(long value) {
    long z = value + 0x9E3779B97F4A7C15L;
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }
}
