package org.robustmo.experiments.run;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.robustmo.experiments.journal.Purpose;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.experiments.spec.StudySpec;
import org.robustmo.problem.UncertainProblem;

/**
 * The step that finds a reference and an ideal wherever nothing states them, by simulating a sample
 * of random designs.
 */
public final class Pilot {
  private Pilot() {}

  /**
   * The study, with every scale known. The values of a sweep take the scale of the first, so that
   * scores can be compared along it.
   */
  public static StudySpec run(StudySpec study, OpenModels models) {
    Map<String, ProblemSpec> scaled = new HashMap<>();
    for (ProblemSpec problem : study.problems()) {
      if (problem.needsPilot()) {
        Optional<ProblemSpec> first =
            leader(study, problem).map(each -> scaled.getOrDefault(each.name(), each));
        UncertainProblem<?> open =
            first.isPresent()
                ? models.problem(problem).withScaleOf(first.get().problem())
                : prepare(problem, models);
        scaled.put(problem.name(), problem.withScale(open.scale()));
      }
    }
    return study.withProblems(problem -> scaled.getOrDefault(problem.name(), problem));
  }

  /**
   * The first value of the problem's sweep, if the problem takes its scale in place of a pilot
   * sample.
   */
  private static Optional<ProblemSpec> leader(StudySpec study, ProblemSpec problem) {
    if (!problem.isSweptOnOneScale() || problem.scale().hasKnownPoint()) {
      return Optional.empty();
    }
    return study.problems().stream()
        .filter(each -> each.isSweptOnOneScale() && each.baseName().equals(problem.baseName()))
        .findFirst()
        .filter(first -> !first.equals(problem) && first.objectives().equals(problem.objectives()));
  }

  /**
   * The open problem, whose sample is simulated if and when its scale is asked for. A stock problem
   * costs next to nothing, so its sample is simulated at once, and widened by a {@link
   * CornerSearch}.
   */
  public static UncertainProblem<?> prepare(ProblemSpec problem, OpenModels models) {
    UncertainProblem<?> plain = models.of(problem).problem(Purpose.PILOT);
    if (problem.needsPilot() && problem.scale().searchesCorners()) {
      return problem
          .scale()
          .applyTo(plain, CornerSearch.widen(plain, plain.withFullPilot().scale()));
    }
    return problem.forSeed(
        problem.source().workers() > 1
            ? plain.withExecutor(WorkerUse.threadsFor(problem, Runnable::run))
            : plain,
        1);
  }

  /**
   * The calls that {@link #run} needs for one of a study's problems. To count those of a stock
   * problem, it makes them.
   */
  static long forecast(StudySpec study, ProblemSpec problem, OpenModels models) {
    if (!problem.needsPilot() || leader(study, problem).isPresent()) {
      return 0;
    }
    UncertainProblem<?> prepared = prepare(problem, models);
    return prepared.needsPilot() ? prepared.pilotCalls() : models.calls(problem);
  }
}
