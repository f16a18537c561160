package org.robustmo.moea;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.api.Test;
import org.moeaframework.algorithm.NSGAII;
import org.robustmo.builtin.BuiltIns;
import org.robustmo.outcome.Outcomes;
import org.robustmo.scenario.Sampling;

class ObserverTest {
  @Test
  void anObserverSeesEveryDesignOfTheSearchAndNoneThatIsOnlyScored() {
    var problem = RobustProblem.of(BuiltIns.rocketInjector()).withScenarios(Sampling.sobol(8));

    record Trial(List<String> variables, Outcomes outcomes) {}
    var trials = new ConcurrentLinkedQueue<Trial>();
    var observed =
        problem.withObserver(
            (solution, outcomes) -> trials.add(new Trial(problem.format(solution), outcomes)));
    var nsga = new NSGAII(observed);
    nsga.run(200);

    assertThat(RobustIndicator.hypervolume(observed).evaluate(nsga.getPopulation())).isPositive();
    assertThat(trials).hasSize(200).allMatch(trial -> trial.outcomes().size() == 8);
    assertThat(trials)
        .extracting(Trial::variables)
        .contains(problem.format(nsga.getPopulation().get(0)));
    assertThat(observed.evaluations()).isEqualTo(200);
    assertThat(problem.evaluations()).isZero();
  }
}
