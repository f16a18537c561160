package org.robustmo.experiments.external;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.robustmo.experiments.spec.Argument;
import org.robustmo.experiments.yaml.JsonText;
import org.robustmo.experiments.yaml.Label;

/**
 * A single value, as a template gets it.
 *
 * @param text what is written if no format is stated
 */
record TemplateValue(String text, Optional<BigDecimal> number) {
  /** A real number always has a decimal point, and an integer never, as in the JSON protocol. */
  static TemplateValue of(Argument argument, double value) {
    if (argument.labels().isEmpty()) {
      return ofConstant(argument.integer() ? (Object) (long) value : (Object) value);
    }
    if (!argument.listed()) {
      return of(argument.labels().get((int) value));
    }
    return argument.labels().stream()
        .filter(label -> Double.parseDouble(label.json()) == value)
        .findFirst()
        .map(TemplateValue::of)
        .orElseGet(() -> ofConstant(value));
  }

  static TemplateValue of(Label label) {
    return new TemplateValue(
        label.text(),
        label.type() == Label.Type.NUMBER
            ? Optional.of(new BigDecimal(Double.parseDouble(label.json())))
            : Optional.empty());
  }

  static TemplateValue ofConstant(@Nullable Object value) {
    if (value instanceof Double real && Double.isFinite(real)) {
      return new TemplateValue(JsonText.of(real), Optional.of(new BigDecimal(real)));
    }
    boolean isWhole = value instanceof Number && !(value instanceof Double);
    String text = String.valueOf(value);
    return new TemplateValue(text, isWhole ? Optional.of(new BigDecimal(text)) : Optional.empty());
  }
}
