package org.robustmo.experiments.table;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.robustmo.internal.table.Row;

/**
 * Numbers the designs and scenarios of an outcome table from 0, in the order of their first rows.
 */
final class RowKeys {
  /** A design is known by its set and its name. */
  record Design(String set, String name) {}

  private final int set;
  private final int design;
  private final int scenario;
  private final Map<Design, Integer> designs = new LinkedHashMap<>();
  private final Map<String, Integer> scenarios = new LinkedHashMap<>();
  private int[] rowsOfDesign = new int[16];

  /** Each column is −1 if the table lacks it. Without designs' names, each row is a design. */
  RowKeys(int set, int design, int scenario) {
    this.set = set;
    this.design = design;
    this.scenario = scenario;
  }

  int design(Row row) {
    var key =
        new Design(
            set < 0 ? Designs.ONLY_SET : name(row, set),
            design < 0 ? Designs.name(designs.size()) : name(row, design));
    int number = designs.computeIfAbsent(key, unused -> designs.size());
    Designs.requireWithinLimit(designs.size());
    return number;
  }

  /** Call it once for each row. Without their names, scenarios match by order. */
  int scenario(Row row, int ofDesign) {
    if (scenario >= 0) {
      return scenarios.computeIfAbsent(name(row, scenario), unused -> scenarios.size());
    }
    if (ofDesign == rowsOfDesign.length) {
      rowsOfDesign = Arrays.copyOf(rowsOfDesign, 2 * ofDesign);
    }
    return rowsOfDesign[ofDesign]++;
  }

  /** An accent may be stored with its letter or apart from it, and looks the same. */
  private static String name(Row row, int column) {
    return Normalizer.normalize(row.text(column), Normalizer.Form.NFC);
  }

  List<Design> designs() {
    return List.copyOf(designs.keySet());
  }

  /** The scenarios' names, or nothing if they have none. */
  List<String> scenarios() {
    return List.copyOf(scenarios.keySet());
  }
}
