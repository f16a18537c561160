package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.robustmo.experiments.design.Design;
import org.robustmo.experiments.layout.ResultsLayout;
import org.robustmo.experiments.registry.Studies;
import org.robustmo.experiments.run.OpenModels;
import org.robustmo.experiments.spec.StudySpec;
import org.robustmo.experiments.table.Folders;
import org.robustmo.internal.text.Notes;
import org.robustmo.problem.UncertainProblem;

/** Whole commands on shell scripts that read and write files. */
class FileSimulatorTest extends StudyFolder {
  private static final String TEMPLATES =
      "templates: {in.txt: in.tmpl}, read: {f: {file: out.txt, pattern: 'f=(\\S+)'}, g: 'g=(\\S+)'}";
  private static final String MODEL = "read x u < in.txt; echo f=$x > out.txt; echo g=$u\n";

  @BeforeEach
  void writeTemplate() throws IOException {
    write("in.tmpl", "{{x}} {{u}}\n");
  }

  private static String study(String keys) {
    return """
        problems:
          - {name: p, protocol: files, %s, variables: [{name: x, min: 0, max: 1}],
             uncertain: [{name: u, distribution: 'uniform(0, 1)'}], scenarios: {sobol: 2},
             objectives: [{name: f}, {name: g}], reference: [2, 2], ideal: [0, 0]}
        algorithms: [NSGAII]
        population: 4
        evaluations: 8
        seeds: 1
        indicators: [hv]
        """
        .formatted(keys);
  }

  private Result runScript(String script, String keys) throws IOException {
    write("model.sh", script);
    return run(study("command: [sh, model.sh], " + TEMPLATES + keys), "out");
  }

  private void assertEveryCallGaveItsInputs() {
    String history = Result.of("history", folder.resolve("out")).succeeded().out();
    assertThat(Result.column(history, "f"))
        .hasSizeGreaterThan(8)
        .isEqualTo(Result.column(history, "x"));
    assertThat(Result.column(history, "g")).isEqualTo(Result.column(history, "u"));
  }

  private List<String> namesIn(String path) {
    return Folders.entries(folder.resolve(path)).stream()
        .map(each -> each.getFileName().toString())
        .toList();
  }

  @Test
  void eachCallIsCountedAndLeavesNothingBehind() throws IOException {
    Result result =
        runScript("echo >> '" + folder.resolve("calls") + "'\n" + MODEL, ", workers: 3")
            .succeeded();

    assertEveryCallGaveItsInputs();
    long calls = read("calls").lines().count();
    assertThat(result.out()).contains("Model calls: " + calls + " in all");
    assertThat(Result.of("history", folder.resolve("out")).out()).hasLineCount((int) calls + 1);
    assertThat(namesIn("out"))
        .noneMatch(name -> name.contains("scratch") || name.equals("failures"));
    assertThat(namesIn("")).containsExactly("calls", "in.tmpl", "model.sh", "out", "study.yml");
  }

  @Test
  void theTemplateAndTheReadingsArePartOfTheModel() throws IOException {
    runScript(MODEL, "").succeeded();
    // What a run by hand leaves is not.
    write("in.txt", "0 0");
    runScript(MODEL, "").succeeded();
    run(study("command: [sh, model.sh], " + TEMPLATES.replace("g=(", "=(")), "out")
        .wasRefusedNaming("read");

    write("in.tmpl", "{{x}} {{u}} \n");
    runScript(MODEL, "").wasRefusedNaming("in.tmpl");
    write("in.tmpl", "{{y}}");
    Result.of("report", folder.resolve("out")).succeeded();

    Files.delete(folder.resolve("in.tmpl"));
    Files.delete(folder.resolve("model.sh"));
    Result.of("run", folder.resolve("out/study.yaml"), "--out", folder.resolve("again"))
        .succeeded();
    assertThat(read("again/indicators.csv")).isEqualTo(read("out/indicators.csv"));
  }

  @Test
  void aSimulationCanSpoilOnlyItsOwnCopies() throws IOException {
    write("data/table", "a\n");
    write("deck", "b\n");
    write(
            "run",
            """
        #!/bin/sh
        cd "$(dirname "$0")"
        [ "$(cat data/table deck)" = "$(printf 'a\\nb')" ] && [ ! -e left ] || exit 9
        echo c > data/table; rm deck; touch left; mkdir -p d/e; chmod 500 d
        """
                + MODEL)
        .toFile()
        .setExecutable(true);

    run(study("command: [./run, --deck=deck], files: [data], workers: 2, " + TEMPLATES), "out")
        .succeeded();

    assertEveryCallGaveItsInputs();
    assertThat(read("data/table") + read("deck")).isEqualTo("a\nb\n");
  }

  @Test
  void aFileThatIsLeftAloneIsCopiedOnce() throws IOException {
    write("mesh", "large");
    // The link keeps a new copy from getting the number of the last.
    runScript(
            "ls -i mesh >> '%s'; [ -e '%2$s' ] || ln mesh '%2$s'\n"
                    .formatted(folder.resolve("ids"), folder.resolve("held"))
                + MODEL,
            ", files: [mesh]")
        .succeeded();

    assertThat(read("ids").lines().skip(1).distinct()).hasSize(1);
  }

  @Test
  void aStaleOutputIsNeverReadAndTheFolderOfAFailureIsKept() throws IOException {
    write("out.txt", "f=1");

    Result result = runScript("echo g=1; echo no licence >&2", ", files: ['*.txt']");

    assertThat(result.status()).isOne();
    Path kept = folder.resolve("out/failures/p/failure-1");
    assertThat(result.err())
        .contains(
            "wrote no out.txt",
            "holds: in.txt, model.sh",
            "| g=1",
            "| no licence",
            kept.toString());
    assertThat(kept.resolve("in.txt")).exists();
    assertThat(kept.resolve("robustmo-stderr.txt")).hasContent("no licence");
    runScript(MODEL, ", files: ['*.txt']").succeeded();
  }

  @Test
  void onlyTheFirstFailuresAreKept() throws IOException {
    String flag = "'" + folder.resolve("flag") + "'";
    runScript(MODEL + "rm %s || { touch %1$s; exit 3; }".formatted(flag), ", retries: 1")
        .succeeded();

    assertThat(Result.column(Result.of("history", folder.resolve("out")).out(), "status"))
        .filteredOn("failed"::equals)
        .hasSizeGreaterThan(5);
    assertThat(namesIn("out/failures/p")).hasSize(5);
  }

  @Test
  void withoutAResultsFolderAFailureIsKeptElsewhere() throws IOException {
    write("model.sh", MODEL + "exit 3");
    StudySpec study =
        Studies.read(
            write("study.yml", study("command: [sh, model.sh], " + TEMPLATES)), Notes.NONE);
    try (OpenModels models = OpenModels.withoutJournals()) {
      UncertainProblem<?> problem = models.problem(study.problem(null));
      String message =
          catchThrowable(() -> new Design(List.of("0.5")).simulate(problem, problem.scenarios()))
              .getMessage();

      assertThat(message).contains("exited with status 3");
      Path kept =
          Path.of(message.substring(message.indexOf("is kept as ") + "is kept as ".length()));
      assertThat(kept.resolve("out.txt")).hasContent("f=0.5");
      ResultsLayout.deleteTree(kept.getParent());
    }
  }

  @Test
  void aSimulatorThatHangsAndAPatternThatBacktracksRunOutOfTime() throws IOException {
    assertThat(runScript("yes", ", timeout: 0.3").err())
        .contains("did not end within 0.3 s", "| y");
    write("model.sh", "echo " + "a".repeat(80));
    assertThat(
            run(
                    study("command: [sh, model.sh], timeout: 1, read: {f: '(.*a){25}b', g: a}"),
                    "other")
                .err())
        .contains("ran out of time", "The pattern of 'f' may backtrack");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  @Timeout(60)
  void whatASimulatorLeavesRunningIsKilled() throws Exception {
    runScript("sleep 100 & echo $! >> '" + folder.resolve("ids") + "'\n" + MODEL, "").succeeded();

    ExternalSimulatorTest.awaitEnd(read("ids").lines().toList());
  }

  @Test
  void pythonGetsJsonAndItsModulesAndItsOwnFilesAreNotFingerprinted() throws IOException {
    write("helper.py", "import json\ndef load(): return json.load(open('input.json'))\n");
    write(
        "model.py",
        """
        import json, helper
        given = helper.load()
        assert sorted(given) == ["k", "scenario", "u", "x"] and given["k"] == [1, "a"]
        json.dump({"f": given["x"], "g": given["u"]}, open("output.json", "w"))
        """);

    run(
            study(
                "command: ["
                    + Python.plain()
                    + ", model.py], scenario-index: true, constants: {k: [1, a]}"),
            "out")
        .succeeded();

    assertEveryCallGaveItsInputs();
    try (Stream<Path> files = Files.walk(folder.resolve("out/models"))) {
      for (Path log : files.filter(Files::isRegularFile).toList()) {
        assertThat(log).content().doesNotContain(".robustmo-scratch");
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
      templates: {in: in.tmpl}; {{u}}; no template uses the variable 'x'
      templates: {in: in.tmpl}; {{x}} {{scenario}}; needs 'scenario-index: true'
      templates: {in: in.tmpl}, scenario-index: true; {{x}}; no template has {{scenario}}
      templates: {in: in.tmpl}, constants: {u: 1}; {{x}}; 'u' names two
      templates: {in: gone.tmpl}; {{x}}; there is no template
      templates: {../in: in.tmpl}; {{x}}; in or below
      templates: {in: in.tmpl}, read: {f: a, g: {file: in, pattern: a}}; {{x}}; is an input
      read: {f: a, g: {file: /out, pattern: a}}; {{x}}; in or below
      read: {f: a}; {{x}}; where to find 'g'
      read: {f: a, g: a, h: a}; {{x}}; unknown output 'h'
      read: {f: '(', g: a}; {{x}}; is not a regular expression
      read: {f: {file: out}, g: a}; {{x}}; either a 'pattern' or a 'column'
      read: {f: {column: v, take: sum}, g: a}; {{x}}; max, min, mean, last
      startup-timeout: 5; {{x}}; covers the start
      """)
  void aMistakeIsCaughtBeforeTheFirstCall(String keys, String template, String reason)
      throws IOException {
    write("in.tmpl", template);
    run(study("command: [missing], " + keys), "out").wasRefusedNaming("study.yml, line 2", reason);
  }

  @Test
  void templatesAndPlaceholdersAreRefusedWhereTheyWouldDoNothing() throws IOException {
    run(study("command: [echo, '{{x}}']"), "out").wasRefusedNaming("Put it in a template");
    run(study("command: [cat], " + TEMPLATES).replace("files", "json"), "out")
        .wasRefusedNaming("needs 'protocol: files'");
  }
}
