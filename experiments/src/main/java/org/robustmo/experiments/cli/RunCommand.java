package org.robustmo.experiments.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.robustmo.SimulationException;
import org.robustmo.experiments.cli.ProgressDisplay.ModelWork;
import org.robustmo.experiments.cluster.Cluster;
import org.robustmo.experiments.cluster.RemoteRuns;
import org.robustmo.experiments.layout.FileNames;
import org.robustmo.experiments.registry.Studies;
import org.robustmo.experiments.run.OpenModels;
import org.robustmo.experiments.run.Pilot;
import org.robustmo.experiments.run.RepeatCheck;
import org.robustmo.experiments.run.RunExecutor;
import org.robustmo.experiments.run.StudyChecks;
import org.robustmo.experiments.run.StudyRunner;
import org.robustmo.experiments.spec.AlgorithmSpec;
import org.robustmo.experiments.spec.FrameworkName;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.experiments.spec.StudyReader;
import org.robustmo.experiments.spec.StudySpec;
import org.robustmo.experiments.store.FailedRun;
import org.robustmo.experiments.store.ResultsFolder;
import org.robustmo.experiments.store.ResumePolicy;
import org.robustmo.experiments.store.RunCounts;
import org.robustmo.experiments.store.RunId;
import org.robustmo.experiments.yaml.Yaml;
import org.robustmo.internal.text.Choices;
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

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description =
          "Make only part I of N, from 1. Give all the parts one folder, then use report.")
  private @Nullable String shard;

  @Option(
      names = "--same-answers",
      description =
          "A simulator's files have changed, but not its answers, as after mending a crash: keep the finished runs and the journal.")
  private boolean sameAnswers;

  @Option(
      names = "--extend",
      description =
          "The budget has grown: take the finished runs further, replaying them against the journal.")
  private boolean extend;

  @Option(
      names = "--dry-run",
      description =
          "Check the study, and print the model calls and the time that it needs. Nothing is written.")
  private boolean dryRun;

  @Mixin private SparkOption spark = new SparkOption();

  @Mixin private Threads threads = new Threads();

  RunCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Path root = out != null ? out : defaultFolder();
    StudySpec study = restated(Studies.readFor(root, file, terminal));
    List<AlgorithmSpec> chosen = chosen(study);
    Shard part = shard == null ? new Shard(1, 1) : Shard.parse(shard);
    Optional<Supplier<Cluster>> cluster = spark.cluster();
    Executor executor = threads.executor(terminal);
    StudyChecks.check(study, terminal);
    var policy = new ResumePolicy(sameAnswers, extend, false);
    // A folder that is certain to be refused must not cost a pilot sample.
    Set<RunId> kept = policy.runsKept(root, study);
    if (dryRun) {
      List<RunId> wanted = runsOf(study, chosen, part);
      List<RunId> pending = wanted.stream().filter(id -> !kept.contains(id)).toList();
      noteRuns(pending.size(), wanted.size());
      try (OpenModels models = OpenModels.withoutJournals()) {
        terminal
            .out()
            .append(DryRun.of(study, pending, policy.holdoutsToAdd(root, study), models, root))
            .flush();
      }
      return 0;
    }
    try (OpenModels models = OpenModels.in(root, study, sameAnswers, terminal)) {
      StudySpec scaled =
          terminal.progress().showingCalls(models::calls, unused -> Pilot.run(study, models));
      List<RunId> runs = runsOf(scaled, chosen, part);
      try (ResultsFolder folder = ResultsFolder.open(root, scaled, policy, terminal)) {
        make(folder, models, runs, cluster, executor);
        if (shard == null) {
          return ReportCommand.summarise(folder, runs, executor, terminal);
        }
        terminal.note("This shard has ended. When all have, run: robustmo report " + folder.root());
        return ReportCommand.showFailures(folder, runs, terminal);
      }
    }
  }

  private static List<RunId> runsOf(StudySpec study, List<AlgorithmSpec> chosen, Shard part) {
    return part.of(
        RunId.allOf(study).stream().filter(id -> chosen.contains(id.algorithm())).toList());
  }

  private void make(
      ResultsFolder folder,
      OpenModels models,
      List<RunId> wanted,
      Optional<Supplier<Cluster>> cluster,
      Executor executor)
      throws IOException {
    folder.load(wanted);
    List<RunId> pending = wanted.stream().filter(id -> folder.find(id).isEmpty()).toList();
    noteRuns(pending.size(), wanted.size());
    StudySpec study = folder.study();
    List<RunId> shorter = pending.stream().filter(folder::isShorter).toList();
    StudyChecks.noteExtension(shorter, study, folder.root(), cluster.isPresent(), terminal);
    ProgressDisplay display = terminal.progress();
    ModelWork<List<RunId>> trials = unused -> withWorkingSimulators(pending, folder, models);
    List<RunId> working = cluster.isEmpty() ? display.showingCalls(models::calls, trials) : pending;
    folder.addPilotCalls(models.calls());
    ModelWork<ResultsFolder> runs =
        progress -> {
          if (cluster.isEmpty() || pending.isEmpty()) {
            RunExecutor here = RunExecutor.here(study, models, progress);
            new StudyRunner(here, folder, models, progress).run(working, executor);
          } else {
            try (Cluster connected = cluster.get().get()) {
              var remote = new RemoteRuns(study, connected);
              new StudyRunner(remote, folder, models, progress).run(pending, SparkOption.waiters());
            }
          }
          return folder;
        };
    try {
      display.showingCalls(models::calls, runs);
    } catch (UncheckedIOException e) {
      terminal.note("The finished runs are kept. Run the same command to go on.");
      throw e;
    }
  }

  private void noteRuns(int pending, int wanted) {
    String kept = pending < wanted ? ". Finished earlier, and kept: " + (wanted - pending) : "";
    terminal.note("Runs to make: " + pending + kept);
  }

  /**
   * A simulator that fails its first trial fails all its runs at once, rather than each after a
   * time limit.
   */
  private List<RunId> withWorkingSimulators(
      List<RunId> runs, ResultsFolder folder, OpenModels models) throws IOException {
    List<RunId> working = new ArrayList<>(runs);
    for (ProblemSpec problem : runs.stream().map(RunId::problem).distinct().toList()) {
      try {
        if (problem.source().isExternal()) {
          RepeatCheck.of(problem, models).ifPresent(terminal::warn);
        }
      } catch (SimulationException e) {
        for (RunId id : runs.stream().filter(each -> each.problem().equals(problem)).toList()) {
          folder.storeFailure(new FailedRun(id, RunCounts.NOTHING, String.valueOf(e.getMessage())));
        }
        working.removeIf(id -> id.problem().equals(problem));
      }
    }
    return working;
  }

  private StudySpec restated(StudySpec stated) {
    StudySpec study =
        framework == null ? stated : stated.withFramework(FrameworkName.parse(framework));
    return seeds == null ? study : study.withSeeds(seeds);
  }

  private Path defaultFolder() {
    FrameworkName chosen =
        framework == null
            ? StudyReader.frameworkOf(Yaml.read(file))
            : FrameworkName.parse(framework);
    String name = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.ya?ml$", "");
    return Path.of("results", FileNames.of(name + "-" + chosen));
  }

  /** A label may itself hold commas, as in "rts(mean, worst)", so the longest match is taken. */
  private List<AlgorithmSpec> chosen(StudySpec study) {
    List<AlgorithmSpec> chosen = new ArrayList<>();
    for (String list : only) {
      String rest = list.strip() + ",";
      while (!rest.isBlank()) {
        AlgorithmSpec next = firstIn(rest, study.algorithms());
        chosen.add(next);
        rest = rest.substring(rest.indexOf(',', next.label().length()) + 1).strip();
      }
    }
    return only.isEmpty() ? study.algorithms() : chosen;
  }

  /** The algorithm whose label starts the list, which ends in a comma. */
  private static AlgorithmSpec firstIn(String list, List<AlgorithmSpec> algorithms) {
    List<String> labels = algorithms.stream().map(AlgorithmSpec::label).toList();
    return algorithms.stream()
        .filter(each -> list.matches("(?ius)" + Pattern.quote(each.label()) + "\\s*,.*"))
        .max(Comparator.comparingInt(each -> each.label().length()))
        .orElseThrow(() -> Choices.unknown("label", list.substring(0, list.indexOf(',')), labels));
  }
}
