package org.robustmo.experiments.cli;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.robustmo.InvalidInputException;
import org.robustmo.decision.Candidates;
import org.robustmo.decision.Condition;
import org.robustmo.decision.Explanation;
import org.robustmo.decision.FailureBox;
import org.robustmo.decision.FailurePattern;
import org.robustmo.decision.Interval;
import org.robustmo.experiments.analysis.Explainer;
import org.robustmo.experiments.analysis.Findings;
import org.robustmo.experiments.analysis.Sensitivities;
import org.robustmo.experiments.report.Explanations;
import org.robustmo.experiments.table.Designs;
import org.robustmo.internal.Check;
import org.robustmo.internal.concurrent.Parallel;
import org.robustmo.scenario.Scenarios;
import org.robustmo.scenario.Uncertainty;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "explain",
    description = "Say where one design fails, and which uncertain parameter matters.")
final class ExplainCommand extends TableCommand {
  @Option(
      names = "--design",
      paramLabel = "NAME",
      description = "The design, as in d7 or 'd7 of SET'. Default: the only one.")
  private @Nullable String design;

  @Option(
      names = "--satisfy",
      paramLabel = "'a<=2,b>0.9'",
      description = "Find where it breaks any of these. Default: the study's requirements.")
  private @Nullable String satisfy;

  @Option(
      names = "--sensitivity",
      description =
          "Give each result's first-order Sobol indices. It is the default where there are no conditions.")
  private boolean sensitivity;

  @Option(
      names = "--parameters",
      paramLabel = "a,b",
      split = ",",
      hideParamSyntax = true,
      description = "In a table of outcomes, the columns of the uncertain parameters.")
  private List<String> parameters = new ArrayList<>();

  ExplainCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  InputRequest request() {
    return new InputRequest(
        List.of(), InputRequest.subjectsOf(satisfy), parameters, Optional.ofNullable(design), true);
  }

  @Override
  void rehearse(TableOptions.Input input, Executor executor) {
    var unused = explainer(input);
    Candidates.of(input.scale(), input.designs().pooled()).satisficing(0, conditions(input));
  }

  private static Explainer explainer(TableOptions.Input input) {
    return input
        .context()
        .explainer()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "there is no uncertain parameter to explain the outcomes by. Name their columns with --parameters; 'evaluate --all-columns' prints them. Or give saved designs with their --study"));
  }

  /** The study's do not apply where only the sensitivity is asked for. */
  private List<Condition> conditions(TableOptions.Input input) {
    return sensitivity && satisfy == null ? List.of() : input.context().conditions(satisfy);
  }

  @Override
  Answer answer(TableOptions.Input input, Executor executor) {
    Explainer explainer = explainer(input);
    Designs designs = input.designs();
    Check.that(
        design != null || designs.entries().size() == 1,
        "the table holds %d designs. Name one with --design",
        designs.entries().size());
    int position = design == null ? 0 : designs.find(design);
    Designs.Entry entry = designs.entries().get(position);
    Check.that(
        !entry.outcomes().isMissing(),
        "%s could not be simulated, so it has no outcomes to explain",
        entry.title());
    Check.that(
        entry.outcomes().size() > 1,
        "%s has only one scenario. In a table of outcomes, a design's rows need the same name in the column 'design'",
        entry.title());
    Explanation explanation = explainer.explain(entry.outcomes());
    List<Condition> conditions = conditions(input);
    List<String> sentences = new ArrayList<>();
    List<List<Object>> rows = new ArrayList<>();
    if (!conditions.isEmpty()) {
      FailurePattern pattern = explanation.failures(conditions);
      sentences.addAll(Findings.failures(entry.title(), conditions, pattern));
      rows =
          boxes(
              entry.name(),
              pattern,
              explainer.uncertainty(),
              explainer.scenarios().apply(entry.outcomes()));
    }
    if (sensitivity || conditions.isEmpty()) {
      rows =
          indices(
              entry.name(), explanation, explainer.results(entry.outcomes()), sentences, executor);
      sentences.add(Findings.caveat());
    }
    return new Answer(
        "Design:     " + entry.title(),
        rows,
        List.of(),
        report ->
            report.addExplained(
                position, input.variables(), new Explanations(explainer, conditions)),
        sentences);
  }

  /**
   * An end that is not restricted is that of the scenarios. People are told all this in sentences.
   */
  private List<List<Object>> boxes(
      String name, FailurePattern pattern, Uncertainty uncertainty, Scenarios scenarios) {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(List.of("design", "box", "parameter", "min", "max", "values", "coverage", "density"));
    for (int number = 1; isCsv() && number <= pattern.boxes().size(); number++) {
      FailureBox box = pattern.boxes().get(number - 1);
      for (FailureBox.Restriction each : box.restrictions()) {
        int parameter = uncertainty.names().indexOf(each.parameter());
        DoubleSummaryStatistics range =
            IntStream.range(0, scenarios.size())
                .mapToDouble(n -> scenarios.get(n)[parameter])
                .summaryStatistics();
        rows.add(
            List.of(
                name,
                number,
                each.parameter(),
                each.labels().isEmpty()
                    ? List.of(
                        Math.max(each.min(), range.getMin()), Math.min(each.max(), range.getMax()))
                    : List.of("", ""),
                String.join(";", each.labels()),
                box.coverage(),
                box.density()));
      }
    }
    return rows;
  }

  /** People get a column for each result, and CSV a row for each result and parameter. */
  private List<List<Object>> indices(
      String name,
      Explanation explanation,
      List<String> results,
      List<String> sentences,
      Executor executor) {
    List<Map<String, Interval>> indices =
        Parallel.map(
            results.size(), executor, k -> explanation.sensitivityIntervals(results.get(k)));
    List<List<Object>> rows = new ArrayList<>();
    rows.add(
        isCsv()
            ? List.of("design", "output", "parameter", "index", "low", "high")
            : List.of("parameter", results));
    for (int k = 0; k < results.size(); k++) {
      String result = results.get(k);
      sentences.add(new Sensitivities(result, indices.get(k)).sentences());
      if (isCsv()) {
        indices
            .get(k)
            .forEach(
                (parameter, index) ->
                    rows.add(List.of(name, result, parameter, Findings.cells(index))));
      }
    }
    if (!isCsv()) {
      indices
          .get(0)
          .keySet()
          .forEach(
              parameter ->
                  rows.add(
                      List.of(
                          parameter,
                          indices.stream()
                              .map(each -> share(Objects.requireNonNull(each.get(parameter))))
                              .toList())));
    }
    return rows;
  }

  /** An index without an interval could be anything. One that is exact needs none. */
  private static String share(Interval index) {
    if (!index.hasEnds()) {
      return Double.isNaN(index.value()) ? "" : "?";
    }
    return index.low() < index.high()
        ? String.format(
            Locale.ROOT, "%.2f (%.2f to %.2f)", index.value(), index.low(), index.high())
        : String.format(Locale.ROOT, "%.2f", index.value());
  }
}
