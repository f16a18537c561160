package org.robustmo.experiments.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.robustmo.decision.Condition;
import org.robustmo.decision.Interval;
import org.robustmo.experiments.layout.Format;
import org.robustmo.experiments.layout.ResultsLayout;
import org.robustmo.experiments.yaml.Yaml;
import org.robustmo.internal.text.Choices;
import org.robustmo.optimise.Assessment;
import org.robustmo.optimise.Assessment.Basis;
import org.robustmo.optimise.Assessment.Check;
import org.robustmo.optimise.Assessment.WorstCase;
import org.robustmo.problem.PredictionError;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.problem.Variable;
import org.robustmo.problem.Variables;

/** Writes and reads {@code answer.json}. A figure that is unknown or infinite is null. */
public final class AnswerFile {
  private static final Pattern NUMBER =
      Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?");

  private final UncertainProblem<?> problem;
  private final JsonGenerator json;

  private AnswerFile(UncertainProblem<?> problem, JsonGenerator json) {
    this.problem = problem;
    this.json = json;
  }

  /** The file's text. */
  public static String textOf(StoredAnswer answer, UncertainProblem<?> problem) {
    var text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
      new AnswerFile(problem, json).write(answer);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  private interface Writer<T> {
    void write(T item) throws IOException;
  }

  private <T> void objects(String name, List<T> items, Writer<T> fields) throws IOException {
    json.writeArrayFieldStart(name);
    for (T item : items) {
      json.writeStartObject();
      fields.write(item);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void write(StoredAnswer answer) throws IOException {
    json.writeStartObject();
    json.writeNumberField("calls", answer.spent().total());
    json.writeBooleanField("verified", answer.verified());
    write(answer.designs().get(0));
    json.writeArrayFieldStart("findings");
    for (String sentence : answer.findings()) {
      json.writeString(sentence);
    }
    json.writeEndArray();
    json.writeNumberField("budget", answer.budget());
    json.writeObjectFieldStart("spent");
    json.writeNumberField("checks", answer.spent().checks());
    json.writeNumberField("search", answer.spent().search());
    json.writeNumberField("tests", answer.spent().tests());
    json.writeNumberField("other_commands", answer.spent().others());
    json.writeEndObject();
    json.writeBooleanField("finished", answer.isFinished());
    json.writeBooleanField("settled", answer.isSettled());
    json.writeStringField("method", answer.method());
    json.writeNumberField("failed_tests", answer.failedTests());
    objects(
        "model_errors",
        answer.errors(),
        each -> {
          json.writeStringField("output", each.output());
          number("error", each.error());
          number("spread", each.spread());
        });
    objects("others", answer.designs().subList(1, answer.designs().size()), this::write);
    json.writeNumberField(Format.KEY, Format.VERSION);
    json.writeEndObject();
  }

  private void write(Assessment design) throws IOException {
    List<Variable> own = problem.space() instanceof Variables all ? all.asList() : List.of();
    boolean isNumeric =
        !own.isEmpty() || design.design().stream().allMatch(text -> text.contains("."));
    json.writeObjectFieldStart("design");
    for (int i = 0; i < design.design().size(); i++) {
      boolean isLabel = !own.isEmpty() && own.get(i).isUnordered();
      value(problem.space().names().get(i), design.design().get(i), isNumeric && !isLabel);
    }
    json.writeEndObject();
    Optional<Check> main = StoredAnswer.satisficingOf(design);
    if (main.isPresent()) {
      interval("satisficing", main.get().value());
    }
    json.writeObjectFieldStart("objectives");
    for (int m = 0; m < design.objectives().size(); m++) {
      interval(problem.outputs().get(m), design.objectives().get(m));
    }
    json.writeEndObject();
    json.writeStringField("basis", design.basis().name().toLowerCase(Locale.ROOT));
    json.writeNumberField("simulations", design.simulations());
    objects(
        "requirements",
        design.requirements(),
        check -> {
          json.writeArrayFieldStart("satisfy");
          for (Condition condition : check.conditions()) {
            json.writeString(condition.toString());
          }
          json.writeEndArray();
          number("at_least", check.atLeast());
          ends(check.value());
          json.writeBooleanField("met", check.isMet());
          json.writeBooleanField("extrapolated", check.isExtrapolated());
        });
    objects(
        "worst",
        design.worstCases(),
        worst -> {
          json.writeStringField("output", worst.output());
          number("value", worst.value());
          json.writeObjectFieldStart("scenario");
          for (int d = 0; d < worst.scenario().size(); d++) {
            boolean isNumber = problem.uncertainty().labels().get(d).isEmpty();
            value(problem.uncertainty().names().get(d), worst.scenario().get(d), isNumber);
          }
          json.writeEndObject();
        });
  }

  /** A number keeps its own digits. */
  private void value(String name, String text, boolean mayBeNumber) throws IOException {
    json.writeFieldName(name);
    if (mayBeNumber && NUMBER.matcher(text).matches()) {
      json.writeNumber(text);
    } else {
      json.writeString(text);
    }
  }

  private void interval(String name, Interval interval) throws IOException {
    json.writeObjectFieldStart(name);
    ends(interval);
    json.writeEndObject();
  }

  private void ends(Interval interval) throws IOException {
    number("value", interval.value());
    number("low", interval.low());
    number("high", interval.high());
  }

  private void number(String name, double value) throws IOException {
    if (Double.isFinite(value)) {
      json.writeNumberField(name, value);
    } else {
      json.writeNullField(name);
    }
  }

  /** The answer of a results folder, if {@code optimise} has left one there. */
  public static Optional<StoredAnswer> readIn(Path root) {
    Path file = root.resolve(ResultsLayout.ANSWER);
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    Yaml all = Yaml.read(file);
    var unused = Format.of(all);
    Yaml spent = all.get("spent");
    List<Assessment> designs = new ArrayList<>(List.of(assessment(all)));
    designs.addAll(list(all, "others", AnswerFile::assessment));
    return Optional.of(
        new StoredAnswer(
            all.get("verified").flag(),
            designs,
            list(all, "findings", Yaml::verbatim),
            count(all, "budget"),
            new StoredAnswer.Spent(
                count(spent, "checks"),
                count(spent, "search"),
                count(spent, "tests"),
                count(spent, "other_commands")),
            all.get("finished").flag(),
            all.get("settled").flag(),
            all.get("method").text(),
            (int) count(all, "failed_tests"),
            list(
                all,
                "model_errors",
                each ->
                    new PredictionError(
                        each.get("output").verbatim(),
                        number(each, "error"),
                        number(each, "spread")))));
  }

  private static Assessment assessment(Yaml design) {
    List<String> bases = Arrays.stream(Basis.values()).map(Basis::name).toList();
    return new Assessment(
        texts(design.get("design")),
        Basis.valueOf(
            bases.get(design.get("basis").as(text -> Choices.position("basis", text, bases)))),
        count(design, "simulations"),
        design.get("objectives").entries().values().stream().map(AnswerFile::interval).toList(),
        list(
            design,
            "requirements",
            check ->
                new Check(
                    list(check, "satisfy", text -> text.as(Condition::parseAll).get(0)),
                    number(check, "at_least"),
                    interval(check),
                    check.get("met").flag(),
                    check.get("extrapolated").flag())),
        list(
            design,
            "worst",
            worst ->
                new WorstCase(
                    worst.get("output").verbatim(),
                    number(worst, "value"),
                    texts(worst.get("scenario")))),
        Optional.empty());
  }

  private static <T> List<T> list(Yaml mapping, String name, Function<Yaml, T> reader) {
    return mapping.get(name).items().stream().map(reader).toList();
  }

  private static List<String> texts(Yaml mapping) {
    return mapping.entries().values().stream().map(Yaml::verbatim).toList();
  }

  private static Interval interval(Yaml mapping) {
    return new Interval(number(mapping, "value"), number(mapping, "low"), number(mapping, "high"));
  }

  private static double number(Yaml mapping, String name) {
    return mapping.find(name).map(Yaml::number).orElse(Double.NaN);
  }

  private static long count(Yaml mapping, String name) {
    return mapping.get(name).whole(0, Long.MAX_VALUE);
  }
}
