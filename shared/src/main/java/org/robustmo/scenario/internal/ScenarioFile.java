package org.robustmo.scenario.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.math.Vectors;
import org.robustmo.internal.table.Column;
import org.robustmo.internal.table.Table;
import org.robustmo.internal.table.TextSource;
import org.robustmo.internal.text.Excerpt;
import org.robustmo.internal.text.Notes;
import org.robustmo.internal.text.Numbers;
import org.robustmo.scenario.Correlation;
import org.robustmo.scenario.Sampling;
import org.robustmo.scenario.Scenarios;
import org.robustmo.scenario.Uncertainty;

/**
 * How to read a table of scenarios.
 *
 * @param asColumns whether each scenario is a column, and each parameter a row
 * @param header whether a first row of numbers is a header; if empty, one that counts up is
 * @param alternatives the names of the other weights that {@code worst-of} needs
 */
public record ScenarioFile(boolean asColumns, Optional<Boolean> header, List<String> alternatives) {
  /** One scenario per row, and no other weights. */
  public static final ScenarioFile PLAIN = new ScenarioFile(false, Optional.empty(), List.of());

  /** How the name of a parameter that {@code Noise} adds begins. */
  public static final String NOISE = "noise on ";

  /**
   * The names of all the parameters that the file holds. Unnamed ones are u1, u2 and so on.
   *
   * @param notes is told of them, and of any that look like something else
   */
  public List<String> parameters(TextSource source, Notes notes) {
    return ScenarioGrid.open(source, this, List.of(), Notes.NONE)
        .parameters(notes.about(source.name()));
  }

  /**
   * The parameters whose columns hold truth values, by the {@linkplain Table#key keys} of their
   * names, each with the probability that it is true.
   */
  public Map<String, Double> truthValues(TextSource source) {
    ScenarioGrid grid = ScenarioGrid.open(source, this, List.of(), Notes.NONE);
    List<String> names =
        grid.series().stream()
            .filter(column -> column.holdsTruthValues() && !column.name().isEmpty())
            .map(Column::name)
            .toList();
    if (names.isEmpty()) {
      return Map.of();
    }
    ScenarioGrid.Values values = grid.read(names, Collections.nCopies(names.size(), List.of()));
    double total = Arrays.stream(values.weights()).sum();
    Map<String, Double> chances = new HashMap<>();
    for (int d = 0; d < names.size(); d++) {
      double mass = Vectors.dot(values.weights(), values.parameters().get(d));
      chances.put(Table.key(names.get(d)), mass / total);
    }
    return chances;
  }

  /**
   * Reads the scenarios. Noise that the file does not hold is drawn, once for each scenario. Only
   * such noise may be correlated.
   *
   * @param notes is told of whatever is skipped or guessed
   */
  public Scenarios read(TextSource source, Uncertainty uncertainty, Notes notes) {
    return read(source, uncertainty, false, notes);
  }

  /**
   * The same, for scenarios that may be for scoring only.
   *
   * @param onlyScores whether they are. The file may then hold all the parameters of a correlation,
   *     as measurements would
   */
  public Scenarios read(
      TextSource source, Uncertainty uncertainty, boolean onlyScores, Notes notes) {
    List<String> names = uncertainty.names();
    Check.that(
        !names.isEmpty(), "there are no uncertain parameters to read from %s", source.name());
    List<String> own = names.stream().filter(name -> !name.startsWith(NOISE)).toList();
    ScenarioGrid grid = ScenarioGrid.open(source, this, own.isEmpty() ? names : own, notes);
    List<List<String>> labels = uncertainty.labels();
    Check.that(
        !asColumns || labels.stream().allMatch(List::isEmpty),
        "with a categorical parameter, each scenario must be a row of %s",
        source.name());
    IntStream numeric = IntStream.range(0, names.size()).filter(d -> labels.get(d).isEmpty());
    boolean holdsNoise = own.isEmpty() || grid.names(numeric.mapToObj(names::get).toList());
    int[] places =
        IntStream.range(0, names.size())
            .filter(d -> holdsNoise || !names.get(d).startsWith(NOISE))
            .toArray();
    List<String> given = Arrays.stream(places).mapToObj(names::get).toList();
    for (Correlation each : uncertainty.correlations()) {
      List<String> held = each.between().stream().filter(given::contains).toList();
      if (!held.isEmpty()) {
        String fact = source.name() + " gives the values of " + Excerpt.of(held);
        Check.that(
            onlyScores && held.equals(each.between()),
            "%s, so the correlation between %s cannot be imposed. Only values that are drawn can be correlated",
            fact,
            Excerpt.of(each.between()));
        notes.assume(fact + ", which are used as they are, whatever their stated correlation");
      }
    }
    ScenarioGrid.Values values =
        grid.read(given, Arrays.stream(places).mapToObj(labels::get).toList());

    double[] weights = values.weights();
    requireWeights(source, "weight", weights);
    int[] possible = IntStream.range(0, weights.length).filter(n -> weights[n] > 0).toArray();
    if (possible.length < weights.length) {
      int zeros = weights.length - possible.length;
      notes.assume(source.name() + ": scenarios of weight 0 are left out (" + zeros + ")");
    }
    double[][] rows = complete(values.parameters(), given, uncertainty);
    Scenarios scenarios = labelled(source, Scenarios.of(rows, weights), values.labels(), possible);
    for (int i = 0; i < alternatives.size(); i++) {
      double[] all = values.alternatives().get(i);
      double[] kept = Arrays.stream(possible).mapToDouble(n -> all[n]).toArray();
      requireWeights(source, alternatives.get(i), kept);
      scenarios = scenarios.withAlternative(alternatives.get(i), kept);
    }
    return scenarios;
  }

  private static void requireWeights(TextSource source, String name, double[] weights) {
    for (int n = 0; n < weights.length; n++) {
      if (weights[n] < 0) {
        throw new InvalidInputException(
            "%s: the %s of scenario %s must be 0 or more, but is %s"
                .formatted(source.name(), name, n + 1, Numbers.exact(weights[n])));
      }
    }
    boolean anyPositive = Arrays.stream(weights).anyMatch(weight -> weight > 0);
    Check.that(anyPositive, "%s: every %s is 0", source.name(), name);
  }

  /** Rows for all the parameters, from a column for each of the given ones. */
  private static double[][] complete(
      List<double[]> columns, List<String> given, Uncertainty uncertainty) {
    int size = columns.get(0).length;
    var isGiven = new HashSet<>(given);
    List<String> names = uncertainty.names();
    List<String> missing = names.stream().filter(name -> !isGiven.contains(name)).toList();
    // The seed comes from the values, so that search and holdout files get different noise.
    Sampling sampling = Sampling.latinHypercube(size).withSeed(Arrays.hashCode(columns.get(0)));
    Scenarios drawn = uncertainty.only(missing).draw(sampling);
    double[][] rows = new double[size][names.size()];
    for (int d = 0, column = 0; d < names.size(); d++) {
      boolean inFile = isGiven.contains(names.get(d));
      for (int n = 0; n < size; n++) {
        rows[n][d] = inFile ? columns.get(column)[n] : drawn.get(n)[d - column];
      }
      column += inFile ? 1 : 0;
    }
    return rows;
  }

  /** A scenario's number is its label if all labels are whole numbers, and else its position. */
  private static Scenarios labelled(
      TextSource source, Scenarios scenarios, List<String> labels, int[] kept) {
    int[] positions = Arrays.stream(kept).map(n -> n + 1).toArray();
    if (labels.isEmpty()) {
      return scenarios.withNumbers(positions);
    }
    var seen = new HashSet<String>();
    List<String> names = new ArrayList<>();
    for (int n : kept) {
      String label = labels.get(n);
      Check.that(seen.add(label), "%s has the scenario '%s' twice", source.name(), label);
      names.add(label);
    }
    double[] numbers = names.stream().mapToDouble(Numbers::parseOrNaN).toArray();
    boolean whole = Arrays.stream(numbers).allMatch(number -> number == (int) number);
    return scenarios
        .withNumbers(whole ? Arrays.stream(numbers).mapToInt(n -> (int) n).toArray() : positions)
        .withNames(names);
  }
}
