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
import org.robustmo.outcome.Objective;
import org.robustmo.problem.Region;
import org.robustmo.problem.UncertainProblem;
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
    List<Objective> objectives = problem.objectives();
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
    Check.that(
        settings.noise().size() <= 1 || settings.noise().size() == objectives.size(),
        "the observation noise has %d values, but there are %d objectives",
        settings.noise().size(),
        objectives.size());
    Check.that(
        settings.reference().isEmpty() || settings.reference().size() == objectives.size(),
        "the reference has %d values, but there are %d objectives",
        settings.reference().size(),
        objectives.size());
  }

  ScenarioSampler scenarioSampler() {
    return scenarioSampler;
  }

  /**
   * The results that it takes before a model is trusted: the initial designs', or one more than
   * there are inputs.
   */
  public int start() {
    return Math.max(
        3,
        initial.isEmpty()
            ? columns.variables().size() + columns.modelledParameters().length + 1
            : initial.size());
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
        IntStream.range(0, rows.size())
            .filter(i -> columns.hasNoResult(rows.get(i)))
            .mapToObj(tried::get)
            .toList();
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
        tried.add(
            domain.nearest(
                new SequentialNsgaII(problem, settings.population())
                    .child(rows, Math.max(start(), settings.population()), Seeds.generator(step)),
                tried));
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
    return new Advice(
        next(rows, fitted, count, seed),
        hasEnough(rows)
            ? Optional.of(Forecast.of(fitted.get(), problem, robustness))
            : Optional.empty());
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
    var feasibility =
        new Feasibility(
            fitted,
            problem,
            scenarioSampler.some(settings.scenarios(), seed),
            FEASIBILITY_PATHS,
            true,
            Seeds.derive(seed, 4));
    List<double[]> feasible =
        tried.stream().filter(design -> feasibility.chance(design) >= Feasibility.LIKELY).toList();
    long poolSeed = Seeds.derive(seed, 3);
    Supplier<List<SampledFront>> fronts =
        () ->
            SampledFront.draw(
                fitted,
                Stream.concat(tried.stream(), domain.pool(tried, poolSeed).stream()).toList(),
                feasibility,
                seed,
                executor);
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
