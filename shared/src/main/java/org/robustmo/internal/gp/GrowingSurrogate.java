package org.robustmo.internal.gp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.robustmo.internal.concurrent.Parallel;
import org.robustmo.internal.gp.Surrogate.Row;

/**
 * A surrogate for a search, which adds simulations all the time and asks about thousands of
 * designs. It has a {@link GrowingProcess} for each output, and a {@link FailureClassifier}. It is
 * changed on one thread, and shares out its work.
 */
public final class GrowingSurrogate {
  /**
   * What is predicted of one design in some scenarios.
   *
   * @param failure the chance in each that the simulator fails, beyond any that it has everywhere
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Forecast(List<Prediction> outputs, double[] failure) {}

  /** So many designs share one pass over a factor, which is larger than the nearest caches. */
  private static final int DESIGNS_PER_TASK = 10;

  private final Inputs inputs;
  private final Executor executor;
  private final List<GrowingProcess> processes;
  private final List<double[]> tried = new ArrayList<>();
  private final List<Boolean> failed = new ArrayList<>();
  private List<RoughPredictor> predictors = List.of();
  private Optional<FailureClassifier> classifier = Optional.empty();

  /** Without simulations, for so many outputs. */
  public GrowingSurrogate(Inputs inputs, int outputs, Executor executor) {
    this.inputs = inputs;
    this.executor = executor;
    this.processes = Stream.generate(GrowingProcess::new).limit(outputs).toList();
  }

  /** Adds a simulation. It has failed if all its outputs are NaN. */
  public void add(Row row) {
    double[] point = inputs.point(row.design(), row.scenario());
    tried.add(point);
    failed.add(Arrays.stream(row.outputs()).allMatch(Double::isNaN));
    IntStream.range(0, processes.size())
        .filter(k -> !Double.isNaN(row.outputs()[k]))
        .forEach(k -> processes.get(k).add(point, row.outputs()[k]));
  }

  /** The simulations so far, with those that failed. */
  public int size() {
    return tried.size();
  }

  /** How many values there are of the output that has the fewest. */
  public int fewestValues() {
    return processes.stream().mapToInt(GrowingProcess::size).min().orElseThrow();
  }

  /**
   * Takes in the new simulations. Each output needs 2 values or more.
   *
   * @param pending simulations that are under way, where it is to have no doubt
   */
  public void update(List<Row> pending) {
    double[][] points =
        pending.stream()
            .map(row -> inputs.point(row.design(), row.scenario()))
            .toArray(double[][]::new);
    predictors = Parallel.map(processes.size(), executor, k -> processes.get(k).update(points));
    classifier = FailureClassifier.fit(tried, failed, executor);
  }

  /** Predicts any designs in these scenarios, as of the last update. */
  public Function<List<double[]>, List<Forecast>> in(double[][] scenarios) {
    List<Function<double[][], List<Prediction>>> apart =
        inputs.mixer() == null
            ? predictors.stream().map(each -> each.in(inputs.ofScenarios(scenarios))).toList()
            : List.of();
    return designs -> {
      int tasks = (designs.size() + DESIGNS_PER_TASK - 1) / DESIGNS_PER_TASK;
      return Parallel.map(
              tasks,
              executor,
              task -> {
                int from = Parallel.startOf(task, tasks, designs.size());
                int to = Parallel.startOf(task + 1, tasks, designs.size());
                return forecasts(designs.subList(from, to), scenarios, apart);
              })
          .stream()
          .flatMap(List::stream)
          .toList();
    };
  }

  /** Designs and scenarios are predicted apart, unless the inputs mix them. */
  private List<Forecast> forecasts(
      List<double[]> designs,
      double[][] scenarios,
      List<Function<double[][], List<Prediction>>> apart) {
    double[][][] points =
        apart.isEmpty() || classifier.isPresent()
            ? designs.stream()
                .map(each -> inputs.points(each, scenarios))
                .toArray(double[][][]::new)
            : new double[0][][];
    double[][] own = designs.stream().map(inputs::ofDesign).toArray(double[][]::new);
    List<List<Prediction>> byOutput =
        apart.isEmpty()
            ? predictors.stream().map(each -> each.at(points)).toList()
            : apart.stream().map(each -> each.apply(own)).toList();
    return IntStream.range(0, designs.size())
        .mapToObj(
            i ->
                new Forecast(
                    byOutput.stream().map(output -> output.get(i)).toList(),
                    classifier
                        .map(each -> Arrays.stream(points[i]).mapToDouble(each::chance).toArray())
                        .orElseGet(() -> new double[scenarios.length])))
        .toList();
  }
}
