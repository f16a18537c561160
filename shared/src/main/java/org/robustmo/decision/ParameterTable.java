package org.robustmo.decision;

import java.util.Arrays;
import java.util.List;
import org.robustmo.internal.math.Order;
import org.robustmo.internal.text.Labels;
import org.robustmo.scenario.Probabilities;
import org.robustmo.scenario.Scenarios;
import org.robustmo.scenario.Uncertainty;

/**
 * The uncertain parameters' values, as the explanations read them.
 *
 * @param values by parameter and scenario
 * @param ascending for each parameter, the scenarios in rising order of its value
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never handed out.
record ParameterTable(
    List<String> names,
    List<List<String>> labels,
    double[][] values,
    int[][] ascending,
    Probabilities probabilities) {
  static ParameterTable of(
      Uncertainty uncertainty, Scenarios scenarios, Probabilities probabilities) {
    double[][] values = new double[scenarios.parameterCount()][scenarios.size()];
    List<List<String>> labels = uncertainty.labels();
    for (int n = 0; n < scenarios.size(); n++) {
      double[] row = scenarios.get(n);
      for (int d = 0; d < row.length; d++) {
        values[d][n] = row[d] + 0.0;
        if (!labels.get(d).isEmpty()) {
          var unused = Labels.format(uncertainty.names().get(d), labels.get(d), row[d]);
        }
      }
    }
    int[][] ascending =
        Arrays.stream(values)
            .map(column -> Order.ascending(column.length, n -> column[n]))
            .toArray(int[][]::new);
    return new ParameterTable(uncertainty.names(), labels, values, ascending, probabilities);
  }

  int count() {
    return values.length;
  }

  int size() {
    return probabilities.size();
  }

  boolean isCategorical(int parameter) {
    return !labels.get(parameter).isEmpty();
  }
}
