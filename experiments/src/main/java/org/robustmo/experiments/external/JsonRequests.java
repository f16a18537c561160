package org.robustmo.experiments.external;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.robustmo.internal.model.Calls;

/**
 * Writes the requests of the JSON protocol. They are ASCII, so no program needs to know an
 * encoding. Thread-safe.
 */
final class JsonRequests {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .disable(JsonWriteFeature.WRITE_NAN_AS_STRINGS)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .build();

  private interface Content {
    void writeTo(JsonGenerator json) throws IOException;
  }

  private final Signature signature;
  private final boolean sendsNumbers;
  private final String constants;

  JsonRequests(Signature signature, boolean sendsNumbers) {
    this.signature = signature;
    this.sendsNumbers = sendsNumbers;
    this.constants = textOf(signature.constants());
  }

  /** Maps, lists, text, numbers, booleans and nulls, as JSON. */
  static String textOf(Object value) {
    return text(json -> write(json, value));
  }

  /** Whether a request shows how many scenarios it has. */
  boolean canHoldMany() {
    return sendsNumbers || !signature.parameters().isEmpty();
  }

  /** The request for the calls from one up to another, which share their design. */
  String of(long id, Calls<double[]> calls, int from, int to) {
    return text(
        json -> {
          json.writeStartObject();
          json.writeNumberField("id", id);
          writeVariables(json, calls.design(from));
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

  private void writeVariables(JsonGenerator json, double[] design) throws IOException {
    json.writeObjectFieldStart("variables");
    int place = 0;
    for (Signature.Argument variable : signature.variables()) {
      json.writeFieldName(variable.name());
      if (variable.size() == 0) {
        writeValue(json, variable, design[place]);
      } else {
        writeArray(json, variable, Arrays.copyOfRange(design, place, place + variable.size()));
      }
      place += Math.max(1, variable.size());
    }
    json.writeEndObject();
  }

  private static void writeArray(JsonGenerator json, Signature.Argument argument, double[] values)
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
  private static void writeValue(JsonGenerator json, Signature.Argument argument, double value)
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
              .orElseGet(() -> textOf(value)));
    } else {
      json.writeRawValue(argument.labels().get((int) value).json());
    }
  }

  private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
    if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        json.writeFieldName(String.valueOf(entry.getKey()));
        write(json, entry.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object item : list) {
        write(json, item);
      }
      json.writeEndArray();
    } else {
      json.writeObject(value);
    }
  }

  private static String text(Content content) {
    var text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      content.writeTo(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }
}
