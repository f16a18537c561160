package org.robustmo.experiments.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.robustmo.experiments.journal.JournalFolder;
import org.robustmo.experiments.journal.ModelJournal;
import org.robustmo.experiments.spec.OpenModel;
import org.robustmo.experiments.spec.ProblemKeys;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.experiments.spec.StudySpec;
import org.robustmo.internal.text.Notes;
import org.robustmo.problem.Budget;
import org.robustmo.problem.Evaluator;
import org.robustmo.problem.UncertainProblem;

/** Opens each problem's model once, when it is first wanted, and counts its calls. Thread-safe. */
public final class OpenModels implements AutoCloseable {
  private record Entry(OpenModel model, Evaluator<?> counts, Optional<ModelJournal> journal) {
    long calls() {
      return counts.modelCalls() + model.ownCalls();
    }
  }

  private final Function<ProblemSpec, Optional<JournalFolder>> journals;
  private final Notes notes;
  private final Map<String, Entry> byName = new ConcurrentHashMap<>();

  private OpenModels(Function<ProblemSpec, Optional<JournalFolder>> journals, Notes notes) {
    this.journals = journals;
    this.notes = notes;
  }

  /** Models whose responses are not kept, so that nothing is written. */
  public static OpenModels withoutJournals() {
    return new OpenModels(problem -> Optional.empty(), Notes.NONE);
  }

  /**
   * A study's models, with their journals in its results folder.
   *
   * @param sameResponses whether the journal of a model's earlier code is known to hold for its
   *     present code
   */
  public static OpenModels in(Path root, StudySpec study, boolean sameResponses, Notes notes) {
    for (ProblemSpec problem : study.problems()) {
      Optional<JournalFolder> journal = problem.journalIn(root);
      journal.filter(unused -> sameResponses).ifPresent(folder -> folder.takeOverLatest(notes));
      if (journal.filter(JournalFolder::isOutdated).isPresent()) {
        notes.assume(
            "the code of '"
                + problem.name()
                + "' has changed, so its journal starts afresh. --same-answers would have kept the earlier answers");
      }
    }
    return new OpenModels(problem -> problem.journalIn(root), notes);
  }

  /** Models with their journals in the first of these results folders that is not of other code. */
  public static OpenModels inFirstOf(List<Path> roots, Notes notes) {
    return new OpenModels(
        problem ->
            roots.stream()
                .flatMap(root -> problem.journalIn(root).stream())
                .filter(folder -> !folder.isOutdated())
                .findFirst(),
        notes);
  }

  private Entry entry(ProblemSpec problem) {
    return byName.computeIfAbsent(problem.name(), unused -> open(problem));
  }

  private Entry open(ProblemSpec problem) {
    int outputs = problem.model().outputs().size();
    boolean isToldNumbers = problem.source().isToldScenarioNumbers();
    Optional<ModelJournal> journal =
        journals
            .apply(problem)
            .map(folder -> new ModelJournal(folder, outputs, isToldNumbers, notes));
    Evaluator<?> counts = Evaluator.of(problem.model(), Budget.UNLIMITED);
    // An evaluator's own problem leaves its pilot sample out of the counts, but a copy does not.
    UncertainProblem<?> counted =
        counts.problem().withRetries(problem.settings().get(ProblemKeys.RETRIES));
    return new Entry(
        problem
            .source()
            .open(journal.isPresent() ? counted.withJournal(journal.get()) : counted, journal),
        counts,
        journal);
  }

  /** The problem's model. */
  public OpenModel of(ProblemSpec problem) {
    return entry(problem).model();
  }

  /**
   * The problem, ready to be simulated, with its first seed's scenarios and all that is known of
   * its scale.
   */
  public UncertainProblem<?> problem(ProblemSpec problem) {
    return problem.forSeed(of(problem).problem(), 1);
  }

  Optional<ModelJournal> journal(ProblemSpec problem) {
    return entry(problem).journal();
  }

  /** The calls that the problem's model has served. */
  long calls(ProblemSpec problem) {
    return entry(problem).calls();
  }

  /** The calls that all the models have served. */
  public long calls() {
    return byName.values().stream().mapToLong(Entry::calls).sum();
  }

  @Override
  public void close() {
    byName
        .values()
        .forEach(
            entry -> {
              entry.model().close();
              entry.journal().ifPresent(ModelJournal::close);
            });
  }
}
