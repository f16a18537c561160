package org.robustmo.experiments.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.robustmo.decision.Condition;
import org.robustmo.decision.Requirement;
import org.robustmo.experiments.analysis.Decision;
import org.robustmo.experiments.analysis.Explainer;
import org.robustmo.experiments.analysis.League;
import org.robustmo.experiments.analysis.Ranking;
import org.robustmo.experiments.analysis.Statistics;
import org.robustmo.experiments.store.RunScore;
import org.robustmo.experiments.store.ScenarioSet;
import org.robustmo.experiments.store.StoredRun;
import org.robustmo.experiments.study.Study;
import org.robustmo.experiments.study.StudyAlgorithm;
import org.robustmo.experiments.study.StudyProblem;
import org.robustmo.experiments.table.Designs;
import org.robustmo.indicator.Pick;

/** All that a study's report says about one problem. */
final class ProblemSection {
  /** Enough to order a few designs, and quick under any risk. */
  private static final int SHORTLIST_DIRECTIONS = 512;

  private final Study study;
  private final League league;
  private final StudyProblem problem;
  private final RunScore.Measure headline;
  private final Executor executor;
  private final Optional<Decision> decision;

  private final Exports exports;

  ProblemSection(
      Study study, League league, Optional<Decision> decision, Exports exports, Executor executor) {
    this.decision = decision;
    this.exports = exports;
    this.study = study;
    this.league = league;
    this.problem = league.problem();
    this.headline = league.headline().measure();
    this.executor = executor;
  }

  List<Block> blocks() {
    if (league.headline().rows().isEmpty()) {
      return List.of(new Block.Text("No run has finished."));
    }
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Heading("League"));
    league.rankings().forEach(ranking -> blocks.addAll(ranking(ranking)));
    blocks.add(new Block.Note(String.join(" ", league.notes())));
    blocks.addAll(Convergence.of(study, league, exports));
    blocks.addAll(TargetFigures.of(league.targets(), exports));
    blocks.addAll(AttainmentFigures.of(study, league.headline(), exports, executor));
    String where = Phrases.scenarios(problem, headline.scenarios());
    blocks.addAll(
        new FrontCharts(problem.problem().scale(), headline.robustness(), executor)
            .of(
                sets(runs -> runs.get(runs.size() / 2)),
                "Each algorithm's median run, in the " + where + "."));
    decision
        .filter(each -> each.sentences().isEmpty())
        .ifPresent(each -> blocks.addAll(DecisionSection.prices(each)));
    blocks.addAll(shortlist(where));
    blocks.add(
        new Block.Fold("Reference and ideal", List.of(Phrases.scale(problem.problem().scale()))));
    return blocks;
  }

  private int colour(StudyAlgorithm algorithm) {
    return study.algorithms().indexOf(algorithm);
  }

  private List<Block> ranking(Ranking ranking) {
    RunScore.Measure measure = ranking.measure();
    List<ScenarioSet> panels = ScenarioSet.of(problem);
    List<Block.Box> boxes = new ArrayList<>();
    for (Ranking.Row row : ranking.rows()) {
      List<double[]> values = panels.stream().map(panel -> row.values(measure.in(panel))).toList();
      List<double[]> summaries =
          values.stream()
              .map(
                  each ->
                      DoubleStream.of(0, 0.25, 0.5, 0.75, 1)
                          .map(level -> Statistics.quantile(each, level))
                          .toArray())
              .toList();
      boxes.add(new Block.Box(row.algorithm().label(), colour(row.algorithm()), values, summaries));
    }
    List<Block> blocks = new ArrayList<>();
    blocks.add(Sheets.of(problem.name() + ": " + ranking.title(), ranking.table()));
    blocks.add(
        new Block.Boxes(
            measure.indicator() + " under " + measure.robustness(),
            Phrases.axis(measure.indicator()),
            panels.stream().map(panel -> panel + " scenarios").toList(),
            boxes));
    if (ranking.rows().size() > 1) {
      blocks.add(new Block.Fold("Pairwise tests of " + measure.indicator(), pairs(ranking)));
    }
    return blocks;
  }

  private List<Block> pairs(Ranking ranking) {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(List.of("First", "Second", "p", "p after Holm", "Effect size", "Significant"));
    for (Statistics.Comparison pair : ranking.comparisons()) {
      rows.add(
          List.of(
              ranking.rows().get(pair.first()).algorithm().label(),
              ranking.rows().get(pair.second()).algorithm().label(),
              pair.p(),
              pair.adjusted(),
              pair.effect(),
              pair.isSignificant() ? "yes" : "no"));
    }
    return List.of(
        Sheets.of(problem.name() + ": two-sided rank-sum tests of " + ranking.title(), rows),
        new Block.Note(
            "The effect size is Vargha and Delaney's A: the share of pairs of runs in which the first is better, a tie counting half."));
  }

  private List<Block> shortlist(String where) {
    Optional<Decision.Chosen> recommended =
        decision.filter(each -> !each.sentences().isEmpty()).map(Decision::recommended);
    List<StoredRun> runs =
        Stream.concat(
                league.headline().rows().stream().map(row -> row.runs(headline).get(0)),
                recommended.map(Decision.Chosen::run).stream())
            .distinct()
            .toList();
    var shortlist =
        new Shortlist(
            problem.problem().scale(),
            headline.robustness(),
            problem.problem().space().names(),
            runs.stream().map(this::set).toList());
    Stream<Integer> first =
        recommended
            .map(
                each ->
                    shortlist.pool().stream()
                        .map(Designs.Entry::title)
                        .toList()
                        .indexOf(each.entry().title()))
            .stream();
    // Runs of an earlier release may lack what the requirements name; there is then no decision.
    List<Condition> conditions =
        recommended
            .flatMap(unused -> problem.requirement())
            .map(Requirement::conditions)
            .orElse(List.of());
    List<Pick> picks =
        problem
            .scorer(headline.robustness())
            .withDirections(SHORTLIST_DIRECTIONS)
            .withExecutor(executor)
            .shortlist(
                headline.indicator(),
                shortlist.pool().stream().map(Designs.Entry::outcomes).toList(),
                Shortlist.LENGTH);
    return shortlist.of(
        Stream.concat(first, picks.stream().map(Pick::design)).distinct().toList(),
        (recommended.filter(each -> each.entry().outcomes().isFeasible()).isPresent()
                ? "The "
                    + (decision.orElseThrow().isVerified() ? "recommended" : "nearest")
                    + " design comes first. The others are from"
                : "From")
            + " each algorithm's best run, in the "
            + where
            + ". Each adds most "
            + headline.indicator().inWords()
            + " to those above it.",
        Explainer.of(problem, headline.scenarios(), league.headline().runs())
            .map(each -> new Explanations(each, conditions)),
        executor);
  }

  /** One run of each algorithm, chosen from its runs with the best first. */
  private List<DesignSet> sets(Function<List<StoredRun>, StoredRun> choice) {
    return league.headline().rows().stream()
        .map(row -> set(choice.apply(row.runs(headline))))
        .toList();
  }

  private DesignSet set(StoredRun run) {
    return new DesignSet(
        run.id().algorithm().label(),
        colour(run.id().algorithm()),
        run.entries(headline.scenarios()),
        run.nominal());
  }
}
