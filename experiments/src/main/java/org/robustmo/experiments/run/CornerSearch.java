package org.robustmo.experiments.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.robustmo.SimulationException;
import org.robustmo.internal.math.Seeds;
import org.robustmo.internal.math.Vectors;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.problem.DesignSpace;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.problem.Variable;
import org.robustmo.scenario.Scenarios;

/**
 * Finds the ends of a cheap problem's nominal front, which random designs can miss by far. As in
 * the corner search of Singh, Isaacs and Ray (2011), it optimises each objective alone, and all but
 * each objective together. The optimiser is differential evolution on the real variables.
 *
 * @param <D> the type of a design
 */
final class CornerSearch<D> {
  private static final int POPULATION = 20;
  private static final int GENERATIONS = 300;
  private static final long SEED = 0;

  /** The weight of the other objectives, so that a tie goes to a design on the front. */
  private static final double TIE_WEIGHT = 1e-4;

  /** The share of children that come from a jump in one variable, often to one of its bounds. */
  private static final double JUMPS = 0.25;

  private record Member<D>(D design, Outcomes nominal, double violation, double value) {
    boolean isAsGoodAs(Member<D> other) {
      return violation != other.violation ? violation < other.violation : value >= other.value;
    }
  }

  private final UncertainProblem<D> problem;
  private final DesignSpace.WithReals<D> space;
  private final Map<Integer, Variable> reals = new LinkedHashMap<>();
  private final Scenarios nominal;
  private final Scale pilot;
  private final UniformRandomProvider random = Seeds.generator(SEED);

  private CornerSearch(UncertainProblem<D> problem, DesignSpace.WithReals<D> space, Scale pilot) {
    this.problem = problem;
    this.space = space;
    this.nominal = problem.uncertainty().nominal();
    this.pilot = pilot.withScaling(true);
    IntStream.range(0, space.names().size())
        .forEach(i -> space.real(i).ifPresent(variable -> reals.put(i, variable)));
  }

  /** The pilot sample's scale, widened to take in the ends of the front with the usual margin. */
  static <D> Scale widen(UncertainProblem<D> problem, Scale pilot) {
    List<Outcomes> seen = new ArrayList<>(List.of(Outcomes.of(pilot.ideal())));
    if (problem.space() instanceof DesignSpace.WithReals<D> space) {
      seen.addAll(new CornerSearch<>(problem, space, pilot).corners());
    }
    // As the outcomes of one design, no corner can be taken for an outlier behind the others.
    List<Outcomes> pooled =
        List.of(
            Outcomes.of(
                seen.stream()
                    .flatMap(each -> IntStream.range(0, each.size()).mapToObj(n -> row(each, n)))
                    .toArray(double[][]::new)));
    Scale ofCorners = Scale.fit(pilot.objectives(), null, null, pooled);
    double[] reference = pilot.reference();
    double[] beyond = pilot.gain(ofCorners.reference());
    Arrays.setAll(
        reference, m -> seen.size() > 1 && beyond[m] < 0 ? ofCorners.reference()[m] : reference[m]);
    return Scale.fit(pilot.objectives(), reference, null, pooled);
  }

  private static double[] row(Outcomes outcomes, int scenario) {
    return IntStream.range(0, outcomes.objectiveCount())
        .mapToDouble(m -> outcomes.get(scenario, m))
        .toArray();
  }

  private List<Outcomes> corners() {
    int objectives = problem.objectives().size();
    List<Outcomes> seen = new ArrayList<>();
    for (int aim = 0; aim < (objectives > 2 ? 2 : 1) * objectives && !reals.isEmpty(); aim++) {
      double[] weights = new double[objectives];
      boolean alone = aim < objectives;
      Arrays.fill(weights, alone ? TIE_WEIGHT : 1);
      weights[aim % objectives] = alone ? 1 : TIE_WEIGHT;
      Member<D> best = optimise(weights);
      Stream.of(best.nominal(), simulate(best.design(), problem.scenarios()))
          .filter(Outcomes::isFeasible)
          .forEach(seen::add);
    }
    return seen;
  }

  private Member<D> optimise(double[] weights) {
    List<Member<D>> population = new ArrayList<>();
    for (int i = 0; i < POPULATION; i++) {
      population.add(judge(space.sample(random.nextLong()), weights));
    }
    for (int step = 0; step < GENERATIONS * POPULATION; step++) {
      Member<D> parent = population.get(step % POPULATION);
      D child = space.copy(parent.design());
      if (random.nextDouble() < JUMPS) {
        jump(child);
      } else {
        cross(child, population);
      }
      Member<D> judged = judge(child, weights);
      population.set(step % POPULATION, judged.isAsGoodAs(parent) ? judged : parent);
    }
    return best(population);
  }

  private static <D> Member<D> best(List<Member<D>> members) {
    return members.stream().reduce((a, b) -> a.isAsGoodAs(b) ? a : b).orElseThrow();
  }

  private void jump(D child) {
    int position = List.copyOf(reals.keySet()).get(random.nextInt(reals.size()));
    Variable variable = Objects.requireNonNull(reals.get(position));
    set(
        child,
        position,
        variable,
        variable.min() + random.nextDouble(-1, 2) * (variable.max() - variable.min()));
  }

  private void cross(D child, List<Member<D>> population) {
    List<Member<D>> drawn = random.ints(4, 0, POPULATION).mapToObj(population::get).toList();
    D base = best(drawn.subList(2, 4)).design();
    double rate = random.nextBoolean() ? 0.2 : 0.9;
    double step = random.nextDouble(0.4, 1);
    reals.forEach(
        (i, variable) -> {
          if (random.nextDouble() < rate) {
            set(
                child,
                i,
                variable,
                space.get(base, i)
                    + step
                        * (space.get(drawn.get(0).design(), i)
                            - space.get(drawn.get(1).design(), i)));
          }
        });
  }

  private void set(D design, int position, Variable variable, double value) {
    space.set(design, position, Math.max(variable.min(), Math.min(variable.max(), value)));
  }

  private Member<D> judge(D design, double[] weights) {
    Outcomes outcomes = simulate(design, nominal);
    double[] gain = pilot.gain(row(outcomes, 0));
    double violation =
        outcomes.isMissing()
            ? Double.POSITIVE_INFINITY
            : Arrays.stream(outcomes.violations()).sum();
    return new Member<>(design, outcomes, violation, Vectors.dot(weights, gain));
  }

  /** Some problems are undefined at their bounds, which a random design never meets. */
  private Outcomes simulate(D design, Scenarios scenarios) {
    try {
      Outcomes outcomes = problem.simulate(design, scenarios);
      return outcomes.penalised().isEmpty()
          ? outcomes
          : Outcomes.missing(problem.objectives().size(), scenarios.probabilities());
    } catch (SimulationException e) {
      return Outcomes.missing(problem.objectives().size(), scenarios.probabilities());
    }
  }
}
