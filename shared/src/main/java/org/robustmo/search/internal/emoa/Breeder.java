package org.robustmo.search.internal.emoa;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.robustmo.search.SearchContext;

/**
 * Makes children. Real-coded ones come from a mixture of operators, since each suits other
 * landscapes. Beside the framework's own there are:
 *
 * <ul>
 *   <li>DE/rand/1/bin (Storn and Price 1997) on a few variables, which steps between local optima;
 *   <li>DE/rand/1 on all variables, which follows a valley that is not aligned with the axes;
 *   <li>uniform mutation of one variable, which brings back values that the population has lost.
 * </ul>
 *
 * <p>It keeps no state, and draws only from the framework's generator.
 *
 * @param <S> the framework's type of solution
 */
final class Breeder<S> {
  private static final int RESOLUTION = 1 << 30;
  private static final double CROSSOVER_RATE = 0.1;
  private static final int MOST_DRAWS = 5;

  /**
   * Of six children of our own, four have a few variables changed, one has all, and one has one.
   */
  private static final int KINDS = 6;

  private final SearchContext<S> context;
  private final double operatorShare;
  private final Optional<RealCodedContext<S>> reals;

  Breeder(SearchContext<S> context, EmoaSettings settings) {
    this.context = context;
    this.operatorShare = settings.operatorShare();
    this.reals =
        operatorShare < 1 && context instanceof RealCodedContext<S> open && open.isRealCoded()
            ? Optional.of(open)
            : Optional.empty();
  }

  /** So many children, which are not yet evaluated. */
  List<S> children(long count, Supplier<S> parents) {
    return Stream.generate(() -> child(parents)).limit(count).toList();
  }

  /** A child that is not yet evaluated. */
  S child(Supplier<S> parents) {
    if (reals.isEmpty() || uniform() < operatorShare) {
      return context.breed(parents);
    }
    RealCodedContext<S> coding = reals.get();
    S target = parents.get();
    double[] old = coding.shares(target);
    double[] shares = old.clone();
    Supplier<double[]> donors = () -> coding.shares(parents.get());
    switch (context.random(KINDS)) {
      case 0 -> shares[context.random(shares.length)] = uniform();
      case 1 -> differ(shares, donors, 0.5, 1);
      default -> differ(shares, donors, context.random(2) == 0 ? 0.5 : 1, CROSSOVER_RATE);
    }
    // Identical parents give an unchanged child, so the framework's operators take over.
    return Arrays.equals(shares, old) ? context.breed(parents) : coding.withShares(target, shares);
  }

  /**
   * As {@link #child}, but a real-coded one is bred again, a few times at most, if it repeats an
   * earlier one.
   *
   * @param earlier the hash codes of their variables, to which it adds its own
   */
  S novelChild(Supplier<S> parents, Set<Integer> earlier) {
    S child = child(parents);
    for (int draws = 1;
        draws < MOST_DRAWS
            && reals.isPresent()
            && !earlier.add(Arrays.hashCode(reals.get().shares(child)));
        draws++) {
      child = child(parents);
    }
    return child;
  }

  private void differ(double[] shares, Supplier<double[]> donors, double step, double rate) {
    double[] base = donors.get();
    double[] from = donors.get();
    double[] to = donors.get();
    for (int draws = 1; draws < MOST_DRAWS && Arrays.equals(from, to); draws++) {
      to = donors.get();
    }
    int certain = context.random(shares.length);
    for (int i = 0; i < shares.length; i++) {
      if (i == certain || uniform() < rate) {
        shares[i] = Math.max(0, Math.min(1, base[i] + step * (to[i] - from[i])));
      }
    }
  }

  private double uniform() {
    return (double) context.random(RESOLUTION) / RESOLUTION;
  }
}
