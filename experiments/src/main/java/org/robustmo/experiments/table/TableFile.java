package org.robustmo.experiments.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.table.DecimalMark;
import org.robustmo.internal.table.Row;
import org.robustmo.internal.table.Table;
import org.robustmo.internal.table.TextSource;
import org.robustmo.internal.text.Notes;

/**
 * A file that holds a table, as text or in a workbook. {@code FILE#SHEET} names one sheet.
 *
 * @param sheet the sheet's name, if one was given
 * @param decimalMark that of its numbers, if the user has stated it
 */
public record TableFile(Path path, @Nullable String sheet, @Nullable DecimalMark decimalMark) {
  private static final byte[] ZIP = {'P', 'K', 3, 4};

  /** Splits off the name of a sheet, unless a file has the whole name. */
  public static TableFile of(Path path, @Nullable DecimalMark decimalMark) {
    String text = path.toString();
    if (!Files.exists(path)) {
      for (int hash = text.indexOf('#'); hash >= 0; hash = text.indexOf('#', hash + 1)) {
        Path workbook = Path.of(text.substring(0, hash));
        if (isZip(workbook)) {
          return new TableFile(workbook, text.substring(hash + 1), decimalMark);
        }
      }
    }
    return new TableFile(path, null, decimalMark);
  }

  /**
   * Reads the text, or the one sheet that the reader accepts.
   *
   * @param reader takes the text, and where to send its notes
   */
  public <T> T read(Notes notes, BiFunction<TextSource, Notes, T> reader) {
    return read(notes, reader, result -> true);
  }

  /** The same, but where the reader accepts several sheets, those that pass this test go first. */
  public <T> T read(Notes notes, BiFunction<TextSource, Notes, T> reader, Predicate<T> preferred) {
    if (!isZip(path)) {
      return reader.apply(TextSource.of(path, decimalMark), notes);
    }
    List<TextSource> sheets = Workbook.sheets(path, sheet);
    if (sheets.size() == 1) {
      return reader.apply(sheets.get(0), notes);
    }
    List<TextSource> best = new ArrayList<>();
    List<TextSource> others = new ArrayList<>();
    List<String> faults = new ArrayList<>();
    for (TextSource each : sheets) {
      try {
        (preferred.test(reader.apply(each, Notes.NONE)) ? best : others).add(each);
      } catch (InvalidInputException e) {
        faults.add(String.valueOf(e.getMessage()));
      }
    }
    List<TextSource> fitting = best.isEmpty() ? others : best;
    Check.that(!fitting.isEmpty(), "no sheet holds the table. %s", String.join(". ", faults));
    Check.that(
        fitting.size() == 1,
        "several sheets could hold the table. Name one of: %s",
        fitting.stream().map(TextSource::name).collect(Collectors.joining(", ")));
    notes.assume("reading " + fitting.get(0).name() + ", the only sheet that fits");
    return reader.apply(fitting.get(0), notes);
  }

  /**
   * Whether releases up to 0.2.0 read more from this table: a row of statistics other than a total,
   * or the partial results of a trial. Their runs then differ from today's.
   *
   * @param results the columns of results that are read, if any are
   */
  public boolean wasMisread(List<String> inputs, List<String> results) {
    List<String> names = Stream.concat(inputs.stream(), results.stream()).toList();
    try {
      Table whole =
          read(
              Notes.NONE,
              (text, to) -> Table.of(text, header -> Table.has(header, names), names.size(), to),
              table -> Table.has(table.header(), names));
      int[] columns = names.stream().mapToInt(whole::find).filter(i -> i >= 0).toArray();
      Predicate<Row> isFull = row -> Arrays.stream(columns).noneMatch(row::isAbsent);
      return count(whole, isFull.and(row -> !isTotal(row)))
          > count(
              whole.withValues(names), isFull.and(row -> results.isEmpty() || row.isFinished()));
    } catch (InvalidInputException e) {
      return false; // It is a framework's own file, or one that they refused.
    }
  }

  private static int count(Table table, Predicate<Row> test) {
    int[] count = {0};
    table.preview(row -> count[0] += test.test(row) ? 1 : 0);
    return count[0];
  }

  private static boolean isTotal(Row row) {
    int label = row.isEmpty(0) ? 1 : 0;
    return !row.isEmpty(label) && row.text(label).matches("(?i)((grand |sub-?)?totals?|sum):?");
  }

  private static boolean isZip(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(in.readNBytes(ZIP.length), ZIP);
    } catch (IOException e) {
      return false; // Reading it as text gives the error.
    }
  }
}
