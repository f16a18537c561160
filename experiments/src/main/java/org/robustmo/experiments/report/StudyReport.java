package org.robustmo.experiments.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executor;
import org.robustmo.experiments.analysis.AcrossProblems;
import org.robustmo.experiments.analysis.League;
import org.robustmo.experiments.analysis.RunStatus;
import org.robustmo.experiments.analysis.Summary;
import org.robustmo.experiments.document.Block;
import org.robustmo.experiments.document.Document;
import org.robustmo.experiments.document.Html;
import org.robustmo.experiments.document.PlainText;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.experiments.spec.StudySpec;
import org.robustmo.experiments.store.CallTally;
import org.robustmo.experiments.store.ModelCalls;

/**
 * What the terminal and {@code report.html} say of a study. Both are put together from the same
 * sections.
 */
public final class StudyReport {
  /** The page's name in the results folder. */
  public static final String PAGE = "report.html";

  private static final int MOST_WARNINGS = 10;

  private final Summary summary;
  private final StudySpec study;

  /** A report of this summary. It simulates nothing. */
  public StudyReport(Summary summary) {
    this.summary = summary;
    this.study = summary.study();
  }

  /** For the terminal: the leagues, the tables across them, the recommendations and the cost. */
  public String text(CallTally.Total calls) {
    List<Block> blocks = new ArrayList<>();
    summary.leagues().forEach(league -> blocks.addAll(LeagueSection.forTerminal(league)));
    Set<String> notes = new LinkedHashSet<>();
    for (AcrossProblems across : summary.acrossProblems()) {
      if (across.isWorthShowing()) {
        blocks.addAll(ComparisonSection.forTerminal(across));
        notes.addAll(ComparisonSection.notes(across));
      }
    }
    blocks.addAll(DecisionSection.recommendations(summary));
    notes.add(modelCalls(calls));
    blocks.add(new Block.Note(List.copyOf(notes)));
    return PlainText.of(blocks);
  }

  private String modelCalls(CallTally.Total all) {
    long unknown =
        summary.runs().stream()
            .flatMap(run -> run.cost().stream())
            .filter(cost -> cost.calls() == null)
            .count();
    ModelCalls calls = all.others();
    return "Model calls: %s in all (pilot %s, search %s, scoring %s, holdout %s)."
            .formatted(
                all.pilot() + calls.total(),
                all.pilot(),
                calls.search(),
                calls.scoring(),
                calls.holdout())
        + (unknown > 0 ? " Runs that did not record theirs are left out: " + unknown + "." : "");
  }

  /** The page, the tables and the figures, by their paths in the results folder. */
  public Map<String, String> files(Executor executor) {
    var exports = new Exports(study);
    Map<String, String> files = new LinkedHashMap<>();
    files.put(PAGE, Html.of(document(exports, executor)));
    files.putAll(exports.files());
    return files;
  }

  /** It opens with the conclusions, and ends with how to reproduce them. */
  private Document document(Exports exports, Executor executor) {
    List<Document.Section> sections = new ArrayList<>();
    sections.add(new Document.Section("The answer", conclusions()));
    List<Block> across = new ArrayList<>();
    summary
        .acrossProblems()
        .forEach(each -> across.addAll(ComparisonSection.forPage(each, exports)));
    across.addAll(TargetFigures.across(summary.leagues(), exports));
    across.addAll(SweepFigures.of(summary.acrossProblems(), exports));
    int problems = study.problems().size();
    if (!across.isEmpty()) {
      sections.add(new Document.Section(problems > 1 ? "Across problems" : "Comparison", across));
    }
    for (League league : summary.leagues()) {
      String name = league.problem().name();
      List<Block> blocks = new ProblemSection(league, exports, executor).blocks();
      sections.add(new Document.Section(name, blocks, name));
    }
    sections.add(new Document.Section("Settings", SettingsSection.of(summary)));
    String subject =
        problems == 1 ? study.problems().get(0).name() : Phrases.count(problems, "problem");
    return new Document(
        Phrases.count(study.algorithms().size(), "algorithm") + " on " + subject, sections);
  }

  private List<Block> conclusions() {
    List<Block> blocks = new ArrayList<>(DecisionSection.recommendations(summary));
    summary.acrossProblems().stream()
        .flatMap(each -> each.ranks().stream())
        .findFirst()
        .ifPresent(ranks -> blocks.add(ComparisonSection.verdict(ranks)));
    summary.leagues().forEach(league -> blocks.add(new Block.Text(Verdict.of(league.headline()))));
    blocks.add(new Block.Text(Phrases.meaning(study.robustness().get(0))));
    if (study.algorithms().size() > 1) {
      boolean drawsAnew = study.problems().stream().allMatch(ProblemSpec::drawsForEachSeed);
      blocks.add(
          new Block.Note(
              "The p-values are from rank-sum tests over the seeds, with Holm's correction."
                  + (drawsAnew ? "" : " They hold for the scenarios drawn.")));
    }
    long failed = summary.runs().stream().filter(run -> run.failure().isPresent()).count();
    long missing = summary.runs().stream().filter(RunStatus::isMissing).count();
    if (failed + missing > 0) {
      String warning =
          "The study is incomplete. Runs that failed: %s. Runs not yet made: %s. They are left out of every figure, and listed under Settings.";
      blocks.add(new Block.Warning(warning.formatted(failed, missing)));
    }
    List<Block> warnings = summary.warnings().stream().map(StudyReport::warning).toList();
    warnings.stream().limit(MOST_WARNINGS).forEach(blocks::add);
    if (warnings.size() > MOST_WARNINGS) {
      blocks.add(new Block.Fold("More warnings", warnings.subList(MOST_WARNINGS, warnings.size())));
    }
    return blocks;
  }

  private static Block warning(String text) {
    return new Block.Warning("Warning: " + text + (text.endsWith(".") ? "" : "."));
  }
}
