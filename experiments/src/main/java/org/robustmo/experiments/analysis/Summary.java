package org.robustmo.experiments.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executor;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.experiments.spec.StudySpec;
import org.robustmo.experiments.store.ResultsFolder;
import org.robustmo.experiments.store.RunId;
import org.robustmo.experiments.store.RunScore;
import org.robustmo.experiments.store.StoredRun;

/**
 * All that is computed from the runs in a results folder.
 *
 * @param runs every run of the study, finished or not
 * @param leagues one for each problem
 * @param acrossProblems each measure on all the problems, the headline first
 * @param designs those of each finished run
 * @param warnings reasons to doubt the results
 */
public record Summary(
    StudySpec study,
    List<RunStatus> runs,
    List<League> leagues,
    List<AcrossProblems> acrossProblems,
    Map<RunId, List<DesignRisks>> designs,
    List<String> warnings) {
  /** Scores the folder's finished runs. */
  public static Summary of(ResultsFolder folder, Executor executor) {
    StudySpec study = folder.study();
    List<RunStatus> runs = RunStatus.allOf(folder);
    Set<String> warnings = new LinkedHashSet<>();
    List<League> leagues = new ArrayList<>();
    for (ProblemSpec problem : study.problems()) {
      List<StoredRun> own = finished(runs, problem);
      leagues.add(new ProblemAnalysis(study, problem, own, executor, warnings::add).league());
    }
    warnings.addAll(ScaleWarnings.alongSweeps(study));

    Map<RunId, List<DesignRisks>> designs = new HashMap<>();
    for (ProblemSpec problem : study.problems()) {
      for (StoredRun run : finished(runs, problem)) {
        List<DesignRisks> own = DesignRisks.of(run, study.robustness().get(0));
        designs.put(run.id(), own);
        if (DesignRisks.feasibleShare(own) == 0) {
          String label = run.id().algorithm().label();
          warnings.add(
              "a run of '%s' on '%s' has no feasible design".formatted(label, problem.name()));
        }
      }
    }
    List<AcrossProblems> across = AcrossProblems.of(study, leagues);
    return new Summary(study, runs, leagues, across, designs, List.copyOf(warnings));
  }

  /** The finished runs on one problem, in the study's order. */
  public static List<StoredRun> finished(List<RunStatus> runs, ProblemSpec problem) {
    return runs.stream()
        .filter(run -> run.id().problem().equals(problem))
        .flatMap(run -> run.finished().stream())
        .toList();
  }

  /** Every score of every finished run. */
  public List<RunScore> scores() {
    return leagues.stream().flatMap(league -> league.scores().stream()).toList();
  }
}
