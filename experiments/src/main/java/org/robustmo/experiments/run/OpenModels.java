package org.robustmo.experiments.run;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import org.robustmo.experiments.consistency.CheckedModel;
import org.robustmo.experiments.consistency.StoredModel;
import org.robustmo.experiments.digest.FileWatch;
import org.robustmo.experiments.journal.Purpose;
import org.robustmo.experiments.spec.OpenModel;
import org.robustmo.experiments.spec.ProblemKeys;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.experiments.spec.StudySpec;
import org.robustmo.experiments.spec.Workspace;
import org.robustmo.internal.text.Notes;
import org.robustmo.problem.Budget;
import org.robustmo.problem.Evaluator;
import org.robustmo.problem.UncertainProblem;

/** Opens each problem's model once, when it is first wanted, and counts its calls. Thread-safe. */
public final class OpenModels implements AutoCloseable {
  private record Entry(CheckedModel model, Evaluator<?> counts) {}

  private final Map<String, StoredModel> stored;
  private final int shard;
  private final Notes notes;
  private final Map<String, Entry> byName = new ConcurrentHashMap<>();
  private final Map<Path, Semaphore> turns = new ConcurrentHashMap<>();

  /**
   * Opens nothing yet.
   *
   * @param stored where the responses are kept, by the names of the problems that have such a place
   * @param shard this process's place among a study's shards, from 1
   */
  public OpenModels(Map<String, StoredModel> stored, int shard, Notes notes) {
    this.stored = stored;
    this.shard = shard;
    this.notes = notes;
  }

  /** Models whose responses are not kept, so that nothing is written. */
  public static OpenModels withoutJournals() {
    return new OpenModels(Map.of(), 1, Notes.NONE);
  }

  /**
   * A study's models, with their journals in its results folder.
   *
   * @param sameResponses whether the journal of a model's earlier code is said to hold for its
   *     present code
   */
  public static OpenModels in(Path root, StudySpec study, boolean sameResponses, Notes notes) {
    return new OpenModels(StoredModel.forRuns(root, study, sameResponses), 1, notes);
  }

  private Entry entry(ProblemSpec problem) {
    return byName.computeIfAbsent(problem.name(), unused -> open(problem));
  }

  private Entry open(ProblemSpec problem) {
    Evaluator<?> counts = Evaluator.of(problem.model(), Budget.UNLIMITED);
    // An evaluator's own problem leaves its pilot sample out of the counts, but a copy does not.
    UncertainProblem<?> counted =
        counts.problem().withRetries(problem.settings().get(ProblemKeys.RETRIES));
    var files = new FileWatch(problem.source().files());
    var where =
        new Workspace(
            files,
            folder ->
                turns.computeIfAbsent(folder, unused -> new Semaphore(Workspace.WHOLE_TURN, true)),
            shard,
            Optional.ofNullable(stored.get(problem.name())).map(StoredModel::root),
            problem.name());
    OpenModel model = problem.source().open(counted, where);
    return new Entry(
        new CheckedModel(
            problem, model, files, Optional.ofNullable(stored.get(problem.name())), notes),
        counts);
  }

  /** The problem's model. */
  public CheckedModel of(ProblemSpec problem) {
    return entry(problem).model();
  }

  /**
   * The problem, ready to score designs, with its first seed's scenarios and all that is known of
   * its scale.
   */
  public UncertainProblem<?> problem(ProblemSpec problem) {
    return problem.forSeed(of(problem).problem(Purpose.SCORING), 1);
  }

  /** The calls that the problem's model has served. */
  long calls(ProblemSpec problem) {
    return entry(problem).counts().modelCalls();
  }

  /** The calls that all the models have served. */
  public long calls() {
    return byName.values().stream().mapToLong(entry -> entry.counts().modelCalls()).sum();
  }

  @Override
  public void close() {
    byName.values().forEach(entry -> entry.model().close());
  }
}
