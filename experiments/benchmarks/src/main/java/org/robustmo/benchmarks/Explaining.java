package org.robustmo.benchmarks;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.robustmo.decision.Condition;
import org.robustmo.decision.Explanation;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Sampling;

/** The failure boxes and the sensitivity, with intervals, of one result of 20 parameters. */
@Warmup(iterations = 2, time = 3)
@Measurement(iterations = 3, time = 3)
public class Explaining extends Timed {
  /** The number of scenarios. */
  @Param({"10000", "100000"})
  public String work = "";

  private @Nullable UncertainProblem<double[]> problem;

  /** Draws the scenarios. */
  @Setup
  public void start() {
    UncertainProblem.Builder builder =
        UncertainProblem.builder("slope").variable("x", 0, 1).minimise("y");
    IntStream.range(0, 20).forEach(d -> builder.uncertain("u" + d, Distribution.uniform(0, 1)));
    problem =
        builder
            .build((x, u) -> new double[] {u[0] + u[1] * u[2] + 0.2 * u[3]})
            .withScenarios(Sampling.random(Integer.parseInt(work)));
  }

  /** Explains a design. */
  @Benchmark
  public List<Object> explain() {
    UncertainProblem<double[]> slope = Objects.requireNonNull(problem);
    var explanation =
        Explanation.of(
            slope.objectives(),
            slope.simulate(new double[1]),
            slope.uncertainty(),
            slope.scenarios());
    return List.of(
        explanation.failures(Condition.parseAll("y<1.2")), explanation.sensitivityIntervals("y"));
  }
}
