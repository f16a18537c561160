package org.robustmo.jmetal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Excerpt;
import org.robustmo.internal.text.Numbers;
import org.robustmo.jmetal.internal.ThreadRandom;
import org.robustmo.problem.DesignSpace;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.problem.Variable;
import org.robustmo.problem.Variables;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.compositesolution.CompositeSolution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.doublesolution.impl.DefaultDoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;

/**
 * Designs that are jMetal solutions of any type, for {@link
 * UncertainProblem.Builder#build(DesignSpace, Simulator)}.
 *
 * <pre>{@code
 * SolutionSpace<PermutationSolution<Integer>> orders =
 *     SolutionSpace.of(() -> new IntegerPermutationSolution(8, 0, 0));
 * var jobs =
 *     UncertainProblem.builder("jobs")
 *         .uncertain("delay", Distribution.uniform(1, 2))
 *         .minimise("wait")
 *         .build(
 *             orders, (order, scenario) -> new double[] {order.variables().get(0) * scenario[0]});
 * RobustProblem<PermutationSolution<Integer>> problem = RobustProblem.ofSolutions(jobs);
 * }</pre>
 *
 * <p>The variables are called x1, x2 and so on, through all the parts of a composite. Immutable,
 * and thread-safe if its factory is.
 *
 * @param <S> the type of solution
 */
public final class SolutionSpace<S extends Solution<?>> implements DesignSpace.WithReals<S> {
  private final Supplier<S> factory;
  private final S template;
  private final List<String> names;

  private SolutionSpace(Supplier<S> factory, @Nullable List<String> names) {
    this.factory = factory;
    this.template = sampled(factory, 0);
    int size = Encoding.slots(template).size();
    Check.that(size > 0, "a problem needs at least one variable");
    this.names =
        names != null
            ? List.copyOf(names)
            : IntStream.rangeClosed(1, size).mapToObj(i -> "x" + i).toList();
  }

  /**
   * The space of the solutions that the factory makes at random. Their numbers of objectives and
   * constraints do not matter. A stock permutation is shuffled again, since it ignores jMetal's
   * seed.
   *
   * @param <S> the type of solution
   * @param factory makes a new solution of the same shape at each call, with jMetal's random
   *     numbers. It is called once now
   * @return a space for {@link RobustProblem#ofSolutions}
   * @throws InvalidInputException if the solutions have no variables
   */
  public static <S extends Solution<?>> SolutionSpace<S> of(Supplier<S> factory) {
    return new SolutionSpace<>(factory, null);
  }

  /** The space of real variables. */
  static SolutionSpace<DoubleSolution> of(Variables variables) {
    List<Bounds<Double>> bounds =
        variables.asList().stream().map(each -> Bounds.create(each.min(), each.max())).toList();
    return new SolutionSpace<>(() -> new DefaultDoubleSolution(bounds, 0, 0), variables.names());
  }

  private static <S extends Solution<?>> S sampled(Supplier<S> factory, long seed) {
    var sample = new AtomicReference<S>();
    ThreadRandom.withSeed(seed, () -> sample.set(create(factory)));
    return Objects.requireNonNull(sample.get());
  }

  private static <S extends Solution<?>> S create(Supplier<S> factory) {
    S solution = factory.get();
    Encoding.reshuffle(solution);
    return solution;
  }

  /** A random solution with room for these numbers of objectives and constraints. */
  S newSolution(int objectives, int constraints) {
    S own = create(factory);
    if (own.objectives().length == objectives && own.constraints().length == constraints) {
      return own;
    }
    return fill(cast(Encoding.like(own, objectives, constraints)), values(own));
  }

  S template() {
    return template;
  }

  @Override
  public List<String> names() {
    return names;
  }

  @Override
  public S sample(long seed) {
    return sampled(factory, seed);
  }

  /** The copy has the factory's own shape, and none of the design's attributes. */
  @Override
  public S copy(S design) {
    S copy = cast(template.copy());
    if (design instanceof DoubleSolution from && copy instanceof DoubleSolution to) {
      // This runs once per scenario, and most problems are real.
      Check.oneValueEach(from.variables().size(), names);
      Collections.copy(to.variables(), from.variables());
      return copy;
    }
    return fill(copy, values(design));
  }

  @Override
  public List<String> format(S design) {
    return values(design).stream()
        .map(value -> value instanceof Double real ? Numbers.exact(real) : value.toString())
        .toList();
  }

  @Override
  public S parse(List<String> texts) {
    Check.oneValueEach(texts.size(), names);
    List<Encoding.Slot> slots = Encoding.slots(template);
    List<Object> values = new ArrayList<>();
    for (int i = 0; i < texts.size(); i++) {
      Optional<Variable> real = real(slots.get(i), names.get(i));
      values.add(
          real.isPresent()
              ? real.get().parse(texts.get(i))
              : Encoding.parse(slots.get(i), names.get(i), texts.get(i).strip()));
    }
    S design = fill(cast(template.copy()), values);
    Encoding.requirePermutations(design, template);
    return design;
  }

  /** Gives a solution the variables of a design that was saved as text. */
  void assign(S solution, List<String> texts) {
    var unused = fill(solution, values(parse(texts)));
  }

  @Override
  public Optional<Variable> real(int position) {
    return real(slot(template, position), names.get(position));
  }

  private static Optional<Variable> real(Encoding.Slot slot, String name) {
    if (!(slot.part() instanceof DoubleSolution reals)) {
      return Optional.empty();
    }
    Bounds<Double> bounds = reals.getBounds(slot.index());
    return Optional.of(new Variable(name, bounds.getLowerBound(), bounds.getUpperBound()));
  }

  @Override
  public double get(S design, int position) {
    return (Double) slot(design, position).value();
  }

  @Override
  public void set(S design, int position, double value) {
    slot(design, position).set(value);
  }

  @Override
  public SolutionSpace<S> without(int position) {
    Encoding.Slot dropped = slot(template, position);
    List<String> others = new ArrayList<>(names);
    others.remove(position);
    return new SolutionSpace<>(() -> cast(narrowed(template, dropped)), others);
  }

  /**
   * A random solution like this one, without one real variable, or its part if that is all it has.
   */
  private static Solution<?> narrowed(Solution<?> solution, Encoding.Slot dropped) {
    if (solution instanceof CompositeSolution composite) {
      return new CompositeSolution(
          composite.variables().stream()
              .<Solution<?>>map(part -> narrowed(part, dropped))
              .filter(part -> !part.variables().isEmpty())
              .toList());
    }
    if (solution == dropped.part() && solution instanceof DoubleSolution reals) {
      IntStream kept =
          IntStream.range(0, reals.variables().size()).filter(i -> i != dropped.index());
      return new DefaultDoubleSolution(kept.mapToObj(reals::getBounds).toList(), 0, 0);
    }
    return Encoding.like(solution, 0, 0);
  }

  @Override
  public S insert(S others, int position, double value) {
    List<Object> values = new ArrayList<>(values(others));
    values.add(position, value);
    return fill(cast(template.copy()), values);
  }

  private static Encoding.Slot slot(Solution<?> solution, int position) {
    return solution instanceof CompositeSolution
        ? Encoding.slots(solution).get(position)
        : new Encoding.Slot(solution, position);
  }

  private static List<Object> values(Solution<?> solution) {
    return Encoding.slots(solution).stream().map(Encoding.Slot::value).toList();
  }

  private S fill(S solution, List<Object> values) {
    Check.oneValueEach(values.size(), names);
    List<Encoding.Slot> slots = Encoding.slots(solution);
    for (int i = 0; i < values.size(); i++) {
      slots.get(i).set(values.get(i));
    }
    return solution;
  }

  /**
   * jMetal's {@code copy()} and our own rebuilding keep the kind of solution, but not its static
   * type.
   */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  private S cast(Solution<?> solution) {
    return (S) solution;
  }

  @Override
  public String toString() {
    return "SolutionSpace[" + Excerpt.of(names) + "]";
  }
}
