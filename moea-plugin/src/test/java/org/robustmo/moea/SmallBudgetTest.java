package org.robustmo.moea;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.NSGAII;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.core.variable.RealVariable;
import org.robustmo.builtin.BuiltIns;
import org.robustmo.problem.LinearConstraint;
import org.robustmo.problem.Observations;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.sequential.SequentialMethod;

class SmallBudgetTest {
  @TempDir Path folder;

  private Path table() throws IOException {
    var text = new StringBuilder("sugar,flour,taste,cost\n");
    for (int i = 0; i <= 10; i++) {
      double sugar = i / 10.0;
      text.append(
          sugar
              + ","
              + (1 - sugar)
              + ","
              + (1 - 4 * (sugar - 0.6) * (sugar - 0.6))
              + ","
              + sugar
              + "\n");
    }
    return Files.writeString(folder.resolve("tasted.csv"), text);
  }

  private UncertainProblem<double[]> recipe() throws IOException {
    Path file = table();
    var recipe =
        UncertainProblem.builder("recipe")
            .variable("sugar", 0, 1)
            .variable("flour", 0, 1)
            .maximise("taste")
            .minimise("cost")
            .fit(Observations.read(file))
            .withLinearConstraint(new LinearConstraint(Map.of("sugar", 1.0, "flour", 1.0), 1, 1));
    return recipe;
  }

  @Test
  void nsgaIIFindsTheTradeOffInATableAndKeepsToTheMixture() throws IOException {
    PRNG.setSeed(1);
    var nsga = new NSGAII(RobustProblem.of(recipe()));
    nsga.run(1_000);

    assertThat(nsga.getResult().asList().stream().map(RealVariable::getReal))
        .allMatch(x -> Math.abs(x[0] + x[1] - 1) < 1e-9 && x[0] < 0.65)
        .anyMatch(x -> x[0] > 0.55);
  }

  @Test
  @Tag("slow")
  void twentyFiveExperimentsFindMostOfTheRocketsHypervolume() {
    PRNG.setSeed(1);
    var problem = RobustProblem.of(BuiltIns.rocketInjector());
    var algorithm =
        new SequentialAlgorithm(problem, SequentialMethod.strHviUcb().withObservationNoise(0.01));
    algorithm.run(25);

    assertThat(problem.simulations()).isEqualTo(25);
    assertThat(RobustIndicator.hypervolume(problem).evaluate(algorithm.getResult()))
        .isGreaterThan(0.93 * 0.27559);
  }

  @Test
  void aMethodIsKnownByName() {
    Algorithm algorithm =
        AlgorithmFactory.getInstance()
            .getAlgorithm(
                "MARS",
                TypedProperties.of("scenarios", "4"),
                RobustProblem.of(BuiltIns.rocketInjector()));
    algorithm.run(6);

    assertThat(algorithm.getResult()).hasSize(6);
  }
}
