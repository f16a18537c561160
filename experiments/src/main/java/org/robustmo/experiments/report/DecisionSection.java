package org.robustmo.experiments.report;

import java.util.ArrayList;
import java.util.List;
import org.robustmo.decision.Interval;
import org.robustmo.decision.Requirement;
import org.robustmo.experiments.analysis.Decision;
import org.robustmo.experiments.analysis.Summary;
import org.robustmo.experiments.document.Block;
import org.robustmo.experiments.document.Cell;
import org.robustmo.experiments.document.DataTable;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.experiments.store.ScenarioSet;
import org.robustmo.experiments.table.Designs;
import org.robustmo.internal.text.Numbers;
import org.robustmo.scenario.Probabilities;
import org.robustmo.value.Robustness;

/** A study's decision on one problem, which reads the same on the terminal and on the page. */
record DecisionSection(Decision decision) {
  /** The significant digits of its risks and prices. */
  private static final int DIGITS = 4;

  /** Each recommended design: which it is, where it fails, and what it cost. */
  static List<Block> recommendations(Summary summary) {
    return summary.leagues().stream()
        .flatMap(league -> league.decision().stream())
        .filter(Decision::isRecommendation)
        .flatMap(decision -> new DecisionSection(decision).recommendation().stream())
        .toList();
  }

  private List<Block> recommendation() {
    ProblemSpec problem = decision.problem();
    Designs.Entry design = decision.choice().entry();
    List<String> names = problem.problem().space().names();
    String title = design.title() + " on " + problem.name();
    var variables =
        new Block.Table(
            "The variables of " + title,
            DataTable.ofPositions(names.size())
                .text("Variable", names::get)
                .column("Value", i -> Cell.variable(design.design().values().get(i))));
    List<Interval> intervals = decision.risks();
    var risks =
        new Block.Table(
            "The risks of " + title,
            DataTable.ofPositions(intervals.size())
                .text("Objective", m -> problem.objectives().get(m).name())
                .column("Risk", m -> Cell.numberIfKnown(intervals.get(m).value()))
                .ends("Low", "High", intervals::get)
                .onlyIf(intervals.stream().anyMatch(Interval::hasEnds))
                .rounded(DIGITS));
    List<Block> blocks = new ArrayList<>();
    blocks.add(Block.lines(sentences(decision.requirement().orElseThrow())));
    blocks.add(new Block.Row(List.of(variables, risks)));
    blocks.addAll(decision.rival().isPresent() ? prices() : List.of(caveat()));
    return blocks;
  }

  /** The price of robustness, if there is a nominal search. */
  List<Block> prices() {
    if (decision.rival().isEmpty()) {
      return List.of();
    }
    Decision.Rival rival = decision.rival().get();
    var table =
        new Block.Table(
            "What is lost in the nominal scenario, and gained in the risk",
            DataTable.of(rival.prices())
                .text("Objective", row -> row.price().objective().name())
                .number("Nominal", Decision.Price::nominal)
                .number("Other's nominal", Decision.Price::rivalNominal)
                .number("Lost", row -> row.price().nominalLoss())
                .number("Risk", Decision.Price::risk)
                .number("Other's risk", Decision.Price::rivalRisk)
                .column("Gained", row -> Cell.numberIfKnown(row.price().riskGain().value()))
                .ends("Low", "High", row -> row.price().riskGain())
                .onlyIf(rival.prices().stream().anyMatch(row -> row.price().riskGain().hasEnds()))
                .rounded(DIGITS));
    return List.of(table.under(comparison(rival)), caveat());
  }

  /** "recommended", or "nearest" if the design is not verified. */
  String standing() {
    return decision.choice().isVerified() ? "recommended" : "nearest";
  }

  private List<String> sentences(Requirement requirement) {
    List<String> sentences = new ArrayList<>();
    sentences.add("For " + decision.problem().name() + ", " + verdict(requirement));
    int failed = decision.choice().entry().outcomes().failedScenarios();
    if (failed > 0) {
      sentences.add("The model failed in " + failed + " of its " + scenarios() + ".");
    }
    decision
        .failures()
        .map(pattern -> Findings.failures("The design", requirement.conditions(), pattern))
        .ifPresent(failures -> sentences.add(String.join(" ", failures)));
    return sentences;
  }

  private String verdict(Requirement requirement) {
    Designs.Entry design = decision.choice().entry();
    Interval share = decision.choice().satisficing().orElseThrow();
    boolean isSample = decision.basis().isSample();
    String conditions = Findings.of(requirement.conditions());
    String least = Numbers.rounded(100 * requirement.probability());
    String wanted = conditions + " in at least " + least + "% of scenarios";
    String found = Findings.percent(share) + " of the " + scenarios() + ".";
    if (decision.choice().isVerified()) {
      String meet = isSample ? "are shown to meet" : "meet";
      return "the recommended design is %s. Of those that %s %s, it has the best %s. It meets the requirement in %s"
          .formatted(design.title(), meet, wanted, requirement.objective(), found);
    }
    if (!design.outcomes().isFeasible()) {
      return "no design is feasible. The nearest is "
          + design.title()
          + (conditions.isEmpty()
              ? ", which breaks the constraints least."
              : ". It breaks a constraint, and meets " + conditions + " in " + found);
    }
    String nearest =
        "no design %s %s. The nearest is %s, which does so in %s"
            .formatted(isSample ? "is shown to meet" : "meets", wanted, design.title(), found);
    if (!requirement.isMetBy(share.value())) {
      return nearest;
    }
    return decision.basis().isSearched()
        ? nearest + " The search was fitted to those, so give the problem a 'holdout' to verify it."
        : nearest + " That could be luck, which a larger holdout would settle.";
  }

  /** Says which two designs the prices compare. */
  private String comparison(Decision.Rival rival) {
    String own =
        decision.problem().requirement().isPresent()
            ? "the " + standing() + " design"
            : "the best single design, " + decision.choice().entry().title() + ",";
    String text =
        "The price of robustness: %s against %s, which the same rule picks from the nominal search in the nominal scenario."
            .formatted(own, rival.entry().title());
    if (rival.satisficing().isPresent()) {
      String share = Findings.percent(rival.satisficing().get());
      text += " That one meets the requirement in " + share + " of the " + scenarios() + ".";
    }
    boolean isFeasible = rival.entry().outcomes().isFeasible();
    return isFeasible ? text : text + " It breaks a constraint under the uncertainty.";
  }

  /** Says what the intervals mean. */
  private Block caveat() {
    Robustness robustness = decision.measure().robustness();
    List<String> sentences = new ArrayList<>(List.of(Findings.ownRisks(robustness)));
    if (decision.basis().isSample()) {
      sentences.add(
          Findings.caveat(decision.problem(), decision.measure().scenarios(), decision.basis()));
      String among = Phrases.grouped(decision.choice().among());
      sentences.add("Intervals allow for the choice among " + among + " designs.");
      Probabilities probabilities = decision.choice().entry().outcomes().probabilities();
      Findings.withoutIntervals(robustness, probabilities).ifPresent(sentences::add);
    } else {
      sentences.add(
          "The figures are exact for the study's scenarios. If those are a sample, give the problem a 'holdout'.");
    }
    return new Block.Note(String.join(" ", sentences));
  }

  private String scenarios() {
    ScenarioSet set = decision.measure().scenarios();
    return Phrases.grouped(set.in(decision.problem()).size()) + " " + set + " scenarios";
  }
}
