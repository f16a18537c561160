package org.robustmo.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.robustmo.internal.table.Statistic.Kind;
import org.robustmo.internal.table.StatisticRows.Label;

/**
 * Checks a row against the groups of rows that it could sum up: those with the same names in their
 * other cells, such as one design's, and those just above it.
 */
final class RowGroups {
  private static final Pattern KEY = Pattern.compile("(?i)design|scenario|set|policy");
  private static final Pattern WEIGHT = Pattern.compile("(?i)weights?|prob(ability|abilities)?");
  private static final Pattern DECIMALS = Pattern.compile("[.,](\\d+)\\D*$");

  /** Rounding may explain this share of the range of a group's values, and no more. */
  private static final double MOST_ROUNDING = 0.05;

  /** How far numbers bear a label out. A constant column, say, shows nothing. */
  private enum Evidence {
    AGAINST,
    NONE,
    FOR
  }

  /** Its texts are empty for numbers, unless they name things or the row has a label. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Entry(int row, String[] texts, double[] numbers, List<Label> labels) {}

  private final ToDoubleFunction<String> number;
  private final boolean transposed;
  private final boolean[] isKey;
  private final boolean firstIsIndex;
  private final int weight;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<String, String> texts = new HashMap<>();

  /** The rows that are data while one label is judged. */
  private List<Entry> data = List.of();

  /** Those rows by their texts in some columns. */
  private final Map<List<Integer>, Map<List<String>, List<Entry>>> byKeys = new HashMap<>();

  RowGroups(List<Column> columns, ToDoubleFunction<String> number, boolean transposed) {
    this.number = number;
    this.transposed = transposed;
    isKey = new boolean[columns.size()];
    firstIsIndex = Table.isUnnamed(columns.get(0).name());
    for (Column column : columns) {
      isKey[column.position()] = KEY.matcher(column.name()).matches() || column.isIdentifier();
    }
    weight =
        columns.stream()
            .filter(column -> WEIGHT.matcher(column.name()).matches())
            .mapToInt(Column::position)
            .findFirst()
            .orElse(-1);
  }

  void add(List<String> cells, List<Label> labels) {
    var entry =
        new Entry(entries.size(), new String[isKey.length], new double[isKey.length], labels);
    for (int i = 0; i < isKey.length; i++) {
      String cell = i < cells.size() && !Cells.isNotAvailable(cells.get(i)) ? cells.get(i) : "";
      entry.numbers[i] = cell.isEmpty() ? Double.NaN : number.applyAsDouble(cell);
      boolean kept = isKey[i] || Double.isNaN(entry.numbers[i]) || !labels.isEmpty();
      entry.texts[i] = kept ? texts.computeIfAbsent(cell, same -> same) : "";
    }
    entries.add(entry);
  }

  List<Entry> entries() {
    return entries;
  }

  /** Whether these rows, which have this label, hold its statistic of the rows without labels. */
  boolean hold(Label label, List<Entry> rows, Set<Label> labels) {
    if (transposed && !label.statistic().alone()) {
      return false;
    }
    data = entries.stream().filter(each -> Collections.disjoint(labels, each.labels)).toList();
    byKeys.clear();
    List<Statistic> meanings = label.statistic().meanings();
    boolean shown = false;
    for (Entry entry : rows) {
      // Where two margins cross, it is not clear which statistic is taken first.
      if (entry.labels.stream().filter(labels::contains).count() > 1) {
        continue;
      }
      Evidence found =
          groups(entry)
              .filter(group -> !group.isEmpty())
              .flatMap(group -> meanings.stream().map(each -> evidence(entry, each, group)))
              .filter(evidence -> evidence != Evidence.AGAINST)
              .findFirst()
              .orElse(Evidence.AGAINST);
      if (found == Evidence.AGAINST) {
        return false;
      }
      shown |= found == Evidence.FOR;
    }
    return shown;
  }

  private Stream<List<Entry>> groups(Entry entry) {
    List<Integer> keys =
        IntStream.range(0, isKey.length)
            .filter(i -> !entry.texts[i].isEmpty() && (isKey[i] || Double.isNaN(entry.numbers[i])))
            .boxed()
            .filter(i -> !sameIn(List.of(i), entry).isEmpty())
            .toList();
    List<Integer> words = keys.stream().filter(i -> Double.isNaN(entry.numbers[i])).toList();
    return Stream.<Supplier<List<Entry>>>of(
            () -> keys.isEmpty() ? List.of() : sameIn(keys, entry),
            () -> justAbove(entry, sameIn(words, entry)),
            () -> sameIn(words, entry))
        .map(Supplier::get);
  }

  private List<Entry> sameIn(List<Integer> columns, Entry entry) {
    return byKeys
        .computeIfAbsent(
            columns,
            unused -> data.stream().collect(Collectors.groupingBy(each -> textsOf(each, columns))))
        .getOrDefault(textsOf(entry, columns), List.of());
  }

  private static List<String> textsOf(Entry entry, List<Integer> columns) {
    return columns.stream().map(i -> entry.texts[i]).toList();
  }

  /** The last unbroken run of these rows above the entry. */
  private static List<Entry> justAbove(Entry entry, List<Entry> rows) {
    int end = -1 - Collections.binarySearch(rows, entry, (a, b) -> Integer.compare(a.row, b.row));
    int start = Math.max(0, end - 1);
    while (start > 0 && rows.get(start - 1).row == rows.get(start).row - 1) {
      start--;
    }
    return rows.subList(start, end);
  }

  private Evidence evidence(Entry entry, Statistic statistic, List<Entry> group) {
    boolean isSum = statistic.kind() == Kind.SUM;
    double mass = weight < 0 ? Double.NaN : StatUtils.sum(values(group, weight));
    if (weight >= 0
        && !isSum
        && !Column.isWhole(mass)
        && Column.isWhole(mass + entry.numbers[weight])) {
      return Evidence.AGAINST;
    }
    boolean anyFits = false;
    boolean allFit = true;
    boolean midway = true;
    for (int i = 0; i < isKey.length; i++) {
      double value = entry.numbers[i];
      double[] values = Double.isNaN(value) ? new double[0] : values(group, i);
      if (values.length == 0 || isKey[i] || (i == weight && !isSum && isTotalWeight(value, mass))) {
        continue;
      }
      double least = StatUtils.min(values);
      double range = StatUtils.max(values) - least;
      double slack =
          Math.max(
              Math.abs(value) * (isSum ? 1e-3 : 1e-6),
              Math.min(rounding(entry.texts[i], value), MOST_ROUNDING * range));
      boolean fits =
          DoubleStream.concat(
                  statistic.of(values),
                  statistic.kind() == Kind.MEAN ? weightedMean(group, i) : DoubleStream.empty())
              .anyMatch(expected -> Math.abs(value - expected) <= slack);
      boolean repeats = range == 0 && Math.abs(value - least) <= slack;
      anyFits |= fits && (isSum ? value != 0 : !repeats);
      allFit &= fits || repeats || (i == 0 && firstIsIndex);
      midway &= !fits || Math.abs(value - least - range / 2) <= slack;
    }
    boolean amid = group.get(0).row < entry.row && entry.row < group.get(group.size() - 1).row;
    // A row of totals often has a mean or a ratio in some of its cells.
    boolean enough = allFit || (anyFits && isSum && statistic.alone() && !transposed);
    return !enough || (amid && midway) ? Evidence.AGAINST : anyFits ? Evidence.FOR : Evidence.NONE;
  }

  private static boolean isTotalWeight(double value, double mass) {
    return Column.isWhole(mass) && Math.abs(value / mass - 1) < 0.02;
  }

  private static double[] values(List<Entry> group, int column) {
    return group.stream()
        .mapToDouble(each -> each.numbers[column])
        .filter(Double::isFinite)
        .toArray();
  }

  private DoubleStream weightedMean(List<Entry> group, int column) {
    return weight < 0
        ? DoubleStream.empty()
        : DoubleStream.of(
            group.stream().mapToDouble(each -> each.numbers[weight] * each.numbers[column]).sum()
                / Arrays.stream(values(group, weight)).sum());
  }

  /** How far a number may be out if it, and those that it comes from, were saved as shown. */
  private static double rounding(String cell, double value) {
    Matcher decimals = DECIMALS.matcher(cell);
    return decimals.find()
        ? Math.pow(10, -decimals.group(1).length())
        : cell.matches("(?i).*e[+-]?\\d+") ? Math.abs(value) / 100 : 0.5;
  }
}
