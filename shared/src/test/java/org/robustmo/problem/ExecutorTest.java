package org.robustmo.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Sampling;

class ExecutorTest {
  private static UncertainProblem.Builder builder() {
    return UncertainProblem.builder("slow")
        .variable("x", 0, 1)
        .uncertain("day", Distribution.uniform(0, 999))
        .minimise("f");
  }

  @Test
  void oneDesignsScenariosRunAtTheSameTime() {
    var both = new CyclicBarrier(2);
    var problem =
        builder()
            .threadSafe()
            .build(
                (x, scenario) -> {
                  both.await(1, TimeUnit.MINUTES);
                  return scenario;
                })
            .withScenarios(Sampling.grid(2))
            .withExecutor(new ForkJoinPool(1));

    assertThat(problem.simulate(new double[] {0}).column(0)).containsExactly(0, 999);
  }

  @Test
  void outcomesAndFailuresAreThoseOfOneThread() {
    var serial =
        builder()
            .threadSafe()
            .build(
                (x, scenario) ->
                    new double[] {scenario[0] > 1000 * x[0] ? Double.NaN : scenario[0]})
            .withScenarios(Sampling.grid(1000))
            .withRetries(1)
            .withFailuresAsInfeasible();
    var shared = serial.withExecutor(new ForkJoinPool(3));

    assertThat(shared.simulate(new double[] {1}).column(0))
        .containsExactly(IntStream.range(0, 1000).asDoubleStream().toArray(), within(1e-9));
    assertThat(shared.simulate(new double[] {0.5}).failures())
        .hasSize(2)
        .isEqualTo(serial.simulate(new double[] {0.5}).failures());
  }

  @Test
  void aModelThatIsNotThreadSafeIsRefused() {
    assertThatThrownBy(() -> builder().build((x, scenario) -> x).withExecutor(Runnable::run))
        .hasMessageContaining("threadSafe()");
  }
}
