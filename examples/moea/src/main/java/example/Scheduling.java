package example;

import java.util.Arrays;
import org.moeaframework.algorithm.NSGAII;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.Permutation;
import org.robustmo.moea.RobustIndicator;
import org.robustmo.moea.RobustProblem;
import org.robustmo.moea.SolutionSpace;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Sampling;

/** Orders eight jobs of uncertain length, to keep both waiting and lateness low on bad days. */
public final class Scheduling {
  private static final double[] USUAL_HOURS = {2, 7, 3, 5, 1, 6, 4, 2};
  private static final double[] DUE_HOURS = {30, 9, 26, 14, 32, 19, 24, 12};

  private Scheduling() {}

  /** Searches, and prints the best order for lateness. */
  public static void main(String[] args) {
    var builder = UncertainProblem.builder("jobs").minimise("waiting").minimise("lateness");
    for (int job = 0; job < USUAL_HOURS.length; job++) {
      double usual = USUAL_HOURS[job];
      builder.uncertain("job " + job, Distribution.triangular(0.8 * usual, usual, 1.5 * usual));
    }
    var jobs = builder.build(SolutionSpace.of(new Permutation("order", 8)), Scheduling::simulate);
    var problem = RobustProblem.of(jobs).withReference(25, 25);

    PRNG.setSeed(1);
    var nsga = new NSGAII(problem);
    nsga.run(5_000);

    var hypervolume = RobustIndicator.hypervolume(problem).withHoldout(Sampling.sobol(1024));
    System.out.println("Robust hypervolume: " + hypervolume.evaluate(nsga.getPopulation()));
    Solution punctual = nsga.getPopulation().get(0);
    for (Solution solution : nsga.getPopulation()) {
      if (problem.riskValues(solution)[1] < problem.riskValues(punctual)[1]) {
        punctual = solution;
      }
    }
    System.out.println("Most punctual order: " + problem.format(punctual).get(0));
    System.out.println("Its risks: " + Arrays.toString(problem.riskValues(punctual)));
  }

  /** The mean time at which a job ends, and the longest time by which one is late. */
  private static double[] simulate(Solution design, double[] hours) {
    double clock = 0;
    double waiting = 0;
    double lateness = 0;
    for (int job : Permutation.getPermutation(design.getVariable(0))) {
      clock += hours[job];
      waiting += clock / hours.length;
      lateness = Math.max(lateness, clock - DUE_HOURS[job]);
    }
    return new double[] {waiting, lateness};
  }
}
