package org.robustmo.experiments.analysis;

import java.io.IOException;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.stream.Collectors;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.framework.Framework;
import org.robustmo.experiments.store.Failures;
import org.robustmo.experiments.store.ResultsFolder;
import org.robustmo.experiments.store.ResultsLayout;
import org.robustmo.experiments.store.RunId;
import org.robustmo.experiments.store.RunScore;
import org.robustmo.experiments.store.ScenarioSet;
import org.robustmo.experiments.store.StoredRun;
import org.robustmo.experiments.study.Study;
import org.robustmo.experiments.study.StudyAlgorithm;
import org.robustmo.experiments.study.StudyProblem;
import org.robustmo.experiments.table.AlignedTable;
import org.robustmo.experiments.table.CsvWriter;
import org.robustmo.indicator.Indicator;
import org.robustmo.indicator.Score;
import org.robustmo.indicator.Scorer;
import org.robustmo.outcome.Outcomes;
import org.robustmo.value.Robustness;

/**
 * The scores of every finished run in a results folder, and the files that are derived from them.
 */
public final class Summary {
  private final ResultsFolder folder;
  private final Study study;
  private final List<League> leagues = new ArrayList<>();
  private final Map<League, Decision> decisions = new LinkedHashMap<>();
  private final List<RunScore> scores = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  private final List<AcrossProblems> acrossProblems = new ArrayList<>();

  private Summary(ResultsFolder folder) {
    this.folder = folder;
    this.study = folder.study();
  }

  /** Scores the folder's finished runs. */
  public static Summary of(ResultsFolder folder, Executor executor) {
    var summary = new Summary(folder);
    folder.study().problems().forEach(problem -> summary.score(problem, executor));
    summary.acrossProblems.addAll(AcrossProblems.of(folder.study(), summary.leagues));
    summary.warnings.addAll(ScaleWarnings.alongSweeps(folder.study()));
    return summary;
  }

  private List<StoredRun> finished(StudyProblem problem) {
    return RunId.allOf(study).stream()
        .filter(id -> id.problem().equals(problem))
        .flatMap(id -> folder.find(id).stream())
        .toList();
  }

  private void score(StudyProblem problem, Executor executor) {
    List<StoredRun> runs = finished(problem);
    Map<StoredRun, List<RunScore>> byRun = new LinkedHashMap<>();
    for (Robustness robustness : study.robustness()) {
      score(problem, robustness, runs, executor)
          .forEach(
              score -> byRun.computeIfAbsent(score.run(), run -> new ArrayList<>()).add(score));
    }
    List<RunScore> own = byRun.values().stream().flatMap(List::stream).toList();
    scores.addAll(own);
    var league = new League(study, problem, own);
    leagues.add(league);
    decide(league, executor);
    runs.stream()
        .map(run -> run.cost().failures())
        .reduce(Failures.NONE, Failures::plus)
        .warning(problem.name())
        .ifPresent(warnings::add);
    if (problem.holdout().isPresent()) {
      warnOfOverfit(problem, own);
    }
    warnings.addAll(new ScaleWarnings(study, problem).of(runs));
  }

  /**
   * The scores by each indicator that can be worked out in all the problem's scenarios. If there is
   * none, the hypervolume stands in, so that the runs still have a league.
   */
  private List<RunScore> score(
      StudyProblem problem, Robustness robustness, List<StoredRun> runs, Executor executor) {
    Scorer scorer = problem.scorer(robustness).withExecutor(executor);
    List<Indicator> indicators = new ArrayList<>(study.indicators());
    Map<ScenarioSet, IndicatorScores> results = new EnumMap<>(ScenarioSet.class);
    for (ScenarioSet scenarios : ScenarioSet.of(problem)) {
      IndicatorScores found = IndicatorScores.of(scorer, indicators, onDemand(runs, scenarios));
      found
          .warnings()
          .forEach(
              warning ->
                  warnings.add("in '" + problem.name() + "' under " + robustness + ", " + warning));
      indicators.removeAll(found.leftOut().keySet());
      results.put(scenarios, found);
    }
    if (indicators.isEmpty()) {
      indicators.add(Indicator.hypervolume());
      results.replaceAll(
          (scenarios, unused) ->
              IndicatorScores.of(scorer, indicators, onDemand(runs, scenarios)).requireSome());
    }
    List<RunScore> found = new ArrayList<>();
    results.forEach(
        (scenarios, result) -> {
          for (int r = 0; r < runs.size(); r++) {
            for (Indicator indicator : indicators) {
              Score score = result.by(indicator).get(r);
              found.add(
                  new RunScore(
                      runs.get(r), new RunScore.Measure(scenarios, robustness, indicator), score));
              String where =
                  "in a run of '"
                      + runs.get(r).id().algorithm().label()
                      + "' on '"
                      + problem.name()
                      + "', ";
              score.warnings().forEach(warning -> warnings.add(where + warning));
            }
          }
        });
    return found;
  }

  /** The runs of an earlier release lack the constraints' values, which a requirement may name. */
  private void decide(League league, Executor executor) {
    try {
      Decision.of(league, executor)
          .ifPresent(
              decision -> {
                decisions.put(league, decision);
                warnings.addAll(decision.warnings());
              });
    } catch (InvalidInputException e) {
      warnings.add(
          "no design can be recommended for '"
              + league.problem().name()
              + "' from what its runs hold: "
              + e.getMessage());
    }
  }

  /** The design that is recommended for a league's problem, if any is. */
  public Optional<Decision> decision(League league) {
    return Optional.ofNullable(decisions.get(league));
  }

  private void warnOfOverfit(StudyProblem problem, List<RunScore> all) {
    for (StudyAlgorithm algorithm : study.algorithms()) {
      List<RunScore> own =
          all.stream().filter(score -> score.run().id().algorithm().equals(algorithm)).toList();
      if (algorithm.seesScenarios()) {
        new Overfit(problem, algorithm, own).warning().ifPresent(warnings::add);
      }
    }
  }

  /** A large study's outcomes do not all fit in memory at once. */
  private static List<List<Outcomes>> onDemand(List<StoredRun> runs, ScenarioSet scenarios) {
    return new AbstractList<>() {
      @Override
      public List<Outcomes> get(int index) {
        return runs.get(index).outcomes(scenarios);
      }

      @Override
      public int size() {
        return runs.size();
      }
    };
  }

  /** Writes the derived files, the framework's own included. */
  public void write(Framework framework) throws IOException {
    Map<RunId, Double> feasibleShares = new HashMap<>();
    for (StudyProblem problem : study.problems()) {
      var designs = new DesignsFile(problem, study.robustness().get(0));
      for (StoredRun run : finished(problem)) {
        double share = designs.add(run);
        feasibleShares.put(run.id(), share);
        if (share == 0) {
          warnings.add(
              "a run of '"
                  + run.id().algorithm().label()
                  + "' on '"
                  + problem.name()
                  + "' has no feasible design");
        }
      }
      folder.write(ResultsLayout.designsFile(problem.name()), designs.toString());
    }
    folder.write("runs.csv", RunCosts.csv(folder, feasibleShares));
    folder.write("indicators.csv", indicatorsCsv());
    for (ScenarioSet scenarios : ScenarioSet.values()) {
      if (scenarios == ScenarioSet.SEARCH
          || leagues.stream().anyMatch(league -> !league.curves(scenarios).isEmpty())) {
        folder.write(scenarios.curvesFile(), Curve.csv(leagues, scenarios));
      }
    }
    folder.write("targets.csv", TimesToTarget.csv(targets()));
    framework.summarise(study, scores, folder.root().resolve(study.framework().toString()));
  }

  private String indicatorsCsv() {
    var csv =
        new CsvWriter(
            "problem",
            "algorithm",
            "seed",
            "scenarios",
            "robustness",
            "indicator",
            "value",
            "error");
    for (RunScore each : scores) {
      RunScore.Measure measure = each.measure();
      csv.row(
          key(each.run().id()),
          measure.scenarios(),
          measure.robustness(),
          measure.indicator(),
          each.value(),
          each.score().error());
    }
    return csv.toString();
  }

  static List<Object> key(RunId id) {
    return List.of(id.problem().name(), id.algorithm().label(), id.seed());
  }

  /** Reasons to doubt the results, complete once the files are written. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The folder that was scored. */
  public ResultsFolder folder() {
    return folder;
  }

  /** One league for each problem. */
  public List<League> leagues() {
    return List.copyOf(leagues);
  }

  /** When the runs reached their targets, for each problem. */
  public List<TimesToTarget> targets() {
    return leagues.stream().map(League::targets).toList();
  }

  /** Each measure on all the problems, the headline first. */
  public List<AcrossProblems> acrossProblems() {
    return List.copyOf(acrossProblems);
  }

  /** The league tables of all the problems, the tables across them, and what they cost. */
  public String text() {
    List<String> parts = new ArrayList<>();
    leagues.forEach(league -> parts.add(league.text()));
    List<AcrossProblems> shown =
        acrossProblems().stream().filter(AcrossProblems::isWorthShowing).toList();
    shown.forEach(each -> parts.add(each.text()));
    decisions.values().stream()
        .filter(each -> !each.sentences().isEmpty())
        .forEach(each -> parts.add(each.text()));
    parts.add(
        shown.stream()
                .flatMap(each -> each.notes().stream())
                .distinct()
                .map(note -> AlignedTable.printable(note) + "\n")
                .collect(Collectors.joining())
            + RunCosts.total(folder));
    return String.join("\n", parts);
  }
}
