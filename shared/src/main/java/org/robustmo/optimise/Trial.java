package org.robustmo.optimise;

import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.robustmo.optimise.Assessment.Check;
import org.robustmo.optimise.Assessment.Sample;

/** A test of one design by real simulations. It can be judged at any moment. */
sealed interface Trial permits SampledTrial, ExhaustiveTrial {
  /** Simulates until the verdict is clear, or no call is left. */
  void run(LongSupplier callsLeft);

  /** Goes on after a verdict, until there is enough for the design's figures. */
  void complete(LongSupplier callsLeft);

  /** One for each group, and then for each limit on a mean. */
  List<Check> checks();

  /** The simulations, once they can stand for all the scenarios. */
  Optional<Sample> sample();

  /** Whether that is all the scenarios. */
  boolean isExact();
}
