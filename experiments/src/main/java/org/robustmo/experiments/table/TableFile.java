package org.robustmo.experiments.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.table.TextSource;

/**
 * A file that holds a table, as text or in a workbook. {@code FILE#SHEET} names one sheet.
 *
 * @param sheet the sheet's name, if one was given
 */
public record TableFile(Path path, @Nullable String sheet) {
  private static final byte[] ZIP = {'P', 'K', 3, 4};

  /** Splits off the name of a sheet, unless a file has the whole name. */
  public static TableFile of(Path path) {
    String text = path.toString();
    if (!Files.exists(path)) {
      for (int hash = text.indexOf('#'); hash >= 0; hash = text.indexOf('#', hash + 1)) {
        Path workbook = Path.of(text.substring(0, hash));
        if (isZip(workbook)) {
          return new TableFile(workbook, text.substring(hash + 1));
        }
      }
    }
    return new TableFile(path, null);
  }

  /**
   * Reads the text, or the one sheet that the reader accepts.
   *
   * @param reader takes the text, and where to send its notes
   */
  public <T> T read(Consumer<String> notes, BiFunction<TextSource, Consumer<String>, T> reader) {
    List<TextSource> sheets =
        isZip(path) ? Workbook.sheets(path, sheet) : List.of(TextSource.of(path));
    if (sheets.size() == 1) {
      return reader.apply(sheets.get(0), notes);
    }
    List<TextSource> fitting = new ArrayList<>();
    List<String> faults = new ArrayList<>();
    for (TextSource each : sheets) {
      try {
        var unused = reader.apply(each, note -> {});
        fitting.add(each);
      } catch (InvalidInputException e) {
        faults.add(String.valueOf(e.getMessage()));
      }
    }
    Check.that(!fitting.isEmpty(), "no sheet holds the table. %s", String.join(". ", faults));
    Check.that(
        fitting.size() == 1,
        "several sheets could hold the table. Name one of: %s",
        fitting.stream().map(TextSource::name).collect(Collectors.joining(", ")));
    notes.accept("reading " + fitting.get(0).name() + ", the only sheet that fits");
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
