package org.robustmo.experiments.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Supplier;
import org.robustmo.experiments.consistency.Transaction;
import org.robustmo.experiments.design.OutcomeSource;
import org.robustmo.experiments.run.OpenModels;
import org.robustmo.experiments.run.Pilot;
import org.robustmo.experiments.run.WorkerUse;
import org.robustmo.experiments.saved.DesignReader;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.experiments.spec.StudySpec;
import org.robustmo.experiments.store.RecordedFeasibility;
import org.robustmo.experiments.store.StoredOutcomes;
import org.robustmo.experiments.table.TableFile;
import org.robustmo.internal.concurrent.Lazy;
import org.robustmo.internal.text.Notes;
import org.robustmo.problem.OnFailure;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Scenarios;

/**
 * One problem of a study, open for a command that judges saved designs. It reuses whatever the
 * results folders around the command's files hold.
 */
final class StudyModel implements AutoCloseable {
  private final StudySpec study;
  private final StoredWork stored;
  private final Supplier<Boolean> unchanged;
  private final OpenModels models;
  private final ProblemSpec problem;
  private final Notes notes;
  private final Supplier<UncertainProblem<?>> beforePilot;

  StudyModel(StudySpec study, ProblemSpec problem, StoredWork stored, Notes notes) {
    this.study = study;
    this.stored = stored;
    this.models =
        new OpenModels(
            stored.journal().map(each -> Map.of(problem.name(), each)).orElse(Map.of()), 1, notes);
    this.problem = problem;
    this.notes = notes;
    this.beforePilot = new Lazy<>(() -> Pilot.prepare(problem, models));
    this.unchanged =
        new Lazy<>(
            () -> {
              stored.requireUnchanged();
              return true;
            });
  }

  ProblemSpec problem() {
    return problem;
  }

  /** The model's responses that have yet to be committed. */
  Transaction transaction() {
    return models.of(problem).transaction();
  }

  /** Must come before a simulation that no journal sees. */
  void requireUnchanged() {
    var unused = unchanged.get();
  }

  /** The open problem, which makes a pilot sample if its scale is asked for and is not known. */
  UncertainProblem<?> beforePilot() {
    return beforePilot.get();
  }

  /** What the file or folder holds, with any record of its designs' feasibility. */
  DesignReader.Content read(TableFile source) {
    DesignReader.Content content =
        new DesignReader(problem.name(), problem.model(), notes).open(source);
    return new DesignReader.Content(
        () -> RecordedFeasibility.applyTo(content.designs().get(), source.path(), problem, notes),
        content.outcomes());
  }

  /**
   * The outcomes that stored runs hold, or else those that the simulator gives.
   *
   * @param outputs the further outputs that are needed
   * @param simulator is given the open problem
   */
  OutcomeSource outcomes(
      Scenarios scenarios,
      List<String> outputs,
      Function<UncertainProblem<?>, OutcomeSource> simulator) {
    UncertainProblem<?> open = outcomesNeedScale() ? beforePilot() : models.problem(problem);
    List<Path> roots = stored.roots();
    return simulator
        .apply(open)
        .behind(
            new StoredOutcomes(
                study, roots.isEmpty() ? problem : scaled(), scenarios, outputs, roots, notes));
  }

  /** Only where a failure takes the reference do outcomes depend on the scale. */
  private boolean outcomesNeedScale() {
    return problem.model().onFailure() == OnFailure.REFERENCE;
  }

  private ProblemSpec scaled() {
    return outcomesNeedScale() && problem.needsPilot()
        ? problem.withScale(beforePilot().scale())
        : problem;
  }

  /** The study for other machines, which must not each find a scale of their own. */
  StudySpec studyToSend() {
    return study.withProblems(each -> each.equals(problem) ? scaled() : each);
  }

  /**
   * The same, with the simulations made on these threads, or on as many as the model's workers
   * need.
   */
  OutcomeSource simulated(Scenarios scenarios, List<String> outputs, Executor executor) {
    Executor threads = WorkerUse.threadsFor(problem, executor);
    return outcomes(
        scenarios,
        outputs,
        open ->
            designs -> {
              if (!problem.hasJournal()) {
                requireUnchanged();
              }
              return OutcomeSource.simulating(open, scenarios, threads).of(designs);
            });
  }

  @Override
  public void close() {
    models.close();
  }
}
