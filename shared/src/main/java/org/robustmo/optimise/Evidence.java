package org.robustmo.optimise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.robustmo.decision.Candidates;
import org.robustmo.decision.Interval;
import org.robustmo.internal.math.Vectors;
import org.robustmo.optimise.Assessment.Sample;
import org.robustmo.outcome.Outcomes;
import org.robustmo.problem.EvaluationQueue;
import org.robustmo.problem.OnFailure;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Scenarios;
import org.robustmo.value.Robustness;

/** The real simulations of one design, each with a weight, and the figures that they give. */
final class Evidence<S> {
  /** One simulation. The outputs of one that failed are NaN. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Row(Scenarios scenario, double[] outputs, double weight) {
    boolean hasFailed() {
      return Double.isNaN(outputs[0]);
    }
  }

  private final DirectContext<S> context;
  private final UncertainProblem<?> problem;
  private final S solution;
  private final List<Row> rows = new ArrayList<>();

  Evidence(DirectContext<S> context, S solution) {
    this.context = context;
    this.problem = context.evaluator().problem();
    this.solution = solution;
  }

  /** All the outputs of a design in its one scenario. */
  static double[] outputsOf(Outcomes outcomes, UncertainProblem<?> problem) {
    List<String> names = problem.outputs();
    return Vectors.of(
        names.size(),
        k ->
            outcomes.isMissing() || outcomes.failed(0)
                ? Double.NaN
                : k < outcomes.objectiveCount()
                    ? outcomes.get(0, k)
                    : outcomes.output(names.get(k))[0]);
  }

  S solution() {
    return solution;
  }

  List<Row> rows() {
    return rows;
  }

  /** Starts a simulation, and receives earlier ones as the lag requires. */
  void simulate(Scenarios one, double weight, Consumer<Row> recipient) {
    EvaluationQueue<S> queue = context.evaluator().queue();
    queue.evaluate(
        solution,
        one,
        known -> {
          var row = new Row(one, outputsOf(known.outcomes(), problem), weight);
          rows.add(row);
          recipient.accept(row);
        });
    queue.receiveWhileFull();
  }

  /** Whether the solver failed, and not the design, so that the row counts for nothing. */
  boolean isSkipped(Row row) {
    return row.hasFailed() && problem.onFailure() == OnFailure.SKIP;
  }

  List<Row> counted() {
    return rows.stream().filter(row -> !isSkipped(row)).toList();
  }

  /** How many equally likely scenarios they are worth. */
  double effectiveSize() {
    double[] weights = counted().stream().mapToDouble(Row::weight).toArray();
    double sum = Arrays.stream(weights).sum();
    return sum == 0 ? 0 : sum * sum / Vectors.dot(weights, weights);
  }

  /** Whether the rule for failures makes the design infeasible. */
  boolean failsTooOften() {
    return sample().map(each -> each.outcomes().skipsTooMany()).orElse(true);
  }

  /** Nothing, if no simulation gave a result. */
  Optional<Sample> sample() {
    if (rows.stream().allMatch(Row::hasFailed)) {
      return Optional.empty();
    }
    Scenarios scenarios =
        Scenarios.of(
                rows.stream().map(row -> row.scenario.get(0)).toArray(double[][]::new),
                rows.stream().mapToDouble(Row::weight).toArray())
            .withNumbers(rows.stream().mapToInt(row -> row.scenario.number(0)).toArray());
    return Optional.of(sampleOf(scenarios, rows));
  }

  /** The outcomes of these rows, one for each of the scenarios. */
  Sample sampleOf(Scenarios scenarios, List<Row> ordered) {
    var failed = new BitSet();
    IntStream.range(0, ordered.size()).filter(n -> ordered.get(n).hasFailed()).forEach(failed::set);
    int objectives = problem.objectives().size();
    double[][] columns = new double[problem.outputs().size()][];
    Arrays.setAll(
        columns,
        k -> Vectors.of(ordered.size(), n -> failed.get(n) ? 0 : ordered.get(n).outputs[k]));
    Map<String, double[]> further = new LinkedHashMap<>();
    IntStream.range(objectives, columns.length)
        .forEach(k -> further.put(problem.outputs().get(k), columns[k]));
    Outcomes plain =
        Outcomes.ofColumns(Arrays.copyOf(columns, objectives), scenarios.probabilities())
            .withOutputs(further);
    return new Sample(
        scenarios,
        switch (problem.onFailure()) {
          case SKIP -> plain.skipping(failed);
          case REFERENCE -> plain.penalising(failed, problem.scale().reference());
          case STOP, INFEASIBLE, PENALISE -> plain.penalising(failed, problem.objectives());
        });
  }

  /** Each objective's risk. One that is exact, or the same in every scenario, is its own ends. */
  List<Interval> risks(Outcomes outcomes, boolean isExact) {
    Robustness robustness = context.evaluator().robustness();
    List<Interval> all =
        Candidates.of(problem.scale(), List.of(outcomes)).riskIntervals(0, robustness);
    return IntStream.range(0, all.size())
        .mapToObj(
            m -> {
              double value = all.get(m).value();
              boolean isConstant =
                  outcomes.size() > 1 && Arrays.stream(outcomes.column(m)).distinct().count() == 1;
              double end = isConstant ? outcomes.get(0, m) : value;
              return isExact || isConstant ? new Interval(end, end, end) : all.get(m);
            })
        .toList();
  }
}
