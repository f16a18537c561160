package org.robustmo.search;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.math.NondominatedSorting;
import org.robustmo.internal.math.Order;
import org.robustmo.internal.text.AlgorithmProperties;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.problem.Budget;
import org.robustmo.problem.Evaluation;
import org.robustmo.problem.Evaluator;
import org.robustmo.risk.Risk;
import org.robustmo.value.Robustness;
import org.robustmo.value.internal.SetSearch;

/**
 * The rolling tide evolutionary algorithm of Fieldsend and Everson (IEEE Transactions on
 * Evolutionary Computation 19(1), 2015). It simulates each new design once, and then resamples the
 * member of the non-dominated set that has the fewest samples. A design that was dominated returns
 * when its dominator's estimate worsens. The last part of the budget goes on resampling alone.
 *
 * <p>Either plugin's {@code SearchAlgorithmAdapter} runs it. In MOEA Framework:
 *
 * <pre>{@code
 * var rtea = new SearchAlgorithmAdapter(problem, new RTEA<>(), Budget.ofSimulations(2_000));
 * rtea.run();
 * }</pre>
 *
 * <p>Here a sample is a search scenario that is new to the design, and an estimate is the risk of
 * each objective in the samples so far. Under {@code rts(mean)} that is the paper's mean. It starts
 * from as many random designs as the population size, and breeds with the framework's operators. It
 * keeps every design, so its memory grows with its budget. It is not thread-safe: one instance
 * makes one search at a time.
 *
 * @param <S> the framework's type of solution
 */
public final class RTEA<S> implements SearchAlgorithm<S> {
  private final int resamples;
  private final double refinement;
  private @Nullable Running running;

  /**
   * With the settings of the authors' code: one resample for each new design, and 5% for
   * refinement.
   */
  public RTEA() {
    this(Map.of());
  }

  /**
   * With other settings.
   *
   * @param properties by names in any case: {@code resamples}, the number that follow each new
   *     design, from 1 to 1,000,000; and {@code refinement}, the share of the simulations that is
   *     kept for resampling at the end, at least 0 and below 1
   * @throws InvalidInputException if a property is unknown, or is out of range
   */
  public RTEA(Map<String, String> properties) {
    var settings = new AlgorithmProperties(properties);
    resamples = Check.between("'resamples'", settings.whole("resamples", 1), 1, 1_000_000);
    refinement = settings.rate("refinement", 0.05);
    Check.that(refinement < 1, "'refinement' must be below 1, or nothing is left for the search");
    settings.requireAllUsed("RTEA");
  }

  @Override
  public void initialise(SearchContext<S> context) {
    if (context.evaluator().searchesForSets()) {
      SetSearch.refuse(context.evaluator().robustness(), name());
    }
    running = new Running(context);
    for (int i = 0;
        i < context.populationSize() && context.evaluator().remaining().covers(1, 1);
        i++) {
      running.add(context.newSolution());
    }
  }

  @Override
  public boolean step() {
    return Objects.requireNonNull(running).step();
  }

  /**
   * The result so far.
   *
   * @return the designs whose estimates nothing dominates. Most are not known in all the scenarios
   */
  @Override
  public List<S> result() {
    return running == null
        ? List.of()
        : running.elite.members().stream().map(member -> member.known.solution()).toList();
  }

  /** A design, with what its samples so far say of it. */
  private static final class Member<S> {
    private final long age;

    /** Where in the search's order of scenarios its samples start. */
    private final int start;

    private Evaluation<S> known;
    private double violation;

    /** The risks, as gains. Empty if the design failed. */
    private double[] estimate = {};

    Member(long age, int start, Evaluation<S> first) {
      this.age = age;
      this.start = start;
      this.known = first;
    }

    /** A smaller violation comes first. Of two that are alike, the older stands for both. */
    boolean dominates(Member<S> other) {
      if (violation != other.violation) {
        return violation < other.violation;
      }
      return Arrays.equals(estimate, other.estimate)
          ? age < other.age
          : NondominatedSorting.dominates(estimate, other.estimate);
    }

    int samples() {
      return known.scenarios().size();
    }

    boolean canBeResampled() {
      return !known.isComplete() && estimate.length > 0;
    }
  }

  private final class Running {
    private final SearchContext<S> context;
    private final Evaluator<S> evaluator;
    private final Scale scale;
    private final int[] order;

    /** The simulations that are left when refinement begins. */
    private final double reserve;

    private final EliteSet<Member<S>> elite = new EliteSet<>(Member::dominates);

    Running(SearchContext<S> context) {
      this.context = context;
      this.evaluator = context.evaluator();
      this.scale = evaluator.problem().scale();
      this.order = Order.shuffled(evaluator.problem().scenarios().size(), context.newSeed());
      this.reserve = refinement * evaluator.remaining().simulations();
    }

    boolean step() {
      for (int i = 0; i < context.populationSize(); i++) {
        if (!iterate()) {
          return false;
        }
      }
      return true;
    }

    private boolean iterate() {
      Budget left = evaluator.remaining();
      boolean refines = left.simulations() <= reserve;
      if (refines && resample(1)) {
        return true;
      }
      // Once the elite is known in every scenario, a new design is tried only if the budget could
      // simulate it in every scenario too.
      if (!left.covers(1, refines ? order.length : 1)) {
        return false;
      }
      List<Member<S>> parents = elite.members();
      add(context.breed(() -> parents.get(context.random(parents.size())).known.solution()));
      var unused = resample(resamples);
      if (evaluator.remaining().evaluations() == 0) {
        // A budget of designs ends the search here, so its refinement cannot wait.
        unused = resample((long) (evaluator.simulations() * refinement / (1 - refinement)));
      }
      return true;
    }

    void add(S solution) {
      int start = context.random(order.length);
      var member =
          new Member<>(evaluator.evaluations(), start, evaluator.evaluate(solution, order[start]));
      estimate(member);
      elite.add(member);
    }

    /** Says whether the budget and the elite allowed so many. */
    private boolean resample(long count) {
      for (long i = 0; i < count; i++) {
        int position = leastSampled();
        if (position < 0 || !evaluator.remaining().covers(0, 1)) {
          return false;
        }
        Member<S> member = elite.members().get(position);
        member.known =
            evaluator.extend(member.known, order[(member.start + member.samples()) % order.length]);
        estimate(member);
        elite.update(position);
      }
      return true;
    }

    /** Its position in the elite, or −1 if no member can be resampled. */
    private int leastSampled() {
      List<Member<S>> members = elite.members();
      int least = -1;
      for (int i = 0; i < members.size(); i++) {
        if (members.get(i).canBeResampled()
            && (least < 0 || members.get(i).samples() < members.get(least).samples())) {
          least = i;
        }
      }
      return least;
    }

    private void estimate(Member<S> member) {
      Outcomes outcomes = member.known.outcomes();
      member.violation =
          outcomes.isMissing()
              ? Double.POSITIVE_INFINITY
              : Arrays.stream(outcomes.violations()).sum();
      // One sample has no risk to take, and in a problem of one scenario no other weights.
      Robustness robustness =
          outcomes.size() == 1 ? Robustness.rts(Risk.mean()) : evaluator.robustness();
      member.estimate =
          outcomes.isMissing() ? new double[0] : robustness.riskValues(scale.gains(outcomes));
    }
  }
}
