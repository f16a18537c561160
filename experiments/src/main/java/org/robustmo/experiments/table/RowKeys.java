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

  private final SetColumns sets;
  private final int design;
  private final int scenario;
  private final boolean rowsAreDesigns;
  private final Map<Design, Integer> designs = new LinkedHashMap<>();
  private final Map<String, Integer> scenarios = new LinkedHashMap<>();
  private int[] rowsOfDesign = new int[16];

  /** Each column is −1 if the table lacks it. Without their names, a design is a row or a set. */
  RowKeys(SetColumns sets, int design, int scenario, boolean rowsAreDesigns) {
    this.sets = sets;
    this.rowsAreDesigns = rowsAreDesigns;
    this.design = design;
    this.scenario = scenario;
  }

  int design(Row row) {
    var key =
        new Design(
            composed(sets.of(row)),
            design < 0
                ? Designs.name(rowsAreDesigns ? designs.size() : 0)
                : composed(row.text(design)));
    int number = designs.computeIfAbsent(key, unused -> designs.size());
    Designs.requireWithinLimit(designs.size());
    return number;
  }

  /** Call it once for each row. Without their names, scenarios match by order. */
  int scenario(Row row, int ofDesign) {
    if (scenario >= 0) {
      return scenarios.computeIfAbsent(composed(row.text(scenario)), unused -> scenarios.size());
    }
    if (ofDesign == rowsOfDesign.length) {
      rowsOfDesign = Arrays.copyOf(rowsOfDesign, 2 * ofDesign);
    }
    return rowsOfDesign[ofDesign]++;
  }

  /** An accent may be stored with its letter or apart from it, and looks the same. */
  private static String composed(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  List<Design> designs() {
    return List.copyOf(designs.keySet());
  }

  /** The scenarios' names, or nothing if they have none. */
  List<String> scenarios() {
    return List.copyOf(scenarios.keySet());
  }
}
