package org.robustmo.experiments.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import org.robustmo.experiments.framework.Framework;
import org.robustmo.experiments.saved.DesignSource;
import org.robustmo.experiments.saved.SavedDesign;
import org.robustmo.experiments.store.Failures;
import org.robustmo.experiments.store.ResultsFolder;
import org.robustmo.experiments.study.Study;
import org.robustmo.experiments.study.StudyProblem;
import org.robustmo.experiments.table.Designs;
import org.robustmo.experiments.table.OutcomeWriter;
import org.robustmo.internal.Check;
import org.robustmo.internal.Parallel;
import org.robustmo.scenario.Scenarios;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "evaluate",
    description = "Simulate saved designs, and print a table of their outcomes.")
final class EvaluateCommand implements Runnable {
  /**
   * Outcomes are printed in batches of this many designs, so memory does not grow with the table.
   */
  private static final int DESIGNS_PER_THREAD = 4;

  private final Terminal terminal;

  @Parameters(
      index = "0",
      paramLabel = "STUDY",
      description = "The study file, or a results folder.")
  private Path studyFile = Path.of("");

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "DESIGNS",
      description =
          "A table, a results folder, an MOEA Framework result file, or jMetal's VAR files or their folder. - is standard input.")
  private List<Path> sources = new ArrayList<>();

  @Mixin private ScenarioOptions options = new ScenarioOptions();
  @Mixin private Threads threads = new Threads();

  EvaluateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    try (Study study = Framework.readStudy(ResultsFolder.studyIn(studyFile), terminal::warn)) {
      StudyProblem problem = options.problem(study);
      List<String> weights =
          study.robustness().stream()
              .flatMap(each -> each.weightNames().stream())
              .distinct()
              .toList();
      ScenarioOptions.Chosen chosen = options.scenarios(problem, weights, terminal::warn);
      List<SavedDesign> designs = designs(problem);
      terminal.note("Designs:    " + designs.size());
      terminal.note("Scenarios:  " + chosen);
      print(problem, designs, chosen.scenarios(), weights);
    }
  }

  private List<SavedDesign> designs(StudyProblem problem) {
    Check.that(
        sources.stream().distinct().count() == sources.size(), "a file of designs is named twice");
    var reader = new DesignSource(problem, terminal::warn);
    List<SavedDesign> designs = new ArrayList<>();
    for (Path source : sources) {
      for (SavedDesign design : reader.open(source).designs().get()) {
        designs.add(sources.size() == 1 ? design : design.from(source.toString()));
      }
    }
    return designs;
  }

  private void print(
      StudyProblem problem, List<SavedDesign> designs, Scenarios scenarios, List<String> weights) {
    Executor executor = threads.executor();
    var writer =
        new OutcomeWriter(
            terminal.out(),
            problem.objectives(),
            scenarios,
            weights,
            problem.observations().isEmpty());
    int size = DESIGNS_PER_THREAD * threads.count();
    Failures failures = Failures.NONE;
    // checkError flushes, and ends the work once a reader such as head has gone.
    for (int start = 0; start < designs.size() && !terminal.out().checkError(); start += size) {
      List<SavedDesign> batch = designs.subList(start, Math.min(start + size, designs.size()));
      for (Designs.Entry entry :
          Parallel.map(
              batch.size(), executor, i -> batch.get(i).simulate(problem.problem(), scenarios))) {
        writer.write(entry);
        failures = failures.plus(Failures.of(entry.outcomes()));
      }
    }
    failures.warning(problem.name()).ifPresent(terminal::warn);
  }
}
