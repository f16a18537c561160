package org.robustmo.experiments.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.robustmo.experiments.framework.Framework;
import org.robustmo.experiments.framework.Search;
import org.robustmo.experiments.run.RepeatCheck;
import org.robustmo.experiments.run.StudyRunner;
import org.robustmo.experiments.store.ResultsFolder;
import org.robustmo.experiments.store.RunId;
import org.robustmo.experiments.study.FileNames;
import org.robustmo.experiments.study.FrameworkName;
import org.robustmo.experiments.study.Study;
import org.robustmo.experiments.study.StudyAlgorithm;
import org.robustmo.experiments.study.StudyProblem;
import org.robustmo.internal.Choices;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Run a study, print its league table and write its results.")
final class RunCommand implements Callable<Integer> {

  private final Terminal terminal;

  @Parameters(paramLabel = "STUDY", description = "The study file.")
  private Path file = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "The results folder; its finished runs are kept. Default: results/STUDY-FRAMEWORK.")
  private @Nullable Path out;

  @Option(
      names = "--framework",
      paramLabel = "moea|jmetal",
      description = "In place of the study's framework.")
  private @Nullable String framework;

  @Option(
      names = "--seeds",
      paramLabel = "N",
      description = "Run seeds 1 to N, in place of the study's.")
  private @Nullable Integer seeds;

  @Option(
      names = "--only",
      paramLabel = "LABEL,...",
      description = "Run only the algorithms with these labels.")
  private List<String> only = new ArrayList<>();

  @Mixin private Threads threads = new Threads();

  RunCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    try (Study study = Framework.readStudy(file, terminal::warn)) {
      return run(restated(study));
    }
  }

  private int run(Study study) throws IOException {
    List<StudyAlgorithm> chosen = chosen(study);
    Executor executor = threads.executor();
    Framework engine = Framework.of(study.framework());
    StudyRunner.check(study, engine);
    RunId.allOf(study.withSeeds(1)).stream()
        .filter(
            id ->
                id.problem().isForSequentialMethods()
                    && Search.of(id, study.budget()).method().isEmpty())
        .forEach(
            id ->
                terminal.warn(
                    "'"
                        + id.algorithm().label()
                        + "' is no sequential method, so it ignores the candidates, initial designs and observation noise of '"
                        + id.problem().name()
                        + "'"));
    ResultsFolder folder = ResultsFolder.open(out != null ? out : defaultFolder(study), study);

    List<RunId> wanted =
        RunId.allOf(study).stream().filter(id -> chosen.contains(id.algorithm())).toList();
    List<RunId> pending = wanted.stream().filter(id -> folder.find(id).isEmpty()).toList();
    int kept = wanted.size() - pending.size();
    terminal.note(
        "Runs to make: "
            + pending.size()
            + (kept > 0 ? ". Finished earlier, and kept: " + kept : ""));
    pending.stream()
        .map(RunId::problem)
        .distinct()
        .filter(StudyProblem::isExternal)
        .forEach(problem -> RepeatCheck.of(problem).ifPresent(terminal::warn));
    try (var progress = new ProgressDisplay(terminal)) {
      new StudyRunner(engine, folder, progress).run(pending, executor);
    }
    return ReportCommand.summarise(folder, pending, executor, terminal);
  }

  private Study restated(Study stated) {
    Study study = framework == null ? stated : stated.withFramework(FrameworkName.parse(framework));
    return seeds == null ? study : study.withSeeds(seeds);
  }

  private Path defaultFolder(Study study) {
    String name = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.ya?ml$", "");
    return Path.of("results", FileNames.of(name + "-" + study.framework()));
  }

  /** A label may itself hold commas, as in "rts(mean, worst)", so the longest match is taken. */
  private List<StudyAlgorithm> chosen(Study study) {
    List<StudyAlgorithm> chosen = new ArrayList<>();
    for (String list : only) {
      String rest = list.strip() + ",";
      while (!rest.isBlank()) {
        String text = rest;
        StudyAlgorithm next =
            study.algorithms().stream()
                .filter(
                    each ->
                        Pattern.compile("(?iu)" + Pattern.quote(each.label()) + "\\s*,")
                            .matcher(text)
                            .lookingAt())
                .max(Comparator.comparingInt(each -> each.label().length()))
                .orElseThrow(
                    () ->
                        Choices.unknown(
                            "label",
                            text.substring(0, text.indexOf(',')),
                            study.algorithms().stream().map(StudyAlgorithm::label).toList()));
        chosen.add(next);
        rest = text.substring(text.indexOf(',', next.label().length()) + 1).strip();
      }
    }
    return only.isEmpty() ? study.algorithms() : chosen;
  }
}
