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
import org.robustmo.experiments.store.ScenarioSet;
import org.robustmo.experiments.study.Study;
import org.robustmo.experiments.study.StudyProblem;
import org.robustmo.experiments.study.StudyReader;
import org.robustmo.experiments.table.DesignTable;
import org.robustmo.experiments.table.Designs;
import org.robustmo.experiments.table.OutcomeTable;
import org.robustmo.experiments.table.PointTable;
import org.robustmo.experiments.table.TableFile;
import org.robustmo.indicator.Indicator;
import org.robustmo.internal.Check;
import org.robustmo.internal.Choices;
import org.robustmo.internal.Numbers;
import org.robustmo.internal.Term;
import org.robustmo.internal.table.Table;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Scale;
import org.robustmo.problem.DesignSpace;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.value.Robustness;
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
          "Outcomes, one row per design and scenario; with --study, designs too. - is standard input.")
  private Path file = Path.of("");

  @Option(
      names = "--study",
      paramLabel = "STUDY",
      description =
          "Take the objectives and defaults from this study, and simulate designs with its model.")
  private @Nullable Path studyFile;

  @Option(
      names = "--problem",
      paramLabel = "NAME",
      description = "Which of the study's problems, if it has several.")
  private @Nullable String problemName;

  @Option(
      names = "--scenarios",
      paramLabel = "search|holdout",
      description = "The study's scenarios in which to simulate. Default: search.")
  private @Nullable String scenarios;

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
    Optional<Study> study =
        Optional.ofNullable(studyFile).map(path -> Framework.readStudy(path, notes));
    Robustness chosen =
        robustness != null
            ? Robustness.parse(robustness)
            : study.map(each -> each.robustness().get(0)).orElse(StudyReader.DEFAULT_ROBUSTNESS);
    List<Indicator> measures =
        indicators != null
            ? Term.parseList(indicators).stream().map(term -> Indicator.parse(term.text())).toList()
            : study.map(Study::indicators).orElse(StudyReader.DEFAULT_INDICATORS);
    List<String> weights =
        Stream.concat(chosen.weightNames().stream(), moreWeights.stream()).distinct().toList();
    Optional<StudyProblem> problem = study.map(each -> each.problem(problemName));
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
    Check.that(problemName == null && scenarios == null, "--problem and --scenarios need --study");
    Table table =
        TableFile.of(file)
            .read(
                notes,
                (source, to) ->
                    Table.withHeader(source, OutcomeTable::isHeader, "a 'design' column", to));
    List<Objective> columns = OutcomeTable.objectives(table, objectives, maximised, weights);
    Designs designs = OutcomeTable.read(table, columns, weights);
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
    ScenarioSet chosen = chosenScenarios(problem);
    DesignSpace<?> space = model.space();
    List<String> names = model.objectives().stream().map(Objective::name).toList();
    String expected =
        String.format(
            "the variables (%s), or with 'design' and the objectives (%s)",
            String.join(", ", space.names()), String.join(", ", names));
    Table table =
        TableFile.of(file)
            .read(
                notes,
                (source, to) ->
                    Table.withHeader(
                        source,
                        header ->
                            DesignTable.isHeader(header, space)
                                || (OutcomeTable.isHeader(header) && Table.has(header, names)),
                        expected,
                        to));
    if (DesignTable.isHeader(table.header(), space)) {
      String origin =
          "Scenarios:  " + chosen.in(problem).size() + ", the study's " + chosen + " set\n";
      return new Content(
          DesignTable.simulate(table, model, chosen.in(problem), executor),
          space.names(),
          model.scale(),
          origin);
    }
    if (scenarios != null) {
      notes.accept(table.name() + " holds outcomes, not designs, so --scenarios has no effect");
    }
    return new Content(
        OutcomeTable.read(table, model.objectives(), weights), List.of(), model.scale(), "");
  }

  private UncertainProblem<?> restate(UncertainProblem<?> model) {
    double[] statedReference = point("--reference", reference);
    double[] statedIdeal = point("--ideal", ideal);
    UncertainProblem<?> restated =
        statedReference == null ? model : model.withReference(statedReference);
    return statedIdeal == null ? restated : restated.withIdeal(statedIdeal);
  }

  private ScenarioSet chosenScenarios(StudyProblem problem) {
    if (scenarios == null || scenarios.equalsIgnoreCase("search")) {
      return ScenarioSet.SEARCH;
    }
    if (!scenarios.equalsIgnoreCase("holdout")) {
      throw Choices.unknown("value of --scenarios", scenarios, List.of("search", "holdout"));
    }
    Check.that(problem.holdout().isPresent(), "'%s' has no 'holdout' in the study", problem.name());
    return ScenarioSet.HOLDOUT;
  }

  static double @Nullable [] point(String option, @Nullable String text) {
    return text == null
        ? null
        : Arrays.stream(text.split(",", -1))
            .mapToDouble(value -> Numbers.parse("each value of " + option, value))
            .toArray();
  }
}
