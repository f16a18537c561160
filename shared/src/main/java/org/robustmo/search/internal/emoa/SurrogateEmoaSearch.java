package org.robustmo.search.internal.emoa;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robustmo.internal.math.Order;
import org.robustmo.problem.Observations;
import org.robustmo.problem.PredictionError;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.search.SearchContext;
import org.robustmo.search.internal.emoa.Simulations.Request;
import org.robustmo.search.internal.sequential.RegionSampler;

/**
 * The loop of SurrogateEMOA. After a first sample, each step brings a model of the simulator up to
 * date, searches the model, and simulates a batch where that search points. The result is from a
 * last and longer search, so its designs are predicted, and need never have been simulated.
 *
 * <p>A model that still predicts badly after thousands of simulations will not learn from more. If
 * enough are left, RacingEMOA then goes on from its population.
 *
 * @param <S> the framework's type of solution
 */
public final class SurrogateEmoaSearch<S> extends EmoaSearch<S> {
  /** The first sample is this share of the budget, within these sizes. */
  private static final double SAMPLE = 0.2;

  private static final int SMALLEST_SAMPLE = 8;
  private static final int LARGEST_SAMPLE = 150;

  /** A batch is this share of the simulations so far, so steps grow with the budget's logarithm. */
  private static final double BATCH = 0.12;

  private static final int SMALLEST_BATCH = 10;

  /** The scenarios and the children of a step's search, and of the last search. */
  private static final int FEW_SCENARIOS = 32;

  private static final int CHILDREN = 320;
  private static final int MANY_SCENARIOS = 128;
  private static final int LAST_CHILDREN = 1200;

  /** The random designs that join each search. */
  private static final int IMMIGRANTS = 20;

  /** While its promising designs have less doubt than this gain, a search grows more optimistic. */
  private static final double SETTLED = 0.02;

  private static final double MOST_OPTIMISM = 4;

  /** Racing takes over after so many simulations, if an objective's error is above this share. */
  private static final int SIMULATIONS_BEFORE_RACING = 3000;

  private static final double POOR = 0.25;

  /** It needs enough left to simulate so many populations in all the scenarios. */
  private static final long POPULATIONS_FOR_RACING = 2;

  private Optional<Observations> history = Optional.empty();
  private @Nullable Running running;

  /** With the default settings. It refuses a problem whose variables it cannot model. */
  public SurrogateEmoaSearch(UncertainProblem<?> problem) {
    var unused = problem.region();
  }

  /** Has the next search start from these earlier simulations, and returns this search. */
  public SurrogateEmoaSearch<S> startingFrom(Optional<Observations> simulations) {
    history = simulations;
    return this;
  }

  @Override
  public void initialise(SearchContext<S> context) {
    running = new Running(context, settings());
    running.start();
  }

  @Override
  public boolean step() {
    return Objects.requireNonNull(running).step();
  }

  @Override
  public List<S> result() {
    return running == null ? List.of() : running.result();
  }

  /** How far off its latest predictions were, for each output; none before it has tested some. */
  @Override
  public List<PredictionError> predictionErrors() {
    return running == null ? List.of() : running.simulations.errors();
  }

  @Override
  public String name() {
    return "SurrogateEMOA";
  }

  private final class Running {
    private final SearchContext<S> context;
    private final EmoaSettings settings;
    private final UncertainProblem<?> problem;
    private final Simulations<S> simulations;

    /** The search scenarios are taken in this order, round and round. */
    private final int[] order;

    private int next;
    private double optimism = 1;
    private List<S> survivors = List.of();
    private List<S> predicted = List.of();
    private @Nullable RacingEmoaSearch<S> racing;
    private boolean isFinished;

    Running(SearchContext<S> context, EmoaSettings settings) {
      this.context = context;
      this.settings = settings;
      this.problem = context.evaluator().problem();
      this.simulations = new Simulations<>(context, settings);
      this.order = Order.shuffled(problem.scenarios().size(), context.newSeed());
    }

    void start() {
      history.ifPresent(simulations::recall);
      int known = simulations.rows().size();
      double wanted = Math.min(LARGEST_SAMPLE, SAMPLE * ((double) simulations.left() + known));
      make(sample((int) Math.max(SMALLEST_SAMPLE, wanted) - known));
    }

    boolean step() {
      if (racing != null) {
        return racing.step();
      } else if (isTimeToRace()) {
        finish();
        racing = new RacingEmoaSearch<>();
        racing.change(unused -> settings);
        racing.initialise(context, predicted);
      } else if (!isFinished) {
        make(simulations.fewestValues() < SMALLEST_SAMPLE ? sample(batchSize()) : infill());
      }
      return !isFinished;
    }

    /** Until there is a model, it is the designs that did best. */
    List<S> result() {
      if (racing != null) {
        return racing.result();
      }
      return predicted.isEmpty() ? simulations.best().population().members() : predicted;
    }

    /** A search ends as soon as its budget is spent, so the result is settled in the same step. */
    private void make(List<Request> batch) {
      simulations.make(batch);
      if (simulations.left() == 0) {
        finish();
        isFinished = true;
      }
    }

    /** Racing plans by its budget, so that must be one of simulations. */
    private boolean isTimeToRace() {
      long left = simulations.left();
      return !isFinished
          && simulations.rows().size() >= SIMULATIONS_BEFORE_RACING
          && simulations.worstError() > POOR
          && left >= POPULATIONS_FOR_RACING * context.populationSize() * order.length
          && left < context.evaluator().queue().remaining().evaluations();
    }

    private int batchSize() {
      return (int) Math.max(SMALLEST_BATCH, BATCH * simulations.rows().size());
    }

    private List<Request> sample(int count) {
      return new RegionSampler(problem.region())
          .sample(Math.max(0, count), context.newSeed()).stream()
              .map(design -> new Request(design, scenarios(1)[0]))
              .toList();
    }

    /** The next so many, or all. Weights that stand for other distributions need them all. */
    private int[] scenarios(int count) {
      boolean needsAll = count > 1 && !context.evaluator().robustness().weightNames().isEmpty();
      int[] positions = new int[needsAll ? order.length : Math.min(count, order.length)];
      for (int i = 0; i < positions.length; i++) {
        positions[i] = order[next];
        next = (next + 1) % order.length;
      }
      return positions;
    }

    private List<Request> infill() {
      Outlook optimistic = Outlook.optimistic(optimism);
      ModelSearch<S> search = explore(optimistic);
      double[] doubts =
          search.population(optimistic).stream()
              .mapToDouble(each -> search.reader().doubt(each.forecast()))
              .sorted()
              .toArray();
      double factor = doubts[doubts.length * 3 / 4] < SETTLED ? 1.5 : 1 / 1.5;
      optimism = Math.max(1, Math.min(MOST_OPTIMISM, optimism * factor));
      int affordable = (int) Math.min(batchSize(), simulations.left());
      return new Infill<>(context, settings, simulations, search).batch(affordable, optimistic);
    }

    private ModelSearch<S> explore(Outlook optimistic) {
      simulations.learn();
      List<S> starts = new ArrayList<>(survivors);
      starts.addAll(simulations.bestAndLatest(Math.min(LARGEST_SAMPLE, batchSize())));
      Stream.generate(context::newSolution).limit(IMMIGRANTS).forEach(starts::add);
      return search(starts, FEW_SCENARIOS, CHILDREN, List.of(Outlook.CAUTIOUS, optimistic));
    }

    private ModelSearch<S> search(List<S> starts, int count, int children, List<Outlook> outlooks) {
      var search = new ModelSearch<>(context, settings, simulations, scenarios(count), outlooks);
      search.offer(starts);
      search.evolve(children);
      survivors = search.survivors();
      predicted = search.result();
      return search;
    }

    /** The last word is had in all the scenarios, with as many children as that leaves time for. */
    private void finish() {
      context.evaluator().queue().receiveAll();
      if (simulations.fewestValues() < SMALLEST_SAMPLE) {
        return;
      }
      explore(Outlook.optimistic(optimism));
      List<Outlook> cautious = List.of(Outlook.CAUTIOUS);
      search(survivors, MANY_SCENARIOS, LAST_CHILDREN, cautious);
      if (order.length > MANY_SCENARIOS) {
        int children = LAST_CHILDREN * MANY_SCENARIOS / 2 / order.length;
        search(survivors, order.length, children, cautious);
      }
    }
  }
}
