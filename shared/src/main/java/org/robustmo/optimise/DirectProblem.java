package org.robustmo.optimise;

import java.util.List;
import java.util.function.Supplier;
import org.robustmo.internal.concurrent.Lazy;
import org.robustmo.problem.AbstractRobustProblem;
import org.robustmo.problem.DesignSpace;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.problem.Variables;

/**
 * Binds a problem for our own searches, with no framework between. A solution is an array if the
 * variables are numbers, and otherwise one of the problem's own designs.
 *
 * @param <S> that type
 */
final class DirectProblem<S> extends AbstractRobustProblem<S, DirectProblem<S>> {
  private final Supplier<DesignSpace<?>> solutions = new Lazy<>(this::searchSpace);

  private DirectProblem(Settings<S> settings) {
    super(settings);
  }

  static <S> DirectProblem<S> of(UncertainProblem<?> problem) {
    var plain = new DirectProblem<S>(defaults(problem));
    // Only normalised variables of a framework's problem are arrays.
    return problem.space() instanceof Variables ? plain : plain.normalised(true);
  }

  @SuppressWarnings("unchecked") // Its designs are the solutions.
  DesignSpace<S> solutions() {
    return (DesignSpace<S>) solutions.get();
  }

  @Override
  protected DirectProblem<S> with(Settings<S> settings) {
    return new DirectProblem<>(settings);
  }

  @Override
  protected void store(S solution, double[] objectives, double[] violations) {}

  @Override
  protected double[] values(S solution) {
    return ((double[]) solution).clone();
  }

  @Override
  protected void assign(S solution, double[] values) {
    System.arraycopy(values, 0, (double[]) solution, 0, values.length);
  }

  @Override
  protected void assignText(S solution, List<String> design) {
    throw new UnsupportedOperationException("initial designs are parsed into new solutions");
  }
}
