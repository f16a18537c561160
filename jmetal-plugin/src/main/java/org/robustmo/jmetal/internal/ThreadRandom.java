package org.robustmo.jmetal.internal;

import java.util.Collections;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.robustmo.internal.math.Seeds;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;
import org.uma.jmetal.util.pseudorandom.PseudoRandomGenerator;

/**
 * Gives each run its own random stream. jMetal has one generator for the whole process, so runs
 * that share it are not reproducible. This one stands in its place, and passes on to the former
 * generator on every thread that is not inside {@link #withSeed}.
 */
@SuppressWarnings("serial") // Serializable only because jMetal's interface is.
public final class ThreadRandom implements PseudoRandomGenerator {
  private record SeededStream(long seed, UniformRandomProvider generator) {}

  private static final ThreadLocal<@Nullable SeededStream> CURRENT = new ThreadLocal<>();

  private final PseudoRandomGenerator former;

  private ThreadRandom(PseudoRandomGenerator former) {
    this.former = former;
  }

  /** Does the work with every draw that jMetal makes on this thread coming from this seed. */
  public static void withSeed(long seed, Runnable work) {
    install();
    SeededStream outer = CURRENT.get();
    CURRENT.set(new SeededStream(seed, Seeds.generator(seed)));
    try {
      work.run();
    } finally {
      CURRENT.set(outer);
    }
  }

  /** Shuffles the list with jMetal's generator. */
  public static void shuffle(List<?> list) {
    for (int last = list.size() - 1; last > 0; last--) {
      Collections.swap(list, last, JMetalRandom.getInstance().nextInt(0, last));
    }
  }

  private static synchronized void install() {
    JMetalRandom shared = JMetalRandom.getInstance();
    if (!(shared.getRandomGenerator() instanceof ThreadRandom)) {
      shared.setRandomGenerator(new ThreadRandom(shared.getRandomGenerator()));
    }
  }

  @Override
  public int nextInt(int lowerBound, int upperBound) {
    SeededStream stream = CURRENT.get();
    return stream == null
        ? former.nextInt(lowerBound, upperBound)
        : (int) stream.generator().nextLong(lowerBound, upperBound + 1L);
  }

  @Override
  public double nextDouble(double lowerBound, double upperBound) {
    return CURRENT.get() == null
        ? former.nextDouble(lowerBound, upperBound)
        : lowerBound + nextDouble() * (upperBound - lowerBound);
  }

  @Override
  public double nextDouble() {
    SeededStream stream = CURRENT.get();
    return stream == null ? former.nextDouble() : stream.generator().nextDouble();
  }

  @Override
  public void setSeed(long seed) {
    if (CURRENT.get() == null) {
      former.setSeed(seed);
    } else {
      CURRENT.set(new SeededStream(seed, Seeds.generator(seed)));
    }
  }

  @Override
  public long getSeed() {
    SeededStream stream = CURRENT.get();
    return stream == null ? former.getSeed() : stream.seed();
  }

  @Override
  public String getName() {
    return "ThreadRandom";
  }
}
