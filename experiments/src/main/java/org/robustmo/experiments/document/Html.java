package org.robustmo.experiments.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robustmo.experiments.figure.Style;

/**
 * Renders a document as one HTML file. The file holds the document as JSON, and the scripts that
 * draw it. The user's text is only ever in the JSON, and the scripts show it as text.
 */
public final class Html {
  private static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";

  /** In the order in which they depend on each other. */
  private static final String SCRIPTS =
      "elements saving pointing legend charts scores fronts surface explanation selection parallel choice page";

  private static final JsonFactory JSON =
      new JsonFactoryBuilder()
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .disable(JsonWriteFeature.WRITE_HEX_UPPER_CASE)
          .build();

  private record Page(String title, List<Document.Section> sections, List<String> palette) {}

  private record PageNote(String text) {}

  /** {@code bold} has the row and the column of each cell that is highlighted. */
  private record PageTable(
      String caption,
      String note,
      List<List<String>> rows,
      List<Boolean> numeric,
      List<List<Integer>> bold,
      String csv,
      String latex) {}

  private Html() {}

  /** The whole file. */
  public static String of(Document document) {
    String scripts =
        Stream.of(SCRIPTS.split(" ", -1))
            .map(name -> resource(name + ".js"))
            .collect(Collectors.joining("\n"));
    String data = json(new Page(document.title(), document.sections(), Style.PALETTE));
    return resource("page.html").formatted(resource("page.css"), data, resource(ECHARTS), scripts);
  }

  /** Only a {@code <} can end a script element or start a comment in it, so none is left. */
  private static String json(Page page) {
    var text = new StringWriter();
    try (JsonGenerator json = JSON.createGenerator(text)) {
      write(json, page);
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException("cannot write the report's data", e);
    }
    return text.toString().replace("<", "\\u003c");
  }

  private static void write(JsonGenerator json, @Nullable Object value)
      throws IOException, ReflectiveOperationException {
    if (value instanceof double[] numbers) {
      write(json, Arrays.stream(numbers).boxed().toList());
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object each : list) {
        write(json, each);
      }
      json.writeEndArray();
    } else if (value instanceof Block.Group group) {
      for (Block each : group.blocks()) {
        write(json, each);
      }
    } else if (value instanceof Block.Note note) {
      writeRecord(json, "note", new PageNote(String.join(" ", note.sentences())));
    } else if (value instanceof Block.Table table) {
      writeRecord(json, "sheet", pageTable(table));
    } else if (value instanceof Record fields) {
      String name = value.getClass().getSimpleName().toLowerCase(Locale.ROOT);
      writeRecord(json, value instanceof Block ? name : null, fields);
    } else {
      json.writeObject(
          value instanceof Number number && !Double.isFinite(number.doubleValue()) ? null : value);
    }
  }

  /** A block's {@code kind} names the function in {@code page.js} that draws it. */
  private static void writeRecord(JsonGenerator json, @Nullable String kind, Record fields)
      throws IOException, ReflectiveOperationException {
    json.writeStartObject();
    if (kind != null) {
      json.writeStringField("kind", kind);
    }
    for (RecordComponent component : fields.getClass().getRecordComponents()) {
      json.writeFieldName(component.getName());
      write(json, component.getAccessor().invoke(fields));
    }
    json.writeEndObject();
  }

  private static PageTable pageTable(Block.Table table) {
    Sheet sheet = Sheet.forPage(table);
    List<List<String>> rows = new ArrayList<>();
    List<List<Integer>> bold = new ArrayList<>();
    for (List<Cell> row : sheet.rows()) {
      for (int column = 0; column < row.size(); column++) {
        if (Sheet.isBest(row.get(column))) {
          bold.add(List.of(rows.size(), column));
        }
      }
      rows.add(row.stream().map(Cell::shown).toList());
    }
    String note = String.join(" ", sheet.notes());
    String csv = Csv.of(table.exact());
    return new PageTable(
        sheet.caption(), note, rows, sheet.numeric(), bold, csv, LatexTable.of(table));
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Html.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
