package org.robustmo.experiments.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.robustmo.experiments.analysis.RunStatus;
import org.robustmo.experiments.analysis.Summary;
import org.robustmo.experiments.document.Block;
import org.robustmo.experiments.document.DataTable;
import org.robustmo.experiments.spec.AlgorithmSpec;
import org.robustmo.experiments.spec.StudyBudget;
import org.robustmo.experiments.spec.StudySpec;
import org.robustmo.experiments.store.FailedRun;
import org.robustmo.experiments.store.RunId;
import org.robustmo.experiments.store.StoredRun;
import org.robustmo.experiments.store.Versions;

/** How a study was run, which runs did not finish, and how to reproduce it. */
final class SettingsSection {
  private SettingsSection() {}

  static List<Block> of(Summary summary) {
    DataTable<RunStatus> unfinished =
        DataTable.of(summary.runs().stream().filter(run -> run.finished().isEmpty()).toList())
            .text("Problem", run -> run.id().problem().name())
            .text("Algorithm", run -> run.id().algorithm().label())
            .count("Seed", run -> run.id().seed())
            .text("Status", RunStatus::state)
            .text("Message", run -> run.failure().map(FailedRun::reason).orElse(""));
    var yaml = new Block.Code(summary.study().toYaml());
    return List.of(
        new Block.Text(String.join(" ", provenance(summary))),
        unfinished.isEmpty()
            ? new Block.Text("Every run finished.")
            : new Block.Table("Runs that did not finish", unfinished),
        new Block.Text("To reproduce the results, run this in the results folder:"),
        new Block.Code("robustmo run study.yaml --out reproduced"),
        new Block.Fold("study.yaml, with every default filled in", List.of(yaml)));
  }

  private static List<String> provenance(Summary summary) {
    StudySpec study = summary.study();
    String seeds = study.seeds() == 1 ? "seed 1" : "seeds 1 to " + study.seeds();
    List<String> sentences = new ArrayList<>();
    sentences.add("Each algorithm ran with " + seeds + ", " + budgets(study) + ".");
    String versions =
        summary.runs().stream()
            .flatMap(run -> run.finished().stream())
            .map(StoredRun::versions)
            .distinct()
            .collect(Collectors.joining("; "));
    if (!versions.isEmpty()) {
      sentences.add("The runs were made with " + versions + ".");
    }
    for (AlgorithmSpec each : study.algorithms()) {
      if (each.search().isEmpty()) {
        sentences.add(
            "The designs of " + each.label() + " were found elsewhere, and only simulated here.");
      }
    }
    sentences.add("RobustMO " + Versions.robustmo() + " scored the runs.");
    return sentences;
  }

  /** The first algorithm's population and budget on the first problem, and then any that differ. */
  private static String budgets(StudySpec study) {
    List<RunId> pairs =
        RunId.allOf(study.withSeeds(1)).stream()
            .filter(id -> id.algorithm().search().isPresent())
            .toList();
    Function<RunId, StudyBudget> budgetOf = id -> study.budget(id.problem(), id.algorithm());
    StudyBudget usual = pairs.stream().map(budgetOf).findFirst().orElse(study.budget());
    var text = new StringBuilder(inWords(usual));
    for (RunId id : pairs) {
      StudyBudget own = budgetOf.apply(id);
      if (!own.equals(usual)) {
        text.append(
            "; but %s on %s had %s"
                .formatted(id.algorithm().label(), id.problem().name(), inWords(own)));
      }
    }
    return text.toString();
  }

  private static String inWords(StudyBudget budget) {
    return "a population of %s and a budget of %s %s"
        .formatted(budget.population(), budget.amount(), budget.key());
  }
}
