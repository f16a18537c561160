package org.robustmo.experiments.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.robustmo.experiments.store.RunId;
import org.robustmo.experiments.study.ImportedRuns;
import org.robustmo.experiments.study.Study;
import org.robustmo.experiments.study.StudyProblem;
import org.robustmo.internal.text.Choices;
import org.robustmo.internal.text.Notes;
import org.robustmo.search.internal.Pacing;

/** What a user should hear before a study's runs are made. */
final class StudyNotes {
  /**
   * Their steps depend on how much of the budget is left, so a larger one takes them another way.
   */
  private static final List<String> SCHEDULED = List.of("RacingEMOA", "RVEA", "OMOPSO");

  private StudyNotes() {}

  /** Names the keys that some algorithm will not use in full. */
  static void ofUnusedKeys(Study study, Notes notes) {
    Set<String> assumptions = new LinkedHashSet<>();
    for (RunId id : RunId.allOf(study.withSeeds(1))) {
      StudyProblem problem = id.problem();
      int population = study.budget(problem, id.algorithm()).population();
      Optional<ImportedRuns> imported = id.algorithm().imported();
      imported.ifPresent(runs -> assumptions.addAll(ofImported(study, id, runs)));
      if (imported.isPresent() || id.algorithm().pacing(problem) == Pacing.EXPERIMENTS) {
        continue;
      }
      if (problem.isForSequentialMethods()) {
        notes.warn(
            "'"
                + id.algorithm().label()
                + "' is no sequential method, so it ignores the candidates and observation noise of '"
                + problem.name()
                + "'");
      }
      if (problem.initial().size() > population) {
        assumptions.add(
            "a population of "
                + population
                + " starts from the first "
                + population
                + " of the "
                + problem.initial().size()
                + " initial designs of '"
                + problem.name()
                + "'");
      }
    }
    assumptions.forEach(notes::assume);
  }

  private static List<String> ofImported(Study study, RunId id, ImportedRuns runs) {
    List<String> notes = new ArrayList<>();
    String label = "'" + id.algorithm().label() + "'";
    int population = study.budget(id.problem()).population();
    if (runs.seeds(id.problem()).last() > study.seeds()) {
      notes.add(
          label + " has runs beyond the study's " + study.seeds() + " seeds, which are left out");
    }
    if (!study.scoresAll()
        && IntStream.rangeClosed(1, study.seeds())
            .anyMatch(seed -> runs.size(id.problem(), seed) > population)) {
      notes.add(
          label
              + " is scored on all its designs, but the other algorithms on at most their population of "
              + population
              + ". A larger set tends to score higher");
    }
    return notes;
  }

  /**
   * Says what is reused of the runs that are taken to a larger budget, wherever that is not all.
   */
  static void ofExtension(List<RunId> runs, Path root, boolean onCluster, Notes notes) {
    Set<String> sentences = new LinkedHashSet<>();
    for (RunId id : runs) {
      String label = "'" + id.algorithm().label() + "'";
      if (onCluster) {
        sentences.add("a cluster has no journal, so the runs that are extended start again");
      } else if (id.problem().journal().filter(journal -> journal.hasAnswersIn(root)).isEmpty()) {
        sentences.add(
            "'"
                + id.problem().name()
                + "' has no journal of its earlier runs, so those that are extended start again");
      } else if (SCHEDULED.stream()
          .anyMatch(name -> Choices.areAlike(name, id.algorithm().name()))) {
        sentences.add(
            label
                + " plans by its budget, so it reuses little more than its first designs. To build on its results instead, name their folder as 'initial' in a new study");
      } else if (id.algorithm().code().isPresent()) {
        sentences.add(
            label
                + " reuses its earlier answers for as long as its choices do not depend on its budget");
      }
    }
    sentences.forEach(notes::assume);
  }
}
