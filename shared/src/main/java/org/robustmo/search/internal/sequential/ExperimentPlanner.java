package org.robustmo.search.internal.sequential;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.robustmo.internal.Check;
import org.robustmo.internal.concurrent.Lazy;
import org.robustmo.internal.math.Seeds;
import org.robustmo.internal.text.Numbers;
import org.robustmo.problem.Region;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Scenarios;
import org.robustmo.value.Robustness;
import org.robustmo.value.internal.SetSearch;

/**
 * Chooses experiments from the rows so far, and keeps no state. See {@link ExperimentColumns} for
 * what a row holds.
 */
public final class ExperimentPlanner {
  /** The most designs that one batch may have. */
  public static final int MOST_SUGGESTIONS = 1000;

  /** The functions by which a search judges the chance of being feasible. */
  private static final int FEASIBILITY_PATHS = 32;

  private final SequentialSettings settings;
  private final Robustness robustness;
  private final UncertainProblem<?> problem;
  private final ExperimentColumns columns;
  private final ScenarioSampler scenarioSampler;
  private final Domain domain;
  private final List<double[]> initial;
  private final Executor executor;

  /** Refuses settings that do not suit the problem. It never simulates. */
  public ExperimentPlanner(
      SequentialSettings settings,
      UncertainProblem<?> problem,
      Robustness robustness,
      Executor executor) {

    if (settings.kind().judgesRisk()) {
      SetSearch.refuse(robustness, settings.kind().toString(), "%s as the robustness");
    }
    Region region = problem.region();
    this.settings = settings;
    this.robustness = robustness;
    this.problem = problem;
    this.columns = ExperimentColumns.of(problem);
    this.scenarioSampler = new ScenarioSampler(problem);
    this.domain = new Domain(region, settings.candidates());
    this.initial = settings.initial().stream().map(domain::checked).toList();
    this.executor = executor;
    initial.forEach(
        design ->
            Check.that(
                region.violation(design) == 0,
                "the initial design %s breaks a linear constraint",
                Numbers.rounded(design)));
    int objectives = problem.objectives().size();
    int errors = settings.noise().length;
    int reference = settings.reference().length;
    String fault = "the %s has %d values, but there are %d objectives";
    Check.that(errors <= 1 || errors == objectives, fault, "observation noise", errors, objectives);
    Check.that(
        reference == 0 || reference == objectives, fault, "reference", reference, objectives);
  }

  ScenarioSampler scenarioSampler() {
    return scenarioSampler;
  }

  /**
   * The results that it takes before a model is trusted: the initial designs', or one more than
   * there are inputs.
   */
  public int start() {
    int inputs = columns.variables().size() + columns.modelledParameters().length;
    return Math.max(3, initial.isEmpty() ? inputs + 1 : initial.size());
  }

  /** Whether a design is none of those in these rows, even allowing for rounding. */
  public boolean isNew(double[] design, List<double[]> rows) {
    return domain.isNew(design, rows);
  }

  /** Whether every output has that many results. */
  private boolean hasEnough(List<double[]> rows) {
    return IntStream.range(0, columns.outputs().size())
        .allMatch(
            k ->
                rows.stream().filter(row -> !Double.isNaN(columns.results(row)[k])).count()
                    >= start());
  }

  /**
   * The next designs to try.
   *
   * @param seed stays the same throughout a search
   */
  public List<double[]> next(List<double[]> rows, int count, long seed) {
    return next(rows, fitted(rows), count, seed);
  }

  private List<double[]> next(
      List<double[]> rows, Supplier<FittedSurrogate> fitted, int count, long seed) {
    List<double[]> tried = new ArrayList<>(rows.stream().map(columns::design).toList());
    List<double[]> withoutResults =
        rows.stream().filter(columns::hasNoResult).map(columns::design).toList();
    boolean started = hasEnough(rows);
    for (int i = 0; i < count; i++) {
      long step = Seeds.derive(seed, tried.size());
      Optional<double[]> first =
          initial.stream().filter(design -> !started && domain.isNew(design, tried)).findFirst();
      if (first.isPresent()) {
        tried.add(first.get());
      } else if (settings.kind() == Kind.SOBOL) {
        tried.add(domain.sobol(Math.max(0, tried.size() - initial.size()), tried, seed));
      } else if (!started
          || (settings.kind() == Kind.NSGA_II && rows.size() < settings.population())) {
        tried.add(domain.spreadOut(tried, step));
      } else if (settings.kind() == Kind.NSGA_II) {
        var nsga = new SequentialNsgaII(problem, settings.population());
        int generation = Math.max(start(), settings.population());
        tried.add(domain.nearest(nsga.child(rows, generation, Seeds.generator(step)), tried));
      } else {

        List<double[]> pending =
            Stream.concat(withoutResults.stream(), tried.stream().skip(rows.size())).toList();
        tried.add(best(fitted.get().expecting(pending), tried, pending, step));
      }
    }
    return tried.subList(rows.size(), tried.size()).stream().map(double[]::clone).toList();
  }

  /** The next designs to try and, once there are enough results, the forecast of the same model. */
  public record Advice(List<double[]> next, Optional<Forecast> forecast) {}

  /** As {@link #next(List, int, long)}, with the forecast. */
  public Advice advise(List<double[]> rows, int count, long seed) {
    Supplier<FittedSurrogate> fitted = fitted(rows);
    List<double[]> next = next(rows, fitted, count, seed);
    return new Advice(
        next,
        hasEnough(rows) ? Optional.of(Forecast.of(fitted.get(), robustness)) : Optional.empty());
  }

  /** The model is fitted only if it is needed, and then once. */
  private Supplier<FittedSurrogate> fitted(List<double[]> rows) {
    return new Lazy<>(() -> FittedSurrogate.of(rows, problem, scenarioSampler, settings, executor));
  }

  /**
   * The design that promises most over those tried that are likely to be feasible. While there are
   * none, it is the one with the best chance (Gelbart, Snoek and Adams 2014).
   */
  private double[] best(
      FittedSurrogate fitted, List<double[]> tried, List<double[]> pending, long seed) {
    Scenarios scenarios = scenarioSampler.some(settings.scenarios(), seed);
    var feasibility =
        new Feasibility(fitted, scenarios, FEASIBILITY_PATHS, true, Seeds.derive(seed, 4));
    List<double[]> feasible =
        tried.stream().filter(design -> feasibility.chance(design) >= Feasibility.LIKELY).toList();
    long poolSeed = Seeds.derive(seed, 3);
    Supplier<List<SampledFront>> fronts =
        () -> {
          var pool = Stream.concat(tried.stream(), domain.pool(tried, poolSeed).stream());
          return SampledFront.draw(fitted, pool.toList(), feasibility, seed, executor);
        };
    ToDoubleFunction<double[]> score =
        feasible.isEmpty() ? design -> 1 : score(fitted, feasible, fronts, seed);
    return domain.best(feasibility.weighting(score), tried, pending, poolSeed, executor);
  }

  private ToDoubleFunction<double[]> score(
      FittedSurrogate fitted,
      List<double[]> tried,
      Supplier<List<SampledFront>> fronts,
      long seed) {
    return switch (settings.kind()) {
      case MARS -> ScalarisedAcquisition.mars(fitted, tried, robustness, settings, seed);
      case NPAREGO -> ScalarisedAcquisition.parEgo(fitted, tried, seed);
      case NEHVI -> new NehviAcquisition(fitted, tried, seed);
      case PFES -> EntropyAcquisition.pfes(fitted, fronts.get());
      case JES_LB -> EntropyAcquisition.jesLowerBound(fitted, fronts.get());
      default -> new HviUcbAcquisition(fitted, tried, robustness, settings, seed, executor);
    };
  }
}
