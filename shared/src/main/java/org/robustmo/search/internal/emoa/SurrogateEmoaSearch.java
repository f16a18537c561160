package org.robustmo.search.internal.emoa;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.robustmo.problem.Observations;
import org.robustmo.problem.PredictionError;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.search.SearchContext;
import org.robustmo.search.internal.sequential.ExperimentColumns;

/**
 * The loop of SurrogateEMOA, which takes {@link SurrogateSteps} until its budget is spent. A model
 * that still predicts badly after thousands of simulations will not learn from more. If enough are
 * left, RacingEMOA then goes on from its population.
 *
 * @param <S> the framework's type of solution
 */
public final class SurrogateEmoaSearch<S> extends EmoaSearch<S> {
  /** Racing needs enough left to simulate so many populations in all the scenarios. */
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
    return running == null ? List.of() : running.steps.simulations().errors();
  }

  @Override
  public String name() {
    return "SurrogateEMOA";
  }

  private final class Running {
    private final SearchContext<S> context;
    private final EmoaSettings settings;
    private final SurrogateSteps<S> steps;
    private @Nullable RacingEmoaSearch<S> racing;
    private boolean isFinished;

    Running(SearchContext<S> context, EmoaSettings settings) {
      this.context = context;
      this.settings = settings;
      this.steps = new SurrogateSteps<>(context, settings);
    }

    void start() {
      ExperimentColumns columns = ExperimentColumns.of(context.evaluator().problem());
      history.map(columns::read).ifPresent(steps.simulations()::recall);
      steps.start();
      finishIfSpent();
    }

    boolean step() {
      if (racing != null) {
        return racing.step();
      } else if (!isFinished && isTimeToRace()) {
        steps.finish();
        racing = new RacingEmoaSearch<>();
        racing.change(unused -> settings);
        racing.initialise(context, steps.result());
      } else if (!isFinished) {
        steps.step(steps.simulations().left());
        finishIfSpent();
      }
      return !isFinished;
    }

    List<S> result() {
      return racing != null ? racing.result() : steps.result();
    }

    /** A search ends as soon as its budget is spent, so the result is settled in the same step. */
    private void finishIfSpent() {
      if (steps.simulations().left() == 0) {
        steps.finish();
        isFinished = true;
      }
    }

    /** Racing plans by its budget, so that must be one of simulations. */
    private boolean isTimeToRace() {
      long left = steps.simulations().left();
      int scenarios = context.evaluator().problem().scenarios().size();
      return steps.simulations().haveNotTaughtTheModel()
          && left >= POPULATIONS_FOR_RACING * context.populationSize() * scenarios
          && left < context.evaluator().queue().remaining().evaluations();
    }
  }
}
