package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Logarithmic variables and listed numbers in study files. */
class VariableScalesTest extends StudyFolder {
  private static final String RATE = "{name: rate, min: 1e-8, max: 1, scale: log}";
  private static final String SIZE = "{name: size, values: [150, 100, 120]}";

  @BeforeEach
  void writeTheModel() throws IOException {
    write("model.py", "def model(rate, size):\n    return dict(f=rate, g=size)");
  }

  private static String study(String rate, String size, String more) {
    return """
        problems:
          - python: model.py:model
            interpreter: %s
            variables: [%s, %s]
            objectives: [{name: f}, {name: g}]
            reference: [2, 200]
            ideal: [0, 0]
            %s
        algorithms: [NSGAII]
        population: 40
        evaluations: 40
        scored: all
        seeds: 1
        indicators: [hv]
        """
        .formatted(Python.plain(), rate, size, more);
  }

  private static List<Double> column(String table, String name) {
    return Result.column(table, name).stream().map(Double::valueOf).toList();
  }

  @ParameterizedTest
  @CsvSource({"moea, result.txt", "jmetal, VAR.csv"})
  void theSearchIsByLogarithmsAndEveryFileHasPlainValues(String framework, String nativeFile)
      throws IOException {
    String study = study(RATE, SIZE, "initial: [[3e-8, 100]]");
    run("framework: " + framework + "\n" + study, "out").succeeded();
    Path out = folder.resolve("out");
    String table = Result.of("history", out).succeeded().out();

    List<Double> rates = column(table, "rate");
    assertThat(rates).isEqualTo(column(table, "f")).contains(3e-8);
    assertThat(rates.stream().filter(rate -> rate < 1e-4).count()).isBetween(10L, 30L);
    assertThat(column(table, "size"))
        .isEqualTo(column(table, "g"))
        .containsOnly(100.0, 120.0, 150.0);
    assertThat(read("out/study.yaml")).contains("scale: log").doesNotContain("ordered-numbers");
    try (Stream<Path> files = Files.walk(out.resolve("runs"))) {
      Path saved = files.filter(file -> file.endsWith(nativeFile)).findFirst().orElseThrow();
      String again = Result.of("evaluate", folder.resolve("study.yml"), saved).succeeded().out();
      assertThat(column(again, "f")).isNotEmpty().isSubsetOf(rates);
      if (framework.equals("moea")) {
        assertThat(Files.readString(saved))
            .contains("Problem=Robust-model", ",1.0E-8,1.0)", "Objective.2.Definition=Minimize");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"RobustEMOA", "Sobol"})
  void ourOwnAlgorithmsSearchByLogarithmsToo(String algorithm) throws IOException {
    run(study(RATE, SIZE, "").replace("NSGAII", algorithm), "out").succeeded();
    String table = Result.of("history", folder.resolve("out")).succeeded().out();

    assertThat(column(table, "rate").stream().filter(rate -> rate < 1e-4).count())
        .isBetween(10L, 30L);
  }

  @Test
  void aGridIsEvenInTheLogarithm() throws IOException {
    String study = study(RATE, SIZE, "initial: {grid: 5}").replace(": 40", ": 16");
    run(study, "out").succeeded();

    assertThat(column(Result.of("history", folder.resolve("out")).succeeded().out(), "rate"))
        .contains(1e-8, 1e-6, 1e-4, 1e-2, 1.0);
  }

  @Test
  void aFolderKeepsItsNumbersUnordered() throws IOException {
    run(study(RATE, SIZE, "ordered-numbers: false"), "out").succeeded();
    run(study(RATE, SIZE, "").replace("seeds: 1", "seeds: 2"), "out").succeeded();

    assertThat(read("out/study.yaml")).contains("ordered-numbers: false");
  }

  @Test
  void aModelOfObservationsTakesNoiseOnAListedNumber() throws IOException {
    write("tried.csv", "size,f\n10,20\n20,40\n30,60\n40,80\n50,100\n60,120\n");
    Path study =
        write(
            "fit.yml",
            """
            problems:
              - observations: tried.csv
                variables: [{name: size, values: [60, 10, 30, 20, 50, 40]}]
                objectives: [{name: f}]
                noise: discrete(5)
            algorithms: [NSGAII]
            """);
    String table = Result.of("evaluate", study, write("d.csv", "size\n30\n")).succeeded().out();

    assertThat(column(table, "f").stream().mapToDouble(f -> f).average())
        .hasValueCloseTo(70.0, within(1.0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "min: 0, max: 1, scale: log | minimum must be above 0, but is 0",
        "type: binary, scale: log | minimum must be above 0, but is 0",
        "min: 1, max: 2, scale: ln | linear",
        "values: [1, 2], scale: log | does not go with"
      })
  void aScaleThatDoesNotFitIsRefusedWithItsLine(String keys, String message) throws IOException {
    run(study("{name: rate, " + keys + "}", SIZE, ""), "out").wasRefusedNaming("line 4", message);
  }
}
