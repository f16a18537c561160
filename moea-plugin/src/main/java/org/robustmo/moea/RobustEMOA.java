package org.robustmo.moea;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.moeaframework.algorithm.AbstractEvolutionaryAlgorithm;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Settings;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.configuration.Property;
import org.moeaframework.core.initialization.RandomInitialization;
import org.moeaframework.core.operator.Variation;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.core.population.Population;
import org.moeaframework.core.spi.OperatorFactory;
import org.robustmo.indicator.Indicator;
import org.robustmo.internal.Check;
import org.robustmo.outcome.Outcomes;
import org.robustmo.search.internal.emoa.RobustEmoaSearch;

/**
 * A steady-state algorithm that sees each design's whole robust front. It keeps every member's
 * value under many preferences, and drops the one whose loss costs the robust indicator least.
 *
 * <p>It takes the problem's robustness, scale and constraints, and any encoding that has operators.
 * One step breeds as many children as the population has members. Its result is its whole
 * population. By name it is {@code RobustEMOA}, with the properties {@code populationSize}, {@code
 * indicator}, {@code directions}, {@code batchSize} and those of its operators.
 */
public final class RobustEMOA extends AbstractEvolutionaryAlgorithm {
  private final RobustProblem robust;
  private RobustEmoaSearch.Settings settings = RobustEmoaSearch.Settings.DEFAULT;

  /** Behind a lambda, since an instrumenter reads every field and fails on the JDK's. */
  private Executor executor = task -> ForkJoinPool.commonPool().execute(task);

  private @Nullable RobustEmoaSearch<Solution> search;
  private List<Outcomes> firstOutcomes = List.of();

  /** With the framework's default population size and operators. */
  public RobustEMOA(RobustProblem problem) {
    super(
        problem,
        Settings.DEFAULT_POPULATION_SIZE,
        new Population(),
        null,
        new RandomInitialization(problem),
        OperatorFactory.getInstance().getVariation(problem));
    this.robust = problem;
  }

  @Override
  public String getName() {
    return "RobustEMOA";
  }

  @Override
  @Property("operator")
  public void setVariation(Variation variation) {
    super.setVariation(variation);
  }

  @Override
  @Property("populationSize")
  public void setInitialPopulationSize(int size) {
    super.setInitialPopulationSize(size);
  }

  /** Selects by the hypervolume, which is the default, or by an R2 indicator. */
  public void setIndicator(Indicator indicator) {
    change(settings.withIndicator(indicator));
  }

  /** Keeps values under this many preferences. 0, the default, is 8 per member and at least 256. */
  public void setDirections(int count) {
    change(settings.withDirections(count));
  }

  /** Breeds this many children at a time, and simulates them in parallel. The default is 1. */
  public void setBatchSize(int count) {
    change(settings.withBatchSize(count));
  }

  /** The threads that help to simulate a batch; by default, all cores. They change no result. */
  @SuppressWarnings("UnnecessaryMethodReference") // It hides the pool from an instrumenter.
  public void setExecutor(Executor executor) {
    this.executor = executor::execute;
  }

  private void change(RobustEmoaSearch.Settings changed) {
    assertNotInitialized();
    settings = changed;
  }

  @Override
  public void applyConfiguration(TypedProperties properties) {
    change(
        new RobustEmoaSearch.Settings(
            properties.contains("indicator")
                ? Indicator.parse(properties.getString("indicator"))
                : settings.indicator(),
            properties.getInt("directions", settings.directions()),
            properties.getInt("batchSize", settings.batchSize())));
    super.applyConfiguration(properties);
  }

  @Override
  public TypedProperties getConfiguration() {
    TypedProperties properties = super.getConfiguration();
    properties.setString("indicator", settings.indicator().toString());
    properties.setInt("directions", settings.directions());
    properties.setInt("batchSize", settings.batchSize());
    return properties;
  }

  @Override
  public void initialize() {
    RobustEmoaSearch<Solution> started = newSearch();
    super.initialize();
    started.admit(getPopulation().asList(), firstOutcomes);
    firstOutcomes = List.of();
    search = started;
  }

  /** The framework evaluates the first population through this. */
  @Override
  public void evaluateAll(Solution[] solutions) {
    firstOutcomes = evaluated(List.of(solutions));
  }

  private List<Outcomes> evaluated(List<Solution> solutions) {
    List<Outcomes> outcomes =
        robust.evaluateAll(solutions, settings.batchSize() == 1 ? Runnable::run : executor);
    numberOfEvaluations += solutions.size();
    return outcomes;
  }

  @Override
  protected void iterate() {
    Population population = getPopulation();
    if (search == null) {
      // A checkpoint holds no outcomes.
      List<Solution> saved = population.asList();
      search = newSearch();
      search.admit(saved, saved.stream().map(robust::simulate).toList());
    }
    search.advance(getInitialPopulationSize());
    population.clear();
    population.addAll(search.population());
  }

  @Override
  public void loadState(ObjectInputStream stream) throws IOException, ClassNotFoundException {
    super.loadState(stream);
    Check.that(
        getPopulation().size() == getInitialPopulationSize(),
        "the saved population has %d members, but this one has %d",
        getPopulation().size(),
        getInitialPopulationSize());
    search = null;
  }

  /** The whole population: filtering by dominance would drop designs that matter under STR. */
  @Override
  public NondominatedPopulation getResult() {
    return RobustIndicator.unfiltered(getPopulation().asList());
  }

  private RobustEmoaSearch<Solution> newSearch() {
    return new RobustEmoaSearch<>(
        new Host(),
        getInitialPopulationSize(),
        settings,
        robust.uncertainProblem().scale(),
        robust.robustness());
  }

  private final class Host implements RobustEmoaSearch.Host<Solution> {
    @Override
    public int random(int bound) {
      return PRNG.nextInt(bound);
    }

    @Override
    public Solution breed(Supplier<Solution> parents) {
      Solution[] chosen = new Solution[getVariation().getArity()];
      Arrays.setAll(chosen, i -> parents.get());
      return getVariation().evolve(chosen)[0];
    }

    @Override
    public List<Outcomes> evaluate(List<Solution> solutions) {
      return evaluated(solutions);
    }
  }
}
