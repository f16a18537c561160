package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Categorical variables and parameters, and further outputs, on their way through every file. */
class LabelsTest extends StudyFolder {
  private static final List<String> LABELS =
      List.of(
          "a, b", "say \"hi\"", "crème", "=1+1", "total", "NA", "failed", "#1", "1,5", "</script>");
  private static final String LIST =
      LABELS.stream().map(label -> "'" + label + "'").collect(Collectors.joining(", ", "[", "]"));
  private static final String STUDY =
      """
      framework: %s
      problems:
        - python: model.py:model
          interpreter: %s
          variables: [{name: kind, values: LIST}, {name: x, min: 0, max: 1}]
          uncertain: [{name: day, values: LIST}]
          scenarios: {file: days.csv}
          objectives: [{name: f}, {name: g}]
          outputs: [length]
          constants: {labels: LIST}
          reference: [20, 20]
          initial: [['=1+1', 0.5], ['a, b', 0]]
      algorithms: [NSGAII, Sobol]
      population: 20
      evaluations: 40
      scored: all
      seeds: 1
      indicators: [hv]
      """;

  private Path study(String framework) throws IOException {
    Files.writeString(
        folder.resolve("model.py"),
        "def model(kind, x, day, labels):\n    return dict(f=labels.index(kind) + x, g=labels.index(day) - x, length=len(kind))");
    var days = new CsvText("day");
    LABELS.forEach(days::row);
    Files.writeString(folder.resolve("days.csv"), days.toString());
    return Files.writeString(
        folder.resolve("study.yml"),
        STUDY.formatted(framework, Python.plain()).replace("LIST", LIST));
  }

  private static String cell(String label) {
    return new CsvText(label).toString().strip();
  }

  @ParameterizedTest
  @CsvSource({"moea, result.txt", "jmetal, VAR.csv"})
  @Tag("slow")
  void labelsSurviveEveryFileAndOutputsAreKept(String framework, String nativeFile)
      throws IOException {
    Path study = study(framework);
    Path out = folder.resolve("out");
    Result.of("run", study, "--out", out).succeeded();
    String table = Result.of("evaluate", out, "--all-columns").succeeded().out();

    List<String> cells = LABELS.stream().map(LabelsTest::cell).toList();
    assertThat(cells).contains("'=1+1");
    assertThat(Result.column(table, "day").subList(0, cells.size())).isEqualTo(cells);
    assertThat(Result.column(table, "kind")).containsAll(cells);
    for (int i = 0; i < Result.column(table, "f").size(); i += 37) {
      int position = cells.indexOf(Result.column(table, "kind").get(i));
      assertThat(Double.parseDouble(Result.column(table, "f").get(i)))
          .isEqualTo(position + Double.parseDouble(Result.column(table, "x").get(i)));
      assertThat(Result.column(table, "length").get(i))
          .isEqualTo(Integer.toString(LABELS.get(position).length()));
    }
    assertThat(read("out/report.html")).contains("cr\\u00e8me").doesNotContain("\"</script>");

    Path exported = Files.writeString(folder.resolve("all.csv"), table);
    for (List<Object> source :
        List.of(
            List.<Object>of(out),
            List.<Object>of(exported, "--study", study),
            List.<Object>of(exported, "--objectives", "f,g"))) {
      String ranked =
          Result.of(
                  Stream.concat(
                          Stream.of("rank", "--satisfy", "length<=2", "--format", "csv"),
                          source.stream())
                      .toArray())
              .succeeded()
              .out();
      assertThat(Result.column(ranked, "satisficing")).containsOnly("0", "1");
    }
    try (Stream<Path> files = Files.walk(out.resolve("runs"))) {
      Path saved = files.filter(file -> file.endsWith(nativeFile)).findFirst().orElseThrow();
      assertThat(Result.column(Result.of("evaluate", study, saved).succeeded().out(), "f"))
          .isNotEmpty()
          .isSubsetOf(Result.column(table, "f"));
    }
  }

  @Test
  void suggestReadsAndPrintsLabels() throws IOException {
    var tried = new CsvText("kind", "x", "day", "f", "g");
    IntStream.range(0, 20)
        .forEach(
            i ->
                tried.row(
                    LABELS.get(i % 10),
                    i / 19.0,
                    LABELS.get(i * 3 % 10),
                    i % 10 == 6 ? 0.0 : 10.0,
                    i % 10 == 6 ? 0.0 : 10.0));
    Path file = Files.writeString(folder.resolve("tried.csv"), tried.toString());

    assertThat(Result.of("suggest", study("moea"), "--observations", file).succeeded().out())
        .containsPattern("Best so far.*\\n.*\\n\\d+ +failed ");
  }

  @Test
  void aLabelThatIsNoneOfThemIsRefusedWithItsPlace() throws IOException {
    Path designs = Files.writeString(folder.resolve("designs.csv"), "kind,x\nTOTAL,0\ncreme,0\n");
    Result.of("evaluate", study("moea"), designs).wasRefusedNaming("line 3", "'creme'", "crème");
  }
}
