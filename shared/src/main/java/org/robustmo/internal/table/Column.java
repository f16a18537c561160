package org.robustmo.internal.table;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a table's first rows show of one column.
 *
 * @param position counts from 0
 * @param name is empty if the column has none
 * @param cells one for each of those rows
 */
public record Column(int position, String name, List<String> cells) {
  private static final double LARGEST_USUAL_WEIGHT = 10;
  private static final Pattern REMARK =
      Pattern.compile(
          "(?i)(notes?|remarks?|comments?|descriptions?|labels?|names?|status|source|algorithm|method)");
  private static final Pattern IDENTIFIER =
      Pattern.compile(
          "(?i)(.*[ _.-])?(date|datetime|timestamp|id|seed)|solution|individual|index|idx|no\\.?|nr\\.?|#|row");
  private static final Pattern SERIAL =
      Pattern.compile(
          "(?i)number|run|trial|trial_index|sample|case|replicate|replication|rep|realisation|realization|sow");
  private static final Pattern COUNTER =
      Pattern.compile(
          "(?i)time|year|month|week|day|period|step|iteration|generation|rank|n|i|t|" + SERIAL);
  private static final Pattern PROBABILITY =
      Pattern.compile(
          "(?i)weights?|probabilit(y|ies)|probs?|pr?|w|likelihood|frequency|freq|chance");
  private static final Pattern COMPACT_DATE =
      Pattern.compile("(19|20|21)\\d\\d(0[1-9]|1[0-2])([0-3]\\d)?");

  /** Its name or, without one, its place. */
  public String title() {
    return Table.isUnnamed(name) ? "column " + (position + 1) : name;
  }

  private Stream<String> filled() {
    return cells.stream().filter(cell -> !cell.isEmpty());
  }

  /** Whether every cell is empty. */
  public boolean isEmpty() {
    return filled().findAny().isEmpty();
  }

  /** Whether every cell is empty, or says that its value is not available. */
  public boolean isBlank() {
    return filled().allMatch(Cells::isNotAvailable);
  }

  /** Whether it has a number. A column of remarks does not count because one remark is a number. */
  public boolean holdsNumbers() {
    return isRemark(name)
        ? !cells.isEmpty() && cells.stream().allMatch(DecimalMark::isNumber)
        : filled().anyMatch(DecimalMark::isNumber);
  }

  /** Whether it has numbers or was meant to, as a column of percentages or of errors was. */
  public boolean resemblesNumbers() {
    return holdsNumbers()
        || (!isEmpty()
            && !isRemark(name)
            && filled().allMatch(cell -> Cells.standsForNumber(cell) || Cells.isQuantity(cell)));
  }

  /** Whether it holds words such as True and False, and else only ones and zeros. */
  public boolean holdsTruthValues() {
    return filled().anyMatch(cell -> Cells.truth(cell).isPresent())
        && filled()
            .allMatch(cell -> Cells.truthOrBit(cell).isPresent() || Cells.isNotAvailable(cell));
  }

  /** Whether any two of its cells are the same. */
  public boolean repeats() {
    return filled().distinct().count() < filled().count();
  }

  /** Whether its name shows that it tells the rows apart, and measures nothing. */
  public boolean isIdentifier() {
    return IDENTIFIER.matcher(name).matches()
        ? !name.matches("(?i).+date") && Arrays.stream(numbers()).allMatch(value -> value % 1 == 0)
        : SERIAL.matcher(name).matches() && looksLikeIndex(2);
  }

  /** Whether it holds text and no number. */
  public boolean holdsText() {
    return !isEmpty() && !holdsNumbers();
  }

  /** Whether its name or its dates show that it only describes the rows. */
  public boolean isDescriptive() {
    return !holdsNumbers()
        && (Table.isUnnamed(name)
            || isRemark(name)
            || IDENTIFIER.matcher(name).matches()
            || (!isEmpty() && filled().allMatch(Cells::isDate)));
  }

  /** Whether its name and its values suggest that it says where each design comes from. */
  public boolean couldNameSets() {
    return name.matches("(?i)source|method|label|name") && filled().distinct().count() > 1;
  }

  static boolean isRemark(String name) {
    return REMARK.matcher(name).matches();
  }

  /**
   * Whether its numbers look like dates, or number the rows.
   *
   * @param fewestRows how many rows of a first column must count up, if its name gives no hint
   */
  public boolean looksLikeIndex(int fewestRows) {
    double[] values = numbers();
    if (IDENTIFIER.matcher(name).matches()) {
      return true;
    }
    if (values.length < 2 || Arrays.stream(values).anyMatch(value -> value % 1 != 0)) {
      return false;
    }
    double step = values[1] - values[0];
    boolean even =
        IntStream.range(1, values.length).allMatch(i -> values[i] - values[i - 1] == step);
    boolean rising =
        IntStream.range(1, values.length).allMatch(i -> values[i] >= values[i - 1])
            && (values.length > 3 || !name.matches("(?i)time|period"));
    DoubleSummaryStatistics distinct = Arrays.stream(values).distinct().summaryStatistics();
    boolean gapless =
        distinct.getCount() > 1 && distinct.getMax() - distinct.getMin() == distinct.getCount() - 1;
    boolean years = values[0] >= 1900 && values[0] <= 2200;
    boolean serialDates = values[0] >= 20_000 && values[0] <= 80_000 && (step == 1 || step == 7);
    boolean counts = even && step == 1;
    if (COUNTER.matcher(name).matches()) {
      return counts || (name.length() > 1 && (rising || gapless));
    }
    return filled().allMatch(COMPACT_DATE.asMatchPredicate())
        || (even && serialDates)
        || (counts && values.length >= fewestRows && (years || (position == 0 && values[0] <= 1)));
  }

  /** Whether its numbers start at 1, and each is the one before or the next, as sets' are. */
  public boolean looksLikeSetNumbers() {
    double[] values = numbers();
    return values.length > 3
        && values[0] == 1
        && repeats()
        && IntStream.range(1, values.length)
            .allMatch(i -> values[i] == values[i - 1] || values[i] == values[i - 1] + 1);
  }

  /** Whether its name and its sum suggest that it holds the rows' probabilities. */
  public boolean looksLikeWeights() {
    return PROBABILITY.matcher(name).matches()
        && Arrays.stream(numbers()).allMatch(value -> value >= 0)
        && (Table.key(name).startsWith("prob") || isWhole(Arrays.stream(numbers()).sum()));
  }

  /** Whether its numbers are larger than weights usually are, and are no percentages. */
  public boolean looksLikeMeasurements() {
    DoubleSummaryStatistics values = Arrays.stream(numbers()).summaryStatistics();
    return values.getMax() > LARGEST_USUAL_WEIGHT && !isWhole(values.getSum());
  }

  /** Whether this is, but for rounding, the sum of probabilities or of percentages. */
  public static boolean isWhole(double sum) {
    return Math.abs(sum - 1) <= 0.02 || Math.abs(sum - 100) <= 2;
  }

  private double[] numbers() {
    return filled()
        .mapToDouble(
            cell ->
                (DecimalMark.COMMA.occursIn(cell) ? DecimalMark.COMMA : DecimalMark.POINT)
                    .read(cell))
        .filter(Double::isFinite)
        .toArray();
  }
}
