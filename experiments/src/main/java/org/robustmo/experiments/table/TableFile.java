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
import org.jspecify.annotations.Nullable;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.table.DecimalMark;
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
      TextSource text = TextSource.of(path);
      return reader.apply(decimalMark == null ? text : text.withDecimalMark(decimalMark), notes);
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
