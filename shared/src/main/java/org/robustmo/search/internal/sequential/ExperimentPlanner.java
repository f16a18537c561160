package org.robustmo.search.internal.sequential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.robustmo.internal.Check;
import org.robustmo.internal.concurrent.Lazy;
import org.robustmo.internal.math.Seeds;
import org.robustmo.internal.text.Numbers;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.problem.Region;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.problem.Variable;
import org.robustmo.problem.internal.SetSearch;
import org.robustmo.scenario.Probabilities;
import org.robustmo.scenario.Sampling;
import org.robustmo.scenario.Scenarios;
import org.robustmo.scenario.Uncertainty;
import org.robustmo.value.Robustness;

/**
 * Chooses experiments from the rows so far, and keeps no state. A row is the variables, the
 * uncertain parameters and the objectives, which are NaN until they are known.
 */
public final class ExperimentPlanner {
  /** The most designs that one batch may have. */
  public static final int MOST_SUGGESTIONS = 1000;

  private static final int FEWEST_DRAWS = 1024;
  private static final int MOST_SCENARIOS = 256;

  private final SequentialSettings settings;
  private final Robustness robustness;
  private final List<Variable> variables;
  private final List<Objective> objectives;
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
    Check.that(
        problem.constraints().isEmpty(),
        "the sequential methods take linear constraints on the variables, but no constraints on outputs");
    if (settings.kind().judgesRisk()) {
      SetSearch.refuse(robustness, settings.kind().toString(), "%s as the robustness");
    }
    Region region = problem.region();
    this.settings = settings;
    this.robustness = robustness;
    this.variables = region.variables();
    this.objectives = problem.objectives();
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
            ? variables.size() + scenarioSampler.bounds().size() + 1
            : initial.size());
  }

  /** Whether a design is none of those in these rows, even allowing for rounding. */
  public boolean isNew(double[] design, List<double[]> rows) {
    return domain.isNew(design, rows);
  }

  /** Whether the experiment of this row is under way, or has failed. */
  private boolean hasNoResult(double[] row) {
    return Arrays.stream(row, row.length - objectives.size(), row.length).allMatch(Double::isNaN);
  }

  /** Whether every objective has that many results. */
  private boolean hasEnough(List<double[]> rows) {
    return IntStream.rangeClosed(1, objectives.size())
        .allMatch(
            back ->
                rows.stream().filter(row -> !Double.isNaN(row[row.length - back])).count()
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
    List<double[]> tried =
        new ArrayList<>(rows.stream().map(row -> Arrays.copyOf(row, variables.size())).toList());
    List<double[]> withoutResults =
        IntStream.range(0, rows.size())
            .filter(i -> hasNoResult(rows.get(i)))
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
                new SequentialNsgaII(variables, objectives, settings.population())
                    .child(rows, Math.max(start(), settings.population()), Seeds.generator(step)),
                tried));
      } else {

        List<double[]> pending =
            Stream.concat(withoutResults.stream(), tried.stream().skip(rows.size())).toList();
        tried.add(
            domain.best(
                score(fitted.get().expecting(pending), tried, step),
                tried,
                pending,
                Seeds.derive(step, 3),
                executor));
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
        hasEnough(rows) ? Optional.of(forecast(fitted.get())) : Optional.empty());
  }

  /** The model is fitted only if it is needed, and then once. */
  private Supplier<FittedSurrogate> fitted(List<double[]> rows) {
    return new Lazy<>(
        () -> FittedSurrogate.of(rows, variables, objectives, scenarioSampler, settings));
  }

  private ToDoubleFunction<double[]> score(
      FittedSurrogate fitted, List<double[]> tried, long seed) {
    return switch (settings.kind()) {
      case MARS -> ScalarisedAcquisition.mars(fitted, tried, robustness, settings, seed);
      case NPAREGO -> ScalarisedAcquisition.parEgo(fitted, tried, seed);
      case NEHVI -> new NehviAcquisition(fitted, tried, seed);
      default -> new HviUcbAcquisition(fitted, tried, robustness, settings, seed);
    };
  }

  /**
   * The model's view of any design: its outcomes over the scenarios and the model's own doubt, on
   * the method's scale.
   */
  public record Forecast(Scale scale, Function<double[], Outcomes> outcomes) {}

  private Forecast forecast(FittedSurrogate fitted) {
    Scenarios scenarios = scenarioSampler.someFor(robustness, MOST_SCENARIOS, 0);
    int size = scenarios.size();
    int repeats = 2 * (1 + (FEWEST_DRAWS / 2 - 1) / size);
    Uncertainty doubt =
        Uncertainty.of(
            objectives.stream()
                .map(each -> Uncertainty.none().withAntithetic(each.name()))
                .toList());
    double[][] draws = ScenarioSampler.rows(doubt.draw(Sampling.sobol(size * repeats)));
    UnaryOperator<double[]> repeated =
        weights -> IntStream.range(0, draws.length).mapToDouble(n -> weights[n % size]).toArray();
    Probabilities weights = Probabilities.of(repeated.apply(scenarios.probabilities().toArray()));
    for (String name : robustness.weightNames()) {
      weights =
          weights.withAlternative(
              name, repeated.apply(scenarios.probabilities().alternative(name)));
    }
    Probabilities probabilities = weights;
    return new Forecast(
        fitted.scale(),
        fitted
            .model()
            .in(ScenarioSampler.rows(scenarios))
            .andThen(
                predictions -> {
                  double[][] columns = new double[objectives.size()][];
                  Arrays.setAll(
                      columns,
                      m ->
                          IntStream.range(0, draws.length)
                              .mapToDouble(
                                  n ->
                                      predictions.get(m).means()[n % size]
                                          + predictions.get(m).deviations()[n % size] * draws[n][m])
                              .toArray());
                  return Outcomes.ofColumns(columns, probabilities);
                }));
  }
}
