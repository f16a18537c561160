package org.robustmo.scenario.internal;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.table.TextSource;
import org.robustmo.internal.text.Notes;
import org.robustmo.problem.Noise;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Sampling;
import org.robustmo.scenario.Scenarios;
import org.robustmo.scenario.Uncertainty;

class ScenarioFileTest {
  private static final double[][] EXPECTED = {{1.5, 20}, {-2.25, 30}};
  private static final Uncertainty PARAMETERS = Uncertainty.none().with("rain").with("prix");
  private static final ScenarioFile COLUMNS = new ScenarioFile(true, Optional.empty(), List.of());

  @TempDir Path folder;
  private final List<String> assumptions = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final Notes notes = Notes.of(assumptions::add, warnings::add);

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("scenarios.csv"), text.replace('/', '\n'));
  }

  private Scenarios read(ScenarioFile format, Path file) {
    return format.read(TextSource.of(file), PARAMETERS, notes);
  }

  private static double[][] rows(Scenarios scenarios) {
    return IntStream.range(0, scenarios.size()).mapToObj(scenarios::get).toArray(double[][]::new);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rain,prix/1.5,20/-2.25,30",
        "PRIX;Rain\r/20;1,5\r/30;-2,25\r/;\r/",
        "rain\tprix\r1,5\t20\r-2,25\t30\r",
        "\uFEFF\"rain\",\"prix\"/\"1,5\",\"20\"//\"-2,25\",\"30\"",
        "Weather and rain, 2024//rain,prix/1.5,20/# wet/-2.25,30",
        ",rain,prix/0,1.5,20/1,-2.25,30",
        "\"rain\" \"prix\"/\"1\" 1.5 20/\"2\" -2.25 30",
        "# rain prix/1.5 20/-2.25 30",
        "# rain scenarios/1.5 20/-2.25 30",
        "  0.15D+01   2.0d1\r/ -0.225D+01  30.\r/",
        "1,5 20/-2,25 30",
        "1.5, 20/-2.25, 30",
        "Scenarios for 2024/1.5,20/-2.25,30",
        "Run 7 of 9/1.5 20 /-2.25 30/",
        "dry,1.5,20/wet,-2.25,30",
        ",0,1/0,1.5,20/1,-2.25,30",
        "V1,V2/1.5,20/-2.25,30",
        "year,rain,prix,remark/2001,1.5,20,/2002,-2.25,30,wet"
      })
  void anOrdinaryFileReadsLikeACleanOne(String text) throws IOException {
    assertThat(rows(read(ScenarioFile.PLAIN, file(text)))).isDeepEqualTo(EXPECTED);
  }

  @Test
  void anyEncodingAndGzipAreRead() throws IOException {
    String text = "scenario,rain,prix\nété,1.5,20\nhiver,-2.25,30\n";
    for (Charset charset : List.of(UTF_8, UTF_16, Charset.forName("windows-1252"))) {
      Path file = folder.resolve("scenarios.csv.gz");
      try (var out = new GZIPOutputStream(Files.newOutputStream(file))) {
        out.write(text.getBytes(charset));
      }
      assertThat(read(ScenarioFile.PLAIN, file).name(0)).isEqualTo("été");
    }
    assertThat(assumptions).singleElement().asString().contains("Windows-1252");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5 -2.25/20 30",
        "prix,20,30/rain,1.5,-2.25",
        ",dry,wet/rain,1.5,-2.25/prix,20,30",
        "name;dry;wet/rain;1,5;-2,25/prix;20;30/other;1;1",
        ",0,1/0,1.5,-2.25/1,20,30"
      })
  void scenariosMayBeColumns(String text) throws IOException {
    assertThat(rows(read(COLUMNS, file(text)))).isDeepEqualTo(EXPECTED);
  }

  @Test
  void aFirstRowThatCountsIsNeverTakenEitherWaySilently() throws IOException {
    assertThat(read(COLUMNS, file("0,1,2/0.5,7,7/8,8,8")).get(0)).containsExactly(0.5, 8);
    assertThat(read(COLUMNS, file("0,1,2/7,7,7")).get(0)).containsExactly(0, 7);
    assertThat(warnings).hasSize(2).allMatch(note -> note.contains("the first row"));
    var headed = new ScenarioFile(true, Optional.of(true), List.of());
    assertThat(read(headed, file("2020,2030/7,7/8,8")).name(1)).isEqualTo("2030");
  }

  @Test
  void aTableOfColumnsMayHaveYearsAboveThemAndIsNotMistakenForRows() throws IOException {
    Path years = file(",2020,2030/rain,1.5,-2.25/prix,20,30");
    assertThat(rows(read(COLUMNS, years))).isDeepEqualTo(EXPECTED);
    Path named = file("parameter,low,Total/rain,1.5,-2.25/prix,20,30");
    assertThatThrownBy(() -> read(ScenarioFile.PLAIN, named))
        .hasMessageContaining("layout to 'columns'");
    ScenarioFile.PLAIN.parameters(TextSource.of(named), notes);
    read(COLUMNS, named);
    assertThat(String.join("\n", warnings))
        .contains("'layout' to 'columns'", "'Total' is read as data");
  }

  @Test
  void weightsAreNormalisedAndZerosLeftOut() throws IOException {
    Scenarios scenarios = read(ScenarioFile.PLAIN, file("rain,prix,Weight/1,1,1/2,2,0/3,3,3"));
    assertThat(scenarios.probabilities().toArray()).containsExactly(0.25, 0.75);
    assertThat(scenarios.number(1)).isEqualTo(3);
    assertThat(String.join("\n", assumptions))
        .contains("weight 0", "'weight' gives the scenarios' probabilities");
    assertThat(warnings).isEmpty();
  }

  @Test
  void whatIsSkippedIsSaid() throws IOException {
    read(ScenarioFile.PLAIN, file("A title/scenario,rain,prix,wieght/a,1,1,1/Total,5,5,5"));
    assertThat(String.join("\n", warnings)).contains("not used: wieght", "'Total' is read as data");
    assertThat(String.join("\n", assumptions)).contains("starts on line 2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rain,prix,notes/1.5,20,/-2.25,30,",
        "rain,prix,notes/1.5,20/-2.25,30",
        "rain prix notes/1.5 20/-2.25 30",
        "rain,prix,notes/1.5,20,/-2.25,30,2",
        "rain,prix,/1.5,20,/-2.25,30,see above",
        "day,rain,prix,comment,/mon,1.5,20,,/tue,-2.25,30,wet,",
        "rain,prix/1.5,20/rain,prix/-2.25,30",
        "day,rain,prix/a,1.5,20/b,-2.25,30/Total,-0.75,50",
        "```csv/rain,prix/1.5,20/-2.25,30/```",
        "day,rain,prix/mon\0\0,1.5,20/tue\0\0,-2.25,30",
        "rain,prix/1.5,$20/(2.25),$30",
        "rain;prix/1,5;20 €/2,25-;３０ €"
      })
  void anOrdinaryFileGivesItsParametersAndValuesWithoutAWarning(String text) throws IOException {
    assertThat(ScenarioFile.PLAIN.parameters(TextSource.of(file(text)), notes))
        .containsExactly("rain", "prix");
    assertThat(rows(read(ScenarioFile.PLAIN, file(text)))).isDeepEqualTo(EXPECTED);
    assertThat(assumptions.get(0)).endsWith("in order: rain, prix");
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rain,prix/mm,EUR/1.5,20/-2.25,30",
        "day,rain,prix/,-,-/a,1.5,20/b,-2.25,30",
        "day,rain,prix/,(mm),(EUR)/a,1.5,20/b,-2.25,30"
      })
  void aRowOfUnitsIsSkippedWithAWarning(String text) throws IOException {
    assertThat(ScenarioFile.PLAIN.parameters(TextSource.of(file(text)), notes))
        .containsExactly("rain", "prix");
    assertThat(rows(read(ScenarioFile.PLAIN, file(text)))).isDeepEqualTo(EXPECTED);
    assertThat(warnings).singleElement().asString().contains("line 2", "second header");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "day,oak,elm,ash/mon,10.5,20.5,/tue,11.5,21.5,/wed,12.5,22.5,31.5|line 2: 'ash' is empty",
        "day,oak,elm,ash/mon,10.5,,/tue,11.5,21.5,3/wed,12.5,22.5,31.5|line 2: 'elm' is empty",
        "day,oak,elm/mon,,/tue,11.5,21.5/wed,12.5,22.5|line 2: 'oak' is empty",
        "day,oak,elm/mon,NA,NA/tue,11.5,21.5/wed,12.5,22.5|line 2: 'oak' must be"
      })
  void aGapIsBlamedOnItsOwnCell(String text, String cause) throws IOException {
    TextSource source = TextSource.of(file(text));
    assertThatThrownBy(
            () -> {
              List<Uncertainty> found =
                  ScenarioFile.PLAIN.parameters(source, notes).stream()
                      .map(Uncertainty.none()::with)
                      .toList();
              ScenarioFile.PLAIN.read(source, Uncertainty.of(found), notes);
            })
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Date,a/202001,2.5/202002,1|'Date'|a date or an index",
        "when,a/20200131,2.5/20200229,1|'when'|a date or an index",
        "year,a/1990,2.5/1995,1|'year'|a date or an index",
        "k,a/1,2.5/2,1/3,7|'k'|a date or an index",
        "0,2.5/1,1/2,7|'u1'|a date or an index",
        "a,p/2.5,0.25/1,0.75|'p'|probabilities",
        "a,weight/2.5,900/1,1200|'weight'|could be a parameter"
      })
  void aDoubtfulParameterGetsAWarningThatNamesTheKey(String text, String name, String doubt)
      throws IOException {
    ScenarioFile.PLAIN.parameters(TextSource.of(file(text)), notes);
    assertThat(warnings).singleElement().asString().contains(name, doubt, "'uncertain'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rain,prix/\"1,200.5\",\"2,000\"|1200.5|2000|false",
        "rain;prix/1.200,5;2.000|1200.5|2000|false",
        "rain;prix/1 200,5;2'000|1200.5|2000|false",
        "rain,prix/1.125,2.375|1.125|2.375|false",
        "rain;prix/1.200;0,5|1200|0.5|true",
        "rain;prix/1.200;950|1.2|950|true",
        "rain;prix/1,200;950|1.2|950|true",
        "rain,prix/1.200,950|1.2|950|true"
      })
  void aMarkThatCouldMeanEitherIsReadAsTheOthersSuggestOrDoubted(
      String text, double rain, double prix, boolean doubted) throws IOException {
    assertThat(read(ScenarioFile.PLAIN, file(text)).get(0)).containsExactly(rain, prix);
    assertThat(warnings)
        .hasSize(doubted ? 1 : 0)
        .allMatch(warning -> warning.contains("decimal-mark"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "rain,price/1,2|unknown column 'prix'. Did you mean 'price'?",
        "a,b/1,2|unknown column 'rain'",
        "1,2,3/4,5,7|has 3 of them, but there are 2",
        "1.5,abc/1,2/3,4|line 1: column 2 must be a finite number",
        "1.5/1,2/3,4|line 1: the row has 1 cells",
        "NaN,NaN/1,2|line 1: column 1 must be a finite number",
        "rain,prix/1,/1,2|line 2: 'prix' is empty",
        "rain,prix/1,5,20|line 2: the row has 3 cells",
        "rain;prix/1.5;2,5|Use one decimal mark",
        "rain prix/1,500 2|decimals or thousands",
        "rain,prix,rain/1,2,3|'rain' twice",
        "rain,prix,weight/1,2,-1|weight of scenario 1 must be 0 or more",
        "rain,prix,weight/1,2,0|every weight is 0",
        "rain,prix,weight,probability/1,2,1,1|both weight and probability",
        "scenario,rain,prix/a,1,2/a,3,4|scenario 'a' twice",
        "rain,prix|no rows"
      })
  void anAmbiguousFileIsRefusedWithItsCause(String text, String cause) {
    assertThatThrownBy(() -> read(ScenarioFile.PLAIN, file(text)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aProblemReadsAPlainFileItself() throws IOException {
    Path file = file("price,rain,weight/20,1,1/40,5,3");
    var farm =
        UncertainProblem.builder("farm")
            .variable("area", 0, 10)
            .uncertain("rain")
            .uncertain("price")
            .maximise("income")
            .build((x, scenario) -> new double[] {x[0] * scenario[0] * scenario[1]})
            .withScenarios(file);
    assertThat(farm.simulate(new double[] {2}).column(0)).containsExactly(40, 400);
    assertThat(farm.uncertainty().nominal().get(0)).containsExactly(4, 35);
    assertThatThrownBy(() -> farm.withScenarios(Sampling.sobol(8)))
        .hasMessageContaining("no distribution");
  }

  @Test
  void noiseThatTheFileLacksIsDrawn() throws IOException {
    Scenarios noisy =
        UncertainProblem.builder("farm")
            .variable("area", 0, 10)
            .uncertain(PARAMETERS)
            .maximise("income")
            .build((x, scenario) -> x)
            .withNoise(Noise.normal(0, 1))
            .withScenarios(file("1,20/5,40"))
            .scenarios();
    assertThat(noisy.get(1)).startsWith(5, 40).hasSize(3);
    assertThat(noisy.get(0)[2] * noisy.get(1)[2]).as("one draw from each half").isNegative();
  }
}
