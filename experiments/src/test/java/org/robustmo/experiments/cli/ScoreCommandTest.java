package org.robustmo.experiments.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.robustmo.risk.Risk;

class ScoreCommandTest {
  private static final String CLEAN = "design,a,b\nx,1.5,3\ny,3,1\n";

  @TempDir Path folder;

  private Result score(byte[] table, Object... options) throws IOException {
    Path file = Files.write(folder.resolve("table.txt"), table);
    return Result.of(
        Stream.concat(
                Stream.of("score", file, "--reference", "4,4", "--format", "csv"),
                Arrays.stream(options))
            .toArray());
  }

  private Result score(String table, Object... options) throws IOException {
    return score(table.getBytes(UTF_8), options);
  }

  private static double value(Result result) {
    return Double.parseDouble(Result.column(result.succeeded().out(), "value").get(0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        CLEAN,
        "design\ta\tb\rx\t1.5\t3\ry\t3\t1",
        "sep=;\nDesign;A;B;\nx;1,5;3;\ny;3;1;\n",
        "\"design\",\"a\",\"b\"\n\"x, \"\"one\"\"\nand two\",\"1,5\",3\ny,3,1\n",
        "A design study\n\n# design,a,b is the layout\ndesign a b\n#1 1.5D+00 3\n# skipped\n#2 3 1\n",
        "# design,a,b\n1,1.5,3\n2,3,1\n",
        "design a b\n1 x 1.5 3\n2 y 3 1\n",
        "Unnamed: 0,design,a,b\n0,x,1.5,3\n1,y,3,1\n"
      })
  void anOrdinaryFileGivesTheSameResultAsACleanOne(String table) throws IOException {
    assertThat(value(score(table))).isCloseTo(2.5 + 2, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void anyUsualEncodingKeepsItsNamesEvenGzipped(String charset) throws IOException {
    var packed = new ByteArrayOutputStream();
    try (var out = new java.util.zip.GZIPOutputStream(packed)) {
      out.write("set,design,a,b\nDüse €,x,1,3\n".getBytes(Charset.forName(charset)));
    }
    assertThat(Result.column(score(packed.toByteArray()).succeeded().out(), "set"))
        .containsOnly("Düse €");
  }

  static Stream<Arguments> faulty() {
    return Stream.of(
        Arguments.of("", "is empty"),
        Arguments.of("design,a,b\n", "no rows"),
        Arguments.of("design,a,b,mass\nx,1,3,12 kg\n", "--objectives"),
        Arguments.of("design,a,b\nx,1,30%\n", "percentage"),
        Arguments.of(
            "name,scenario,a,b\nx,wet,1,3\n",
            "a 'design' column, but it has: name, scenario, a, b"),
        Arguments.of("design,a,b\nx,1,3\ndesign,b,a\ny,1,3\n", "line 3: the header is repeated"),
        Arguments.of("design,a,A\nx,1,3\n", "twice"),
        Arguments.of("design,a,b\nx,1,5,3\n", "line 2: the row has 4 cells"),
        Arguments.of("design,a,b\nx,1,3\n\"y,3,1\n", "line 3: a quote"),
        Arguments.of(
            "design,a,b\nx,1e999,3\n", "line 2: 'a' must be a finite number, but is '1e999'"),
        Arguments.of("design,a,b\nx,\"1,250\",3\n", "decimals or thousands"),
        Arguments.of("design;a;b\nx;1.25;3,5\n", "one decimal mark"),
        Arguments.of("design,weight,a,b\nx,0,1,3\n", "every weight of the design 'x' is 0"),
        Arguments.of("design,feasible,a,b\nx,maybe,1,3\n", "'maybe'"));
  }

  @ParameterizedTest
  @MethodSource("faulty")
  void aFaultyOrAmbiguousFileIsRefusedWithItsCause(String table, String cause) throws IOException {
    score(table).wasRefusedNaming(cause);
  }

  @Test
  void aColumnChosenAsAnObjectiveIsNotAlsoAWeight() throws IOException {
    assertThat(
            value(
                score(
                    "design,weight,cost\nx,1,1\nx,3,3\n",
                    "--objectives",
                    "weight,cost",
                    "--robustness",
                    "rts(mean)")))
        .isCloseTo(4, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.5,3\n",
        "b,a\n3,0.5\n",
        "Our aims\n\nu;v\n0,5;3\n",
        ",u,v\n0,0.5,3\n",
        "0.5 3\n"
      })
  void targetsAreMatchedByNameOrElseByPosition(String targets) throws IOException {
    Path file = Files.writeString(folder.resolve("targets.csv"), targets);
    assertThat(value(score(CLEAN, "--targets", file, "--indicators", "igd", "--no-scaling")))
        .isCloseTo(1, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,oops\n2,2\n", "oops,1\n2,2\n", "NaN,NaN\n2,2\n", "#DIV/0!,1\n2,2\n"})
  void aFaultyFirstTargetDoesNotPassForAHeader(String targets) throws IOException {
    score(CLEAN, "--targets", Files.writeString(folder.resolve("targets.csv"), targets))
        .wasRefusedNaming("line 1");
  }

  @Test
  void aFormulaStaysTextAndReadsBack() throws IOException {
    String written = Result.column(score("set,design,a,b\n=1+1,x,1,3\n").out(), "set").get(0);
    assertThat(written).isEqualTo("'=1+1");
    assertThat(
            Result.of(
                    "score",
                    Files.writeString(
                        folder.resolve("again.csv"), "set,design,a\n" + written + ",x,1\n"))
                .out())
        .contains("\n=1+1 ");
  }

  @Test
  void csvKeepsTheAssumptionsOnStandardError() throws IOException {
    Result result = score(CLEAN, "--indicators", "HV, IGD+ (1, 2)").succeeded();
    assertThat(result.out())
        .startsWith("set,indicator,value,error\nall,hv,")
        .contains("\nall,\"igd+(1,2)\",");
    assertThat(result.err()).contains("a (minimised)", "(4, 4)", "str(cvar(0.9))");
  }

  @Test
  void aDesignOutsideItsBoundsIsRefused() throws IOException {
    Path designs =
        Files.writeString(folder.resolve("designs.csv"), "angle,h2_area\n0.5,0.5\n0.5,50\n");
    Result.of("score", designs, "--study", "studies/rocket.yaml")
        .wasRefusedNaming("line 3", "'h2_area' must be from 0 to 1, but is 50");
  }

  @Test
  void badUsageIsBadInput() {
    Result.of().wasRefusedNaming("Usage");
    Result.of("score", folder.resolve("absent.csv")).wasRefusedNaming("absent.csv", "no such file");
    Result.of("score", "t.csv", "--robustnes", "x").wasRefusedNaming("--robustness");
  }

  @Test
  void everyTermThatListShowsCanBeRead() {
    String out = Result.of("list").succeeded().out();
    assertThat(out).contains("rocket-injector", "NSGAII");
    assertThat(
            Pattern.compile("\\bc?var\\(0\\.9\\)|mean|worst|best")
                .matcher(out)
                .results()
                .map(found -> Risk.parse(found.group()))
                .distinct())
        .hasSize(5);
  }

  @Test
  void namesThatLookAlikeStayDistinctWithAWarning() throws IOException {
    Result result =
        score("set,design,a,b\nnsga,x,1,3\nNSGA,x,3,1\n", "--indicators", "hv").succeeded();
    assertThat(Result.column(result.out(), "set")).containsExactly("nsga", "NSGA");
    assertThat(result.err()).contains("'nsga' and 'NSGA' look alike");
  }

  @Test
  void theClassPathIsAbsolute() {
    assertThat(Result.of("classpath").succeeded().out().strip().split(File.pathSeparator, -1))
        .isNotEmpty()
        .allMatch(entry -> Path.of(entry).isAbsolute());
  }
}
