package org.robustmo.experiments.provider;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.core.spi.ProblemProvider;
import org.moeaframework.problem.Problem;
import org.robustmo.experiments.registry.Studies;
import org.robustmo.experiments.run.OpenModels;
import org.robustmo.experiments.run.Pilot;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.experiments.spec.StudySpec;
import org.robustmo.internal.text.Notes;
import org.robustmo.moea.RobustProblem;

/**
 * Provides {@code Robust(STUDY.yaml)} and {@code Robust(STUDY.yaml, PROBLEM)} to MOEA Framework's
 * tools.
 */
public final class StudyProblemProvider extends ProblemProvider {
  /** Not a term, since a path may hold brackets and commas. */
  private static final Pattern NAME =
      Pattern.compile("(?is)\\s*robust\\s*\\((.*\\.ya?ml)\\s*(?:,(.*))?\\)\\s*");

  /** For the service loader. */
  public StudyProblemProvider() {}

  /** The study's problem under its headline robustness. Nothing is simulated. */
  @Override
  public @Nullable Problem getProblem(String name) {
    Matcher parts = NAME.matcher(name);
    if (!parts.matches()) {
      return null;
    }
    StudySpec study = Studies.read(Path.of(parts.group(1).strip()), Notes.LOG);
    ProblemSpec problem = study.problem(parts.group(2) == null ? null : parts.group(2).strip());
    return RobustProblem.of(Pilot.prepare(problem, OpenModels.withoutJournals()))
        .withRobustness(study.robustness().get(0))
        .withName(name);
  }

  @Override
  public @Nullable NondominatedPopulation getReferenceSet(String name) {
    return null;
  }
}
