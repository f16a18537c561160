package org.robustmo.experiments.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robustmo.experiments.framework.Framework;
import org.robustmo.experiments.saved.DesignSource;
import org.robustmo.experiments.saved.SavedDesign;
import org.robustmo.experiments.store.Failures;
import org.robustmo.experiments.store.ResultsLayout;
import org.robustmo.experiments.study.Study;
import org.robustmo.experiments.study.StudyProblem;
import org.robustmo.experiments.study.StudyReader;
import org.robustmo.experiments.table.AlignedTable;
import org.robustmo.experiments.table.Designs;
import org.robustmo.experiments.table.OutcomeTable;
import org.robustmo.experiments.table.PointTable;
import org.robustmo.experiments.table.TableFile;
import org.robustmo.indicator.Indicator;
import org.robustmo.internal.Check;
import org.robustmo.internal.Numbers;
import org.robustmo.internal.Parallel;
import org.robustmo.internal.Term;
import org.robustmo.internal.table.Table;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Scale;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.value.Robustness;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say what a table holds, and on which scale and robustness to judge it. */
final class TableOptions {
  /**
   * A table's sets of designs, ready to be judged.
   *
   * @param origin a line that says how the outcomes were obtained, or nothing if they were read
   */
  record Input(
      Designs designs,
      List<String> variables,
      Scale scale,
      Robustness robustness,
      List<Indicator> indicators,
      Optional<double[][]> targets,
      String origin) {}

  @Parameters(
      paramLabel = "TABLE",
      description =
          "Outcomes, one row per design and scenario; with --study, also designs, as evaluate takes them. - is standard input.")
  private Path file = Path.of("");

  @Option(
      names = "--study",
      paramLabel = "STUDY",
      description =
          "Take the objectives and defaults from this study or results folder, and simulate designs with its model.")
  private @Nullable Path studyFile;

  @Mixin private ScenarioOptions choice = new ScenarioOptions();

  @Option(
      names = "--objectives",
      paramLabel = "a,b",
      split = ",",
      hideParamSyntax = true,
      description = "Default: every column that has no other role.")
  private List<String> objectives = new ArrayList<>();

  @Option(
      names = {"--maximise", "--maximize"},
      paramLabel = "a,b",
      split = ",",
      hideParamSyntax = true,
      description = "Objectives to maximise; the rest are minimised.")
  private List<String> maximised = new ArrayList<>();

  @Option(names = "--robustness", paramLabel = "TERM", description = "Default: str(cvar(0.9)).")
  private @Nullable String robustness;

  @Option(
      names = "--reference",
      paramLabel = "1,-2",
      description = "The worst point that still counts. Default: 10%% beyond the worst seen.")
  private @Nullable String reference;

  @Option(
      names = "--ideal",
      paramLabel = "0,5",
      description = "The point that sets the scale. Default: the best seen.")
  private @Nullable String ideal;

  @Option(names = "--no-scaling", description = "Leave gains in the objectives' own units.")
  private boolean noScaling;

  @Option(names = "--indicators", paramLabel = "TERM,...", description = "Default: hv,r2,igd+.")
  private @Nullable String indicators;

  @Option(
      names = "--targets",
      paramLabel = "FILE",
      description = "IGD's targets. Default: the front of all the sets.")
  private @Nullable Path targets;

  boolean statesIndicators() {
    return indicators != null;
  }

  /** Reads the table, and those columns of weights that the robustness or the caller names. */
  Input read(List<String> moreWeights, Consumer<String> notes, Executor executor) {
    Optional<Robustness> stated = Optional.ofNullable(robustness).map(Robustness::parse);
    if (studyFile == null) {
      return read(
          Optional.empty(),
          stated.orElse(StudyReader.DEFAULT_ROBUSTNESS),
          moreWeights,
          notes,
          executor);
    }
    List<String> weights = weights(stated.orElse(StudyReader.DEFAULT_ROBUSTNESS), moreWeights);
    try (Study study =
        Framework.readStudy(
            ResultsLayout.studyIn(studyFile), choice.areInStudy() ? weights : List.of(), notes)) {
      return read(
          Optional.of(study),
          stated.orElse(study.robustness().get(0)),
          moreWeights,
          notes,
          executor);
    }
  }

  private static List<String> weights(Robustness chosen, List<String> more) {
    return Stream.concat(chosen.weightNames().stream(), more.stream()).distinct().toList();
  }

  private Input read(
      Optional<Study> study,
      Robustness chosen,
      List<String> moreWeights,
      Consumer<String> notes,
      Executor executor) {
    List<Indicator> measures =
        indicators != null
            ? Term.parseList(indicators).stream().map(term -> Indicator.parse(term.text())).toList()
            : study.map(Study::indicators).orElse(StudyReader.DEFAULT_INDICATORS);
    List<String> weights = weights(chosen, moreWeights);
    Optional<StudyProblem> problem = study.map(choice::problem);
    Content content =
        problem.isEmpty()
            ? readBare(weights, notes)
            : readWithStudy(problem.get(), weights, notes, executor);
    return new Input(
        content.designs(),
        content.variables(),
        noScaling ? content.scale().withScaling(false) : content.scale(),
        chosen,
        measures,
        Optional.ofNullable(targets)
            .map(path -> PointTable.read(path, content.scale().objectives(), notes))
            .or(() -> problem.flatMap(StudyProblem::targets)),
        content.origin());
  }

  private record Content(Designs designs, List<String> variables, Scale scale, String origin) {}

  private Content readBare(List<String> weights, Consumer<String> notes) {
    Check.that(
        !choice.statesProblem() && !choice.statesScenarios(),
        "--problem and --scenarios need --study");
    Table table =
        TableFile.of(file)
            .read(
                notes,
                (source, to) ->
                    Table.withHeader(source, OutcomeTable::isHeader, "a 'design' column", to));
    List<Objective> columns = OutcomeTable.objectives(table, objectives, maximised, weights);
    Designs designs = OutcomeTable.read(table, columns, weights, List.of());
    return new Content(
        designs,
        List.of(),
        Scale.fit(
            columns, point("--reference", reference), point("--ideal", ideal), designs.pooled()),
        "");
  }

  private Content readWithStudy(
      StudyProblem problem, List<String> weights, Consumer<String> notes, Executor executor) {
    Check.that(
        objectives.isEmpty() && maximised.isEmpty(),
        "the study supplies the objectives and their senses, so leave out --objectives and --maximise");
    UncertainProblem<?> model = restate(problem.problem());
    DesignSource.Content content = new DesignSource(problem, notes).open(file);
    if (content.outcomes().isPresent()) {
      Table table = content.outcomes().get();
      if (choice.statesScenarios()) {
        notes.accept(table.name() + " holds outcomes, not designs, so --scenarios has no effect");
      }
      Designs read = OutcomeTable.read(table, model.objectives(), weights, model.constraints());
      return new Content(
          new Designs(read.entries(), read.shareScenarios() && problem.observations().isEmpty()),
          List.of(),
          model.scale(),
          "");
    }
    ScenarioOptions.Chosen chosen = choice.scenarios(problem, weights, notes);
    List<SavedDesign> saved = content.designs().get();
    List<Designs.Entry> entries =
        Parallel.map(saved.size(), executor, i -> saved.get(i).simulate(model, chosen.scenarios()));
    entries.stream()
        .map(entry -> Failures.of(entry.outcomes()))
        .reduce(Failures.NONE, Failures::plus)
        .warning(problem.name())
        .ifPresent(notes);
    return new Content(
        new Designs(entries, problem.observations().isEmpty()),
        model.space().names(),
        model.scale(),
        AlignedTable.printable("Scenarios:  " + chosen) + "\n");
  }

  private UncertainProblem<?> restate(UncertainProblem<?> model) {
    double[] statedReference = point("--reference", reference);
    double[] statedIdeal = point("--ideal", ideal);
    UncertainProblem<?> restated =
        statedReference == null ? model : model.withReference(statedReference);
    return statedIdeal == null ? restated : restated.withIdeal(statedIdeal);
  }

  static double @Nullable [] point(String option, @Nullable String text) {
    return text == null
        ? null
        : Arrays.stream(text.split(",", -1))
            .mapToDouble(value -> Numbers.parse("each value of " + option, value))
            .toArray();
  }
}
