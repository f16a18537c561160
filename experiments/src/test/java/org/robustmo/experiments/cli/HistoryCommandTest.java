package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class HistoryCommandTest extends StudyFolder {
  private static final String MODEL =
      """
      import time
      def f(x, y, u):
          with open('calls.log', 'a') as log: log.write('%r,%r,%r\\n' % (x, y, u))
          time.sleep(0.05 if u == 0.5 else 0)
          assert x < 0.8
          return x + u, 1 - x + y
      """;

  private String history() throws IOException {
    write("m.py", MODEL);
    run(PlainStudy.ofFunction("on-failure: penalise", "holdout: {lhs: 2}", "scaling: true"), "out")
        .succeeded();
    return Result.of("history", folder.resolve("out")).succeeded().out();
  }

  @Test
  void itHasEveryCallThatTheModelSawWithItsPurposeAndItsTime() throws IOException {
    String history = history();

    assertThat(history).startsWith("purpose,status,seconds,x,y,u,a,b\n");
    List<String[]> rows = history.lines().skip(1).map(row -> row.split(",", -1)).toList();
    Function<String, List<Double>> numbers =
        line -> Arrays.stream(line.split(",", -1)).map(Double::valueOf).toList();
    assertThat(rows)
        .map(row -> numbers.apply(row[3] + "," + row[4] + "," + row[5]))
        .containsExactlyElementsOf(read("calls.log").lines().map(numbers).toList());
    assertThat(Result.column(history, "purpose"))
        .containsOnly("check", "pilot", "search", "scoring", "holdout");
    assertThat(Result.column(history, "status")).containsOnly("ok", "failed");
    for (String[] row : rows) {
      double x = Double.parseDouble(row[3]);
      assertThat(row[1]).isEqualTo(x < 0.8 ? "ok" : "failed");
      assertThat(row[6].isEmpty() ? -1 : Double.parseDouble(row[6]))
          .isEqualTo(x < 0.8 ? x + Double.parseDouble(row[5]) : -1);
      assertThat(Double.parseDouble(row[2]))
          .isGreaterThanOrEqualTo(row[5].equals("0.5") ? 0.04 : 0);
    }
  }

  @Test
  void suggestAndObservationsReadIt() throws IOException {
    Path table = write("history.csv", history());

    Result suggested =
        Result.of("suggest", folder.resolve("study.yml"), "--observations", table).succeeded();
    assertThat(suggested.err()).contains("failed").doesNotContain("warning");

    Path fitted = write("fitted.yaml", PlainStudy.of("observations: history.csv"));
    String outcomes =
        Result.of("evaluate", fitted, write("d.csv", "x,y\n0.4,0.3\n")).succeeded().out();
    assertThat(Result.column(outcomes, "b"))
        .isNotEmpty()
        .allSatisfy(b -> assertThat(Double.parseDouble(b)).isCloseTo(0.9, within(0.02)));
  }

  @Test
  void damageCostsOnlyTheCallsOfOneDesign() throws IOException {
    List<String> whole = history().lines().toList();
    try (Stream<Path> files = Files.walk(folder.resolve("out/journal"))) {
      Path file =
          files.filter(each -> each.toString().endsWith(".history")).findFirst().orElseThrow();
      byte[] bytes = Files.readAllBytes(file);
      bytes[bytes.length * 3 / 4] ^= 1;
      Files.write(file, Arrays.copyOf(bytes, bytes.length - 3));
    }

    Result result = Result.of("history", folder.resolve("out")).succeeded();

    assertThat(result.err()).contains("damaged");
    assertThat(result.out().lines())
        .isSubsetOf(whole)
        .hasSizeBetween(whole.size() - 1 - 8, whole.size() - 2);
  }

  @Test
  void labelsAndNamesStayText() throws IOException {
    write("m.py", "def f(status, scenario): return {'seconds': len(status) + scenario}\n");
    run(
            "problems: [{python: 'm.py:f', interpreter: "
                + Python.plain()
                + ", scenario-index: true, variables: [{name: status, values: ['=1+1', 'a, \"b\"']}], objectives: [{name: seconds}]}]\nalgorithms: [Random]\npopulation: 4\nevaluations: 4\nseeds: 1\nindicators: hv",
            "out")
        .succeeded();

    String history = Result.of("history", folder.resolve("out")).succeeded().out();

    assertThat(history)
        .startsWith("purpose,status (call),seconds (call),status,scenario,seconds\n");
    assertThat(Result.column(history, "status")).containsOnly("'=1+1", "\"a, \"\"b\"\"\"");
  }

  @Test
  void aFolderWithoutAJournalIsRefused() throws IOException {
    run(
            "problems: [{model: gmm, scenarios: {sobol: 2}}]\nalgorithms: [Random]\npopulation: 2\nevaluations: 2\nseeds: 1\nindicators: hv",
            "out")
        .succeeded();

    Result.of("history", folder.resolve("out")).wasRefusedNaming("'journal: true'");
    Result.of("history", folder).wasRefusedNaming("not a results folder");
  }

  @Test
  @Tag("slow")
  void aMillionRowsArePrintedInASmallHeapAndPandasReadsThem() throws Exception {
    run(
            "problems: [{model: gmm, journal: true, scenarios: {sobol: 1000}}]\nalgorithms: [Random]\npopulation: 2\nevaluations: 1000\nsnapshots: false\nseeds: 1\nindicators: hv",
            "out")
        .succeeded();

    assertThat(
            RealProcess.start(folder, "history", "JAVA_OPTS=-Xmx64m;", "history", "out").waitFor())
        .isZero();

    String check =
        "import pandas, sys; t = pandas.read_csv(sys.argv[1]); assert (t.purpose == 'search').sum() == 10**6 and len(t.select_dtypes(float).columns) == len(t.columns) - 2";
    assertThat(
            Python.runs(Python.withPandas(), "-c", check, folder.resolve("history.out").toString()))
        .isTrue();
  }
}
