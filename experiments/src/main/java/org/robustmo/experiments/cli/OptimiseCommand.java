package org.robustmo.experiments.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.robustmo.BudgetExceededException;
import org.robustmo.InvalidInputException;
import org.robustmo.SimulationException;
import org.robustmo.experiments.cluster.Connection;
import org.robustmo.experiments.consistency.CheckedModel;
import org.robustmo.experiments.consistency.StoredModel;
import org.robustmo.experiments.document.PlainText;
import org.robustmo.experiments.layout.ResultsLayout;
import org.robustmo.experiments.registry.Studies;
import org.robustmo.experiments.report.AnswerFolder;
import org.robustmo.experiments.report.AnswerReport;
import org.robustmo.experiments.report.StudyReport;
import org.robustmo.experiments.run.Durations;
import org.robustmo.experiments.run.OpenModels;
import org.robustmo.experiments.run.Optimisation;
import org.robustmo.experiments.spec.FrameworkName;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.experiments.spec.StudySpec;
import org.robustmo.experiments.store.AnswerFile;
import org.robustmo.experiments.store.ResultsFolder;
import org.robustmo.experiments.store.ResumePolicy;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Choices;
import org.robustmo.internal.text.Notes;
import org.robustmo.optimise.Answer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "optimise",
    aliases = "optimize",
    description =
        "Find the best design that meets the requirements, and verify it, within one budget of calls.")
final class OptimiseCommand implements Callable<Integer> {
  /** The answer so far is saved at most so often, and in at most this share of the time. */
  private static final Duration BETWEEN_SAVES = Duration.ofSeconds(1);

  private static final int TIME_PER_SAVE = 20;

  private final Terminal terminal;

  @Parameters(paramLabel = "STUDY", description = "The study file. It needs only a problem.")
  private Path file = Path.of("");

  @Option(
      names = "--budget",
      paramLabel = "N",
      description =
          "The most calls of the model in all, with those that the folder has paid for. Default: the study's 'budget'.")
  private @Nullable Long budget;

  @Option(
      names = "--time",
      paramLabel = "8h",
      description = "Also limit the clock, in s, min, h or d.")
  private @Nullable String time;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The results folder. Default: results/STUDY-optimise.")
  private @Nullable Path out;

  @Option(names = "--seed", paramLabel = "S", description = "Default: 1.")
  private long seed = 1;

  @Mixin private ProblemOption which = new ProblemOption();

  @Option(
      names = "--framework",
      paramLabel = "moea|jmetal",
      description =
          "Whose operators breed designs that are not numbers, in place of the study's framework.")
  private @Nullable String framework;

  @Option(
      names = "--same-answers",
      description = "A simulator's files have changed, but not its answers: keep the journal.")
  private boolean sameAnswers;

  @Option(
      names = "--dry-run",
      description =
          "Check the study, and say how the budget would be used. Nothing is simulated or written.")
  private boolean dryRun;

  @Option(
      names = "--format",
      paramLabel = "table|json",
      description = "json prints answer.json. Default: table.")
  private String format = "table";

  @Mixin private SparkOption spark = new SparkOption();
  @Mixin private Threads threads = new Threads();

  OptimiseCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    boolean isJson = Choices.position("format", format, List.of("table", "json")) == 1;
    Executor executor = threads.executor(terminal);
    StudySpec stated = study();
    Path root = out != null ? out : ResultsLayout.defaultFolder(file, "optimise");
    ResultsLayout.requireUsable(root);
    Check.that(
        ResultsLayout.runsIn(root).isEmpty(),
        "%s holds the runs of a comparison. Choose another folder with --out",
        root);
    var options =
        new Optimisation.Options(
            budgetOf(stated), seed, Optional.ofNullable(time).map(Durations::parse));
    try (Connection cluster = spark.connection(terminal)) {
      StudySpec study = cluster == null || dryRun ? stated : cluster.serving(stated);
      var optimisation = new Optimisation(root, study, options, terminal);
      Map<String, StoredModel> stored = StoredModel.forRuns(root, study, sameAnswers);
      StoredModel own = Objects.requireNonNull(stored.get(study.problems().get(0).name()));
      own.requireSameFiles();
      AnswerReport report;
      if (optimisation.isDone()) {
        terminal.note("This budget has been used. A larger --budget goes on from it.");
        report =
            ReportCommand.answerIn(root, optimisation.earlierAnswer().orElseThrow(), Notes.NONE);
      } else {
        String plan = optimisation.describe(optimisation.plan(own));
        if (dryRun) {
          terminal.out().println(PlainText.printable(plan));
          return 0;
        }
        var folder = new AnswerFolder(root, stated, options.budget(), optimisation.earlierAnswer());
        report = optimise(optimisation, folder, study, stored, executor);
      }
      terminal
          .out()
          .append(
              isJson ? AnswerFile.textOf(report.answer(), report.problem().model()) : report.text())
          .flush();
    }
    terminal.note("Results are in " + root + ". Open " + root.resolve(StudyReport.PAGE));
    return 0;
  }

  private StudySpec study() {
    StudySpec all = Studies.readToOptimise(file, terminal);
    ProblemSpec problem = which.in(all);
    Check.that(
        problem.source().observations().isEmpty(),
        "'%s' is a table of observations, so no design of it can be verified. Use 'run' to search its model, or 'suggest' to plan experiments",
        problem.name());
    StudySpec one = all.toOptimise(problem);
    return framework == null ? one : one.withFramework(FrameworkName.parse(framework));
  }

  private long budgetOf(StudySpec study) {
    long calls =
        Optional.ofNullable(budget)
            .or(study::calls)
            .or(() -> Optional.ofNullable(time).map(unused -> StudySpec.MOST_CALLS))
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "say how many calls of the model you can afford, as in --budget 1000, or give the study a 'budget'"));
    Check.that(
        calls >= 1 && calls <= StudySpec.MOST_CALLS,
        "--budget must be from 1 to %d, but is %d",
        StudySpec.MOST_CALLS,
        calls);
    return calls;
  }

  @SuppressWarnings("try") // The folder is held for its lock.
  private AnswerReport optimise(
      Optimisation optimisation,
      AnswerFolder folder,
      StudySpec study,
      Map<String, StoredModel> stored,
      Executor executor)
      throws IOException {
    Path root = folder.root();
    ResultsFolder.Preparation alone =
        isInUse -> {
          Check.that(
              !isInUse,
              "another process is using %s. Wait for it to end, or choose another folder with --out",
              root);
          return folder.study();
        };
    var farewell =
        new Thread(
            () ->
                terminal.note(
                    "Stopped. The best answer so far is in "
                        + root
                        + ". Give the same command to go on."));
    try (var models = new OpenModels(stored, 1, terminal)) {
      CheckedModel model = models.of(study.problems().get(0));
      optimisation.limit(model);
      // A changed model is refused before anything in the folder has changed.
      if (optimisation.calls() > 0) {
        model.verify();
      }
      try (ResultsFolder held =
          ResultsFolder.open(root, alone, new ResumePolicy(sameAnswers, false, false), terminal)) {
        Runtime.getRuntime().addShutdownHook(farewell);
        Answer answer =
            terminal
                .progress()
                .showing(
                    () ->
                        optimisation.calls()
                            + (folder.budget() < StudySpec.MOST_CALLS
                                ? " of " + folder.budget()
                                : "")
                            + " calls",
                    () -> {
                      model.checkOnce();
                      model.verifyForRuns();
                      return optimisation.run(
                          model, executor, terminal::note, savingNowAndThen(optimisation, folder));
                    });
        return folder.save(answer, optimisation.spent(), true);
      } catch (BudgetExceededException e) {
        throw new SimulationException(
            "checks and failed calls used up the budget before a design was found", e);
      } finally {
        removeHook(farewell);
      }
    }
  }

  private static void removeHook(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The command is being stopped, and the hook is saying so.
    }
  }

  /** So whatever stops the command, the folder has the best answer so far. */
  private static Consumer<Supplier<Optional<Answer>>> savingNowAndThen(
      Optimisation optimisation, AnswerFolder folder) {
    long[] due = {System.nanoTime()};
    return soFar -> {
      long start = System.nanoTime();
      Optional<Answer> answer = start - due[0] >= 0 ? soFar.get() : Optional.empty();
      if (answer.isPresent()) {
        try {
          var unused = folder.save(answer.get(), optimisation.spent(), false);
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
        due[0] =
            start + Math.max(BETWEEN_SAVES.toNanos(), TIME_PER_SAVE * (System.nanoTime() - start));
      }
    };
  }
}
