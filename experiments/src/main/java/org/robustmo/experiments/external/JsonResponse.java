package org.robustmo.experiments.external;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.robustmo.internal.text.Excerpt;
import org.robustmo.internal.text.Numbers;

/** Reads one response in JSON, in one pass. Keys that it does not know are skipped. */
final class JsonResponse {
  /** Its text says why the model could not answer this request. */
  static final String FAILURE = "failure";

  /** Its text says why the model can answer no request at all. */
  static final String REFUSAL = "refusal";

  private static final int DEEPEST = 32;
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(DEEPEST).build())
          .build();

  /** A file may be of any size, so its keys are not remembered. Fortran writes .5 and 5. too. */
  private static final JsonFactory FOR_FILES =
      FACTORY
          .rebuild()
          .disable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .enable(
              JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS,
              JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS,
              JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS)
          .build();

  private static final int MOST_OTHER_KEYS = 1000;

  /** A response that breaks the protocol. The message completes "the model ...". */
  static final class Malformed extends Exception {
    private static final long serialVersionUID = 1L;

    Malformed(String fault) {
      super(fault);
    }
  }

  private final List<String> outputs;
  private final double[][] rows;
  private final Set<String> keys = new LinkedHashSet<>();
  private final Map<String, String> messages = new HashMap<>();
  private String id = "";

  private JsonResponse(List<String> outputs, int scenarios) {
    this.outputs = outputs;
    this.rows = new double[scenarios][outputs.size()];
  }

  /** Reads the response to the request with this id, for so many scenarios. */
  static JsonResponse read(String line, long id, List<String> outputs, int scenarios)
      throws Malformed {
    var response = new JsonResponse(outputs, scenarios);
    try {
      response.parse(
          FACTORY.createParser(line),
          "printed '" + Excerpt.of(line.strip()) + "', which ",
          " on one line");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    response.requireId(id);
    response.requireComplete("Its answer");
    return response;
  }

  /** Reads the file with this name, which holds the response in one scenario. */
  static JsonResponse readFile(Reader text, String name, List<String> outputs)
      throws IOException, Malformed {
    var response = new JsonResponse(outputs, 1);
    response.parse(FOR_FILES.createParser(text), "wrote " + name + ", which ", "");
    response.requireComplete(name);
    return response;
  }

  private void parse(JsonParser json, String printed, String layout) throws IOException, Malformed {
    try (json) {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        throw new Malformed(printed + "is not a JSON object");
      }
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        readField(json);
      }
      if (json.nextToken() != null) {
        throw new Malformed(printed + "goes on after its JSON object");
      }
    } catch (StreamConstraintsException e) {
      throw new Malformed(
          printed
              + "is nested more than "
              + DEEPEST
              + " deep, or has a number or a text that is too long");
    } catch (JsonProcessingException e) {
      throw new Malformed(
          printed
              + "is not valid JSON"
              + layout
              + " ("
              + Excerpt.of(e.getOriginalMessage().replaceFirst("(?s)[:(].*", "").strip())
              + ")");
    }
  }

  private void readField(JsonParser json) throws IOException, Malformed {
    String key = json.currentName();
    JsonToken token = json.nextToken();
    boolean isOutput = outputs.contains(key);
    if (isOutput && keys.contains(key)) {
      throw new Malformed("returned '" + key + "' twice");
    }
    if (isOutput || key.equals("id") || keys.size() < MOST_OTHER_KEYS) {
      keys.add(key);
    }
    if (token == JsonToken.VALUE_STRING && List.of(FAILURE, REFUSAL).contains(key)) {
      messages.put(key, json.getText());
    } else if (isOutput) {
      readValues(json, outputs.indexOf(key));
    } else if (key.equals("id")) {
      id = json.getText();
      json.skipChildren();
    } else {
      json.skipChildren();
    }
  }

  /** Some languages write an array of one as a bare value. */
  private void readValues(JsonParser json, int output) throws IOException, Malformed {
    int count = 0;
    if (json.currentToken() != JsonToken.START_ARRAY) {
      rows[count++][output] = number(json, output);
    } else {
      for (; json.nextToken() != JsonToken.END_ARRAY; count++) {
        rows[Math.min(count, rows.length - 1)][output] = number(json, output);
      }
    }
    if (count != rows.length) {
      throw new Malformed(
          "returned %s%s for '%s', but was asked for %s, one for each scenario"
              .formatted(
                  count, count == 1 ? " value" : " values", outputs.get(output), rows.length));
    }
  }

  private double number(JsonParser json, int output) throws IOException, Malformed {
    return switch (json.currentToken()) {
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> json.getDoubleValue();
      case VALUE_TRUE -> 1;
      case VALUE_FALSE -> 0;
      case VALUE_NULL -> Double.NaN;
      default ->
          throw new Malformed(
              "returned %s for '%s', where a number belongs"
                  .formatted(
                      json.currentToken().isStructStart()
                          ? "a nested array or object"
                          : "the text '" + Excerpt.of(json.getText()) + "'",
                      outputs.get(output)));
    };
  }

  private void requireId(long expected) throws Malformed {
    if (Numbers.parseOrNaN(id) != (double) expected) {
      throw new Malformed(
          (keys.contains("id")
                  ? "answered with the id " + Excerpt.of(id)
                  : "answered without an 'id'")
              + ", but the request's was "
              + expected);
    }
  }

  private void requireComplete(String whole) throws Malformed {
    List<String> missing = outputs.stream().filter(name -> !keys.contains(name)).toList();
    if (messages.isEmpty() && !missing.isEmpty()) {
      throw new Malformed(
          "returned no '" + missing.get(0) + "'. " + whole + " has the keys " + Excerpt.of(keys));
    }
  }

  /** The text under {@link #FAILURE} or {@link #REFUSAL}, if it has any. */
  Optional<String> message(String key) {
    return Optional.ofNullable(messages.get(key));
  }

  /** The outputs in each scenario. */
  double[][] rows() {
    return rows;
  }
}
