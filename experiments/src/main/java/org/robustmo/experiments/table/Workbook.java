package org.robustmo.experiments.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.Choices;
import org.robustmo.internal.table.TextSource;

/** Turns the sheets of an {@code .xlsx} file into text, with a line for each row. */
final class Workbook {
  private static final long MAX_UNPACKED_BYTES = 2_000_000_000L;
  private static final int MAX_CHARACTERS = 500_000_000;
  private static final int MAX_ROWS = 1 << 20;

  private Workbook() {}

  /** The sheet with this name or, without a name, every visible sheet that holds anything. */
  static List<TextSource> sheets(Path file, @Nullable String name) {
    try {
      requireWorkbook(file);
      try (var workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(false, true))) {
        List<TextSource> sheets = new ArrayList<>();
        for (Sheet sheet : chosen(workbook.getSheets().toList(), name)) {
          String text = text(file, sheet);
          if (name != null || !text.isBlank()) {
            sheets.add(TextSource.ofCells(file + "#" + sheet.getName(), text));
          }
        }
        Check.that(!sheets.isEmpty(), "%s is empty", file);
        return sheets;
      }
    } catch (InvalidInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new InvalidInputException(
          "cannot read " + file + ": the workbook is damaged (" + e.getMessage() + ")", e);
    }
  }

  private static void requireWorkbook(Path file) throws IOException {
    try (var zip = new ZipFile(file.toFile())) {
      Check.that(
          zip.stream().anyMatch(entry -> entry.getName().matches("xl/workbook\\d*\\.xml")),
          "%s is an archive or a spreadsheet that is not .xlsx. Save the table as .xlsx or CSV",
          file);
      Check.that(
          zip.stream().mapToDouble(ZipEntry::getSize).sum() <= MAX_UNPACKED_BYTES,
          "%s unpacks beyond the limit of 2 GB. Save the table as CSV",
          file);
    }
  }

  private static List<Sheet> chosen(List<Sheet> sheets, @Nullable String name) {
    if (name == null) {
      return sheets.stream()
          .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
          .toList();
    }
    return List.of(
        sheets.stream()
            .filter(sheet -> sheet.getName().equalsIgnoreCase(name))
            .findFirst()
            .orElseThrow(
                () ->
                    Choices.unknown("sheet", name, sheets.stream().map(Sheet::getName).toList())));
  }

  private static String text(Path file, Sheet sheet) throws IOException {
    var text = new StringBuilder();
    int line = 1;
    try (Stream<Row> rows = sheet.openStream()) {
      for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
        Row row = each.next();
        for (; line < Math.min(row.getRowNum(), MAX_ROWS); line++) {
          text.append('\n');
        }
        for (int column = 0; column < row.getCellCount(); column++) {
          text.append(column == 0 ? "" : "\t").append(text(row.getCell(column)));
          Check.that(
              text.length() <= MAX_CHARACTERS, "%s is too large. Save the table as CSV", file);
        }
        text.append('\n');
        line++;
      }
    }
    return text.toString();
  }

  /** A number keeps every digit that was saved, and a formula gives its saved result. */
  private static String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    String raw = Objects.requireNonNullElse(cell.getRawValue(), "");
    if (raw.isEmpty() && cell.getType() == CellType.FORMULA) {
      return "a formula with no saved result";
    }
    String text = cell.getType() == CellType.STRING ? cell.getText() : raw;
    String oneLine = text.replace('\n', ' ').replace('\r', ' ').replace('\t', ' ').strip();
    return oneLine.indexOf('"') < 0 ? oneLine : '"' + oneLine.replace("\"", "\"\"") + '"';
  }
}
