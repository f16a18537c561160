package org.robustmo.experiments.external;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.robustmo.experiments.spec.Argument;
import org.robustmo.experiments.yaml.JsonText;
import org.robustmo.experiments.yaml.Label;
import org.robustmo.internal.model.Calls;

/** Writes requests as JSON. Thread-safe. */
final class JsonRequests {

  private final Signature signature;
  private final boolean sendsNumbers;
  private final String constants;

  JsonRequests(Signature signature, boolean sendsNumbers) {
    this.signature = signature;
    this.sendsNumbers = sendsNumbers;
    this.constants = JsonText.of(signature.constants());
  }

  /** Whether a request shows how many scenarios it has. */
  boolean canHoldMany() {
    return sendsNumbers || !signature.parameters().isEmpty();
  }

  /** The request for the calls from one up to another, which share their design. */
  String of(long id, Calls<double[]> calls, int from, int to) {
    return JsonText.written(
        json -> {
          json.writeStartObject();
          json.writeNumberField("id", id);
          json.writeObjectFieldStart("variables");
          writeVariables(json, calls.design(from));
          json.writeEndObject();
          json.writeFieldName("constants");
          json.writeRawValue(constants);
          json.writeObjectFieldStart("scenarios");
          List<double[]> scenarios = IntStream.range(from, to).mapToObj(calls::scenario).toList();
          for (int d = 0; d < signature.parameters().size(); d++) {
            int parameter = d;
            json.writeFieldName(signature.parameters().get(d).name());
            writeArray(
                json,
                signature.parameters().get(d),
                scenarios.stream().mapToDouble(row -> row[parameter]).toArray());
          }
          if (sendsNumbers) {
            json.writeFieldName("scenario");
            json.writeArray(IntStream.range(from, to).map(calls::number).toArray(), 0, to - from);
          }
          json.writeEndObject();
          json.writeEndObject();
        });
  }

  /** The request for one simulation, as one object with all the inputs by name. */
  String flat(Placeholders.Request request) {
    return JsonText.written(
        json -> {
          json.writeStartObject();
          writeVariables(json, request.design());
          for (int d = 0; d < signature.parameters().size(); d++) {
            json.writeFieldName(signature.parameters().get(d).name());
            writeValue(json, signature.parameters().get(d), request.scenario()[d]);
          }
          if (sendsNumbers) {
            json.writeNumberField(Placeholders.SCENARIO, request.number());
          }
          if (!signature.constants().isEmpty()) {
            json.writeRaw("," + constants.substring(1, constants.length() - 1));
          }
          json.writeEndObject();
        });
  }

  private void writeVariables(JsonGenerator json, double[] design) throws IOException {
    int place = 0;
    for (Argument variable : signature.variables()) {
      json.writeFieldName(variable.name());
      if (variable.size() == 0) {
        writeValue(json, variable, design[place]);
      } else {
        writeArray(json, variable, Arrays.copyOfRange(design, place, place + variable.size()));
      }
      place += Math.max(1, variable.size());
    }
  }

  private static void writeArray(JsonGenerator json, Argument argument, double[] values)
      throws IOException {

    json.writeStartArray();
    for (double value : values) {
      writeValue(json, argument, value);
    }
    json.writeEndArray();
  }

  /**
   * A real number always has a decimal point, and an integer never, so that each gets its type in
   * any language.
   */
  private static void writeValue(JsonGenerator json, Argument argument, double value)
      throws IOException {
    if (argument.labels().isEmpty()) {
      if (argument.integer()) {
        json.writeNumber((long) value);
      } else {
        json.writeNumber(value);
      }
    } else if (argument.listed()) {
      // A number that no noise has changed keeps its type.
      json.writeRawValue(
          argument.labels().stream()
              .map(Label::json)
              .filter(number -> Double.parseDouble(number) == value)
              .findFirst()
              .orElseGet(() -> JsonText.of(value)));
    } else {
      json.writeRawValue(argument.labels().get((int) value).json());
    }
  }
}
