package org.robustmo.experiments.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.robustmo.experiments.table.TableFile;
import org.robustmo.internal.text.Notes;
import org.robustmo.scenario.internal.ScenarioFile;

/** The workbooks are written from the Office Open XML standard, or stored with their README. */
class WorkbookTest extends StudyFolder {
  private static final String MAIN =
      "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
  private static final String LINKS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String NOTES =
      "<row r='1'><c r='A1' t='inlineStr'><is><t>Read me</t></is></c></row>";
  private static final String TABLE =
      """
      <row r='1'><c r='A1' t='inlineStr'><is><t>Trial, "final"</t></is></c></row>
      <row r='3'><c r='B3' t='s'><v>0</v></c><c r='C3' t='s'><v>1</v></c></row>
      <row r='4'><c r='B4' t='s'><v>2</v></c><c r='C4'><v>0.12345678901234566</v></c></row>
      <row r='5'><c r='B5'><v>7</v></c><c r='C5'><f>1+1</f><v>2</v></c></row>
      """;

  private Path workbook(String... sheets) throws IOException {
    Path file = folder.resolve("book.xlsx");
    try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
      var names = new StringBuilder();
      var links = new StringBuilder();
      for (int i = 1; i <= sheets.length; i++) {
        names.append("<sheet name='S%d' sheetId='%<d' r:id='r%<d'/>".formatted(i));
        links.append(
            "<Relationship Id='r%d' Target='worksheets/sheet%<d.xml' Type='%s/worksheet'/>"
                .formatted(i, LINKS));
        put(
            zip,
            "xl/worksheets/sheet" + i + ".xml",
            "<worksheet " + MAIN + "><sheetData>" + sheets[i - 1] + "</sheetData></worksheet>");
      }
      String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
      put(
          zip,
          "[Content_Types].xml",
          "<Types><Override PartName='/xl/workbook.xml' ContentType='"
              + type
              + "sheet.main+xml'/>"
              + "<Override PartName='/xl/sharedStrings.xml' ContentType='"
              + type
              + "sharedStrings+xml'/></Types>");
      put(
          zip,
          "xl/workbook.xml",
          "<workbook "
              + MAIN
              + " xmlns:r='"
              + LINKS
              + "'><sheets>"
              + names
              + "</sheets></workbook>");
      put(zip, "xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
      put(
          zip,
          "xl/sharedStrings.xml",
          "<sst "
              + MAIN
              + "><si><t>Design</t></si><si><t>cost</t></si><si><t>a; \"b\"</t></si></sst>");
    }
    return file;
  }

  private static void put(ZipOutputStream zip, String name, String xml) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(xml.getBytes(UTF_8));
  }

  private static Result rank(Object table) {
    return Result.of("rank", table, "--format", "csv");
  }

  @Test
  void aSheetGivesTheSameResultAsCleanText() throws IOException {
    Path clean =
        Files.writeString(
            folder.resolve("clean.csv"),
            "design,cost\n\"a; \"\"b\"\"\",0.12345678901234566\n7,2\n");
    Result result = rank(workbook(NOTES, "", TABLE)).succeeded();
    assertThat(result.out()).isEqualTo(rank(clean).succeeded().out());
    assertThat(result.err()).contains("book.xlsx#S3, the only sheet that fits", "starts on line 3");
  }

  @Test
  void oneOfSeveralTablesMustBeNamed() throws IOException {
    Path book = workbook(TABLE, TABLE.replace("<v>7<", "<v>8<"));
    rank(book).wasRefusedNaming("book.xlsx#S1", "book.xlsx#S2");
    assertThat(Result.column(rank(book + "#s2").succeeded().out(), "design")).contains("8");
    rank(book + "#S9").wasRefusedNaming("unknown sheet 'S9'");
  }

  @Test
  void aCellWithoutANumberIsNamedByItsRow() throws IOException {
    rank(workbook(
            TABLE.replace(
                "<c r='C5'><f>1+1</f><v>2</v>", "<c r='C5' t='e'><f>1/0</f><v>#DIV/0!</v>")))
        .wasRefusedNaming("line 5", "#DIV/0!");
    rank(workbook(TABLE.replace("</f><v>2</v>", "</f>")))
        .wasRefusedNaming("line 5", "no saved result");
  }

  private static final Path STORED = Path.of("src/test/workbooks");

  @ParameterizedTest
  @ValueSource(strings = {"openpyxl", "libreoffice"})
  void aSpreadsheetProgramsWorkbookIsReadAsItsCellsShow(String program) throws IOException {
    String book = STORED.resolve(program + ".xlsx") + "#";
    Path clean =
        Files.writeString(
            folder.resolve("clean.csv"),
            "design,scenario,weight,cost\np,2024-01-01,0.25,1200.5\np,2024-01-02,0.75,-3\nq,2024-01-01,0.25,7\nq,2024-01-02,0.75,8\n");
    Result outcomes = rank(book + "outcomes").succeeded();
    assertThat(outcomes.out()).isEqualTo(rank(clean).out());
    assertThat(outcomes.err()).contains("merged").doesNotContain("warning");
    assertThat(rank(book + "hidden").succeeded().err())
        .contains("rows are hidden", ": 4.", "columns are hidden", ": C.");
    assertThat(Result.column(rank(book + "durations").succeeded().out(), "downtime"))
        .containsExactly("0.25", "1.25");
    rank(book + "slip").wasRefusedNaming("cell B3", "2024-05-01");
    assertThat(
            ScenarioFile.PLAIN.parameters(
                TableFile.of(Path.of(book + "days"), null).read(Notes.NONE, (text, notes) -> text),
                Notes.NONE))
        .containsExactly("demand", "price");
  }

  @Test
  void onlyAProgramThatCalculatesSavesAFormulasResult() {
    assertThat(
            Result.column(
                rank(STORED.resolve("libreoffice.xlsx") + "#formulas").succeeded().out(), "design"))
        .containsExactly("p", "q");
    rank(STORED.resolve("openpyxl.xlsx") + "#formulas")
        .wasRefusedNaming("cell B2", "no saved result");
  }

  @ParameterizedTest
  @ValueSource(strings = {"strict", "isodate", "blankformula"})
  void theRarerFormsOfTheStandardAreRead(String name) {
    assertThat(Result.column(rank(STORED.resolve(name + ".xlsx")).succeeded().out(), "design"))
        .containsExactly("p", "q");
  }

  /** The property has the value that is the default from Java 24 on. */
  @ParameterizedTest
  @ValueSource(strings = {"jdk.xml.maxGeneralEntitySizeLimit", "jdk.xml.totalEntitySizeLimit"})
  void formulasMayCompareAnyNumberOfTimes(String limit) throws IOException {
    Path book = workbook(TABLE.replace("1+1", "1&lt;".repeat(100_001) + "2"));
    System.setProperty(limit, "100000");
    try {
      assertThat(Result.column(rank(book).succeeded().out(), "cost")).contains("2");
    } finally {
      System.clearProperty(limit);
    }
  }

  @Test
  void anEntityThatAWorkbookDeclaresIsNeverExpanded() throws IOException {
    Path book = folder.resolve("entities.xlsx");
    try (var zip = new ZipOutputStream(Files.newOutputStream(book))) {
      put(
          zip,
          "xl/workbook.xml",
          "<!DOCTYPE workbook [<!ENTITY a 'x'><!ENTITY b '&a;&a;'>]><workbook>&b;</workbook>");
    }
    rank(book).wasRefusedNaming("damaged", "ParseError");
  }

  @Test
  void aDamagedWorkbookIsRefused() throws IOException {
    rank(workbook("<row")).wasRefusedNaming("damaged");
    Path book = workbook(TABLE);
    rank(Files.write(book, Arrays.copyOf(Files.readAllBytes(book), 300)))
        .wasRefusedNaming("damaged");
  }
}
