package org.robustmo.experiments.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.robustmo.experiments.analysis.AcrossProblems;
import org.robustmo.experiments.analysis.League;
import org.robustmo.experiments.analysis.MeanRanks;
import org.robustmo.experiments.analysis.Summary;
import org.robustmo.experiments.store.FailedRun;
import org.robustmo.experiments.store.ResultsFolder;
import org.robustmo.experiments.store.RunId;
import org.robustmo.experiments.store.StoredRun;
import org.robustmo.experiments.store.Versions;
import org.robustmo.experiments.study.Study;
import org.robustmo.experiments.study.StudyBudget;
import org.robustmo.experiments.study.StudyProblem;

/** The report of a results folder. It opens with the answer, and ends with how to reproduce it. */
public final class StudyReport {
  /** The page's name in the results folder. */
  public static final String PAGE = "report.html";

  private static final int MOST_WARNINGS = 10;

  private final Summary summary;
  private final ResultsFolder folder;
  private final Study study;

  private StudyReport(Summary summary) {
    this.summary = summary;
    this.folder = summary.folder();
    this.study = folder.study();
  }

  /**
   * The page, the tables and the figures, by their paths in the results folder. It simulates
   * nothing.
   */
  public static Map<String, String> files(Summary summary, Executor executor) {
    var exports = new Exports(summary.folder().study());
    String page = new StudyReport(summary).page(exports, executor).html();
    Map<String, String> files = new LinkedHashMap<>(Map.of(PAGE, page));
    files.putAll(exports.files());
    return files;
  }

  private Page page(Exports exports, Executor executor) {
    List<AcrossProblems> measures = summary.acrossProblems();
    List<Page.Section> sections = new ArrayList<>();
    sections.add(
        new Page.Section(
            "The answer",
            answer(measures.stream().flatMap(each -> each.ranks().stream()).findFirst())));
    List<Block> across =
        Stream.of(
                ComparisonSection.blocks(measures, exports),
                TargetFigures.across(summary.targets(), exports),
                SweepFigures.of(measures, exports))
            .flatMap(List::stream)
            .toList();
    if (!across.isEmpty()) {
      sections.add(
          new Page.Section(study.problems().size() > 1 ? "Across problems" : "Comparison", across));
    }
    for (League league : summary.leagues()) {
      sections.add(
          new Page.Section(
              league.problem().name(),
              new ProblemSection(study, league, summary.decision(league), exports, executor)
                  .blocks(),
              league.problem().name()));
    }
    sections.add(new Page.Section("Settings", settings()));
    String subject =
        study.problems().size() == 1
            ? study.problems().get(0).name()
            : Phrases.count(study.problems().size(), "problem");
    return new Page(
        Phrases.count(study.algorithms().size(), "algorithm") + " on " + subject, sections);
  }

  private List<Block> answer(Optional<MeanRanks> overall) {
    List<Block> blocks = new ArrayList<>();
    summary
        .leagues()
        .forEach(
            league ->
                summary
                    .decision(league)
                    .ifPresent(each -> blocks.addAll(DecisionSection.opening(each))));
    overall.ifPresent(each -> blocks.add(new Block.Text(ComparisonSection.verdict(each))));
    summary.leagues().forEach(league -> blocks.add(new Block.Text(Verdict.of(league))));
    blocks.add(new Block.Text(Phrases.meaning(study.robustness().get(0))));
    if (study.algorithms().size() > 1) {
      blocks.add(
          new Block.Note(
              "The p-values are from rank-sum tests over the seeds, with Holm's correction."
                  + (study.problems().stream().allMatch(StudyProblem::drawsForEachSeed)
                      ? ""
                      : " They hold for the scenarios drawn.")));
    }
    List<RunId> absent = absent();
    long failed = absent.stream().filter(id -> folder.failure(id).isPresent()).count();
    if (!absent.isEmpty()) {
      blocks.add(
          new Block.Warning(
              "The study is incomplete. Runs that failed: "
                  + failed
                  + ". Runs not yet made: "
                  + (absent.size() - failed)
                  + ". They are left out of every figure, and listed under Settings."));
    }
    List<String> warnings = summary.warnings();
    warnings.stream().limit(MOST_WARNINGS).forEach(warning -> blocks.add(warning(warning)));
    if (warnings.size() > MOST_WARNINGS) {
      blocks.add(
          new Block.Fold(
              "More warnings",
              warnings.stream().skip(MOST_WARNINGS).map(StudyReport::warning).toList()));
    }
    return blocks;
  }

  private static Block warning(String text) {
    return new Block.Warning("Warning: " + text + (text.endsWith(".") ? "" : "."));
  }

  private List<RunId> absent() {
    return RunId.allOf(study).stream().filter(id -> folder.find(id).isEmpty()).toList();
  }

  private List<Block> settings() {
    String versions =
        RunId.allOf(study).stream()
            .flatMap(id -> folder.find(id).stream())
            .map(StoredRun::versions)
            .distinct()
            .collect(Collectors.joining("; "));
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new Block.Text(
            "Each algorithm ran with "
                + (study.seeds() == 1 ? "seed 1" : "seeds 1 to " + study.seeds())
                + ", "
                + budgets(study)
                + "."
                + (versions.isEmpty() ? "" : " The runs were made with " + versions + ".")
                + study.algorithms().stream()
                    .filter(algorithm -> algorithm.imported().isPresent())
                    .map(
                        algorithm ->
                            " The designs of "
                                + algorithm.label()
                                + " were found elsewhere, and only simulated here.")
                    .collect(Collectors.joining())
                + " RobustMO "
                + Versions.robustmo()
                + " scored the runs."));
    List<List<Object>> rows = new ArrayList<>();
    rows.add(List.of("Problem", "Algorithm", "Seed", "Status", "Message"));
    for (RunId id : absent()) {
      Optional<String> reason = folder.failure(id).map(FailedRun::reason);
      rows.add(
          List.of(
              id.problem().name(),
              id.algorithm().label(),
              id.seed(),
              reason.isPresent() ? "failed" : "missing",
              reason.orElse("")));
    }
    blocks.add(
        rows.size() == 1
            ? new Block.Text("Every run finished.")
            : Sheets.of("Runs that did not finish", rows));
    blocks.add(new Block.Text("To reproduce the results, run this in the results folder:"));
    blocks.add(new Block.Code("robustmo run study.yaml --out reproduced"));
    blocks.add(
        new Block.Fold(
            "study.yaml, with every default filled in", List.of(new Block.Code(study.toYaml()))));
    return blocks;
  }

  /** The population and budget, and then each pairing that has others than the first. */
  private static String budgets(Study study) {
    List<RunId> pairs =
        RunId.allOf(study.withSeeds(1)).stream()
            .filter(id -> id.algorithm().imported().isEmpty())
            .toList();
    Function<RunId, StudyBudget> budgetOf = id -> study.budget(id.problem(), id.algorithm());
    StudyBudget usual = pairs.stream().map(budgetOf).findFirst().orElse(study.budget());
    Function<StudyBudget, String> words =
        budget ->
            "a population of "
                + budget.population()
                + " and a budget of "
                + budget.amount()
                + " "
                + budget.key();
    return words.apply(usual)
        + pairs.stream()
            .filter(id -> !budgetOf.apply(id).equals(usual))
            .map(
                id ->
                    "; but "
                        + id.algorithm().label()
                        + " on "
                        + id.problem().name()
                        + " had "
                        + words.apply(budgetOf.apply(id)))
            .collect(Collectors.joining());
  }
}
