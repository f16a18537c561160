package org.robustmo.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.robustmo.internal.model.CallFailure;
import org.robustmo.internal.model.Calls;
import org.robustmo.internal.model.Model;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Sampling;

class JournalTest {
  private static final double[] DESIGN = {2};
  private final List<Double> asked = new ArrayList<>();
  private final Map<List<Object>, double[]> kept = new HashMap<>();

  private final Journal journal =
      design ->
          new Journal.Entry() {
            @Override
            public Optional<double[]> find(double[] scenario, int number) {
              return Optional.ofNullable(kept.get(List.of(design, Arrays.toString(scenario))));
            }

            @Override
            public void keep(double[] scenario, int number, double[] outputs) {
              kept.put(List.of(design, Arrays.toString(scenario)), outputs.clone());
            }

            @Override
            public void discard(double[] scenario, int number) {
              kept.remove(List.of(design, Arrays.toString(scenario)));
            }
          };

  /** Its cost is x times the load, which is 1 to 4. */
  private UncertainProblem<double[]> problem(double failingLoad) {
    return UncertainProblem.builder("beam")
        .variable("x", 0, 9)
        .uncertain("load", Distribution.uniform(1, 4))
        .minimise("cost")
        .build(
            (x, s) -> {
              asked.add(s[0]);
              return new double[] {s[0] == failingLoad ? Double.NaN : x[0] * s[0]};
            })
        .withScenarios(Sampling.grid(4))
        .withReference(99)
        .withIdeal(0)
        .withJournal(journal);
  }

  @Test
  void aKnownResponseIsChargedButNotCalledFor() {
    Evaluator<double[]> evaluator = Evaluator.of(problem(0), Budget.UNLIMITED);
    evaluator.evaluate(DESIGN, 1, 3);

    assertThat(evaluator.evaluate(DESIGN).outcomes().column(0)).containsExactly(2, 4, 6, 8);
    assertThat(asked).containsExactly(2.0, 4.0, 1.0, 3.0);
    assertThat(List.of(evaluator.simulations(), evaluator.modelCalls())).containsExactly(6L, 4L);
  }

  @Test
  void aFailureIsNotKeptAndIsNamedAndChargedAsWithoutAJournal() {
    Evaluator<double[]> evaluator =
        Evaluator.of(problem(3).withFailuresAsInfeasible(), Budget.UNLIMITED);

    List<String> first = evaluator.evaluate(DESIGN).outcomes().failures();

    assertThat(evaluator.evaluate(DESIGN).outcomes().failures())
        .isEqualTo(first)
        .singleElement()
        .asString()
        .contains("scenario 3 of 4");
    assertThat(asked).containsExactly(1.0, 2.0, 3.0, 3.0);
    assertThat(evaluator.simulations()).isEqualTo(6);
  }

  @Test
  void furtherNoiseMakesAModelWithoutTheJournal() {
    problem(0).withNoise(Noise.normal(0, 1)).simulate(DESIGN);

    assertThat(kept).isEmpty();
  }

  @Test
  void aResponseThatIsRolledBackIsDiscardedAndAFailureKeepsItsScenario() {
    class Desynchronised implements Simulator<double[]>, Model<double[]> {
      @Override
      public double[] simulate(double[] design, double[] scenario) {
        throw new UnsupportedOperationException();
      }

      /** Of several calls, the second fails and puts the first in doubt. */
      @Override
      public void run(Calls<double[]> calls) throws CallFailure {
        calls.respond(0, calls.scenario(0));
        if (calls.size() > 1) {
          calls.rollBack(0);
          throw new CallFailure(1, "skipped a line");
        }
      }
    }
    var problem =
        UncertainProblem.builder("beam")
            .variable("x", 0, 9)
            .uncertain("load", Distribution.uniform(1, 4))
            .minimise("cost")
            .build(new Desynchronised())
            .withScenarios(Sampling.grid(4))
            .withJournal(journal);
    problem.simulate(DESIGN, problem.scenarios().only(0));

    assertThatThrownBy(() -> problem.simulate(DESIGN)).hasMessageContaining("scenario 3 of 4");
    assertThat(kept.values()).containsExactly(new double[] {1});
  }
}
