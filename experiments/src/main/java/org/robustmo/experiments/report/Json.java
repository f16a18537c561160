package org.robustmo.experiments.report;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Writes JSON that is safe inside a script element. A record's {@code kind} is its class's name.
 */
final class Json {
  private final StringBuilder text = new StringBuilder();

  private Json() {}

  static String of(Object value) {
    var json = new Json();
    json.add(value);
    return json.text.toString();
  }

  private void add(@Nullable Object value) {
    if (value instanceof String string) {
      quote(string);
    } else if (value instanceof Number number && !Double.isFinite(number.doubleValue())) {
      text.append("null");
    } else if (value instanceof double[] numbers) {
      add(Arrays.stream(numbers).boxed().toList());
    } else if (value instanceof List<?> list) {
      text.append('[');
      for (int i = 0; i < list.size(); i++) {
        text.append(i > 0 ? "," : "");
        add(list.get(i));
      }
      text.append(']');
    } else if (value instanceof Record fields) {
      addRecord(fields);
    } else {
      text.append(value);
    }
  }

  private void addRecord(Record fields) {
    text.append('{');
    String separator = "";
    if (fields instanceof Block) {
      text.append("\"kind\":");
      quote(fields.getClass().getSimpleName().toLowerCase(Locale.ROOT));
      separator = ",";
    }
    for (java.lang.reflect.RecordComponent component : fields.getClass().getRecordComponents()) {
      text.append(separator).append('"').append(component.getName()).append("\":");
      try {
        add(component.getAccessor().invoke(fields));
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("cannot read " + component, e);
      }
      separator = ",";
    }
    text.append('}');
  }

  private void quote(String string) {
    text.append('"');
    for (int i = 0; i < string.length(); i++) {
      char c = string.charAt(i);
      if (c == '"' || c == '\\') {
        text.append('\\').append(c);
      } else if (c < ' ' || c == '<' || c == '&' || c > '~') {
        text.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        text.append(c);
      }
    }
    text.append('"');
  }
}
