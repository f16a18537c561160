package org.robustmo.experiments.study;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.robustmo.experiments.yaml.Yaml;
import org.robustmo.internal.text.Choices;

/**
 * The keys that change how results are shown, and no run.
 *
 * @param control the label of the algorithm that the others are compared with
 * @param showsMeans whether the terminal's comparison table has means, not medians
 * @param targetLevels the shares of the best hypervolume that runs are timed to
 */
public record Presentation(
    Optional<String> control, boolean showsMeans, List<Double> targetLevels) {
  private static final String CONTROL = "control";
  private static final String TABLE = "table";
  private static final String LEVELS = "target-levels";
  static final List<String> KEYS = List.of(CONTROL, TABLE, LEVELS);

  private static final List<Double> DEFAULT_LEVELS = List.of(0.9, 0.95, 0.99);
  private static final int MOST_LEVELS = 10;

  static Presentation read(Yaml study, List<StudyAlgorithm> algorithms) {
    List<String> labels = algorithms.stream().map(StudyAlgorithm::label).toList();
    return new Presentation(
        study.find(CONTROL).map(value -> among(value, "label", labels)),
        study
            .find(TABLE)
            .map(
                value -> among(value, "value of 'table'", List.of("median", "mean")).equals("mean"))
            .orElse(false),
        study.find(LEVELS).map(Presentation::levels).orElse(DEFAULT_LEVELS));
  }

  private static String among(Yaml value, String kind, List<String> choices) {
    return value.as(
        text ->
            choices.stream()
                .filter(text::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> Choices.unknown(kind, text, choices)));
  }

  private static List<Double> levels(Yaml value) {
    List<Double> levels = Arrays.stream(value.numbers()).distinct().boxed().toList();
    if (levels.isEmpty()
        || levels.size() > MOST_LEVELS
        || levels.stream().anyMatch(level -> level <= 0 || level > 1)) {
      throw value.error(
          "'"
              + LEVELS
              + "' needs 1 to "
              + MOST_LEVELS
              + " shares above 0 and up to 1, as in [0.9, 0.99]");
    }
    return levels;
  }

  void save(Map<String, Object> keys) {
    control.ifPresent(label -> keys.put(CONTROL, label));
    if (showsMeans) {
      keys.put(TABLE, "mean");
    }
    if (!targetLevels.equals(DEFAULT_LEVELS)) {
      keys.put(LEVELS, targetLevels);
    }
  }
}
