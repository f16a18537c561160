package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A model changes between two commands, or during one, in a way that the study does not show. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class StaleResponsesTest extends StudyFolder {
  private static final String ADDS_K = "def f(x, y, u): return x + u * y + K, 1 - x + y * u\n";

  /** No file that RobustMO can see has the number. */
  private static final String HIDDEN =
      "while read x y u; do echo >>calls.log; read k <k.dat; echo $k $x; done\n";

  /** Each model takes a number from the file that is named last. */
  static Stream<Arguments> models() {
    String function = "python: 'm.py:f', interpreter: PYTHON";
    return Stream.of(
        arguments(function, "m.py", "K = float(open('k.dat').read())\n" + ADDS_K, "k.dat"),
        arguments(
            function,
            "m.py",
            "def f(x, y, u): return x + (float(open('k.dat').read()) if 0.4 < x < 0.5 else 0), 1 - x + y * u\n",
            "k.dat"),
        arguments(
            function,
            "m.py",
            "import sys, importlib\nsys.path.append('lib')\nK = importlib.import_module('fa' + 'r').K\n"
                + ADDS_K,
            "lib/far.py"),
        arguments(
            function,
            "m.py",
            "import sys\nsys.path.append('env/site-packages')\nfrom solver import K\n" + ADDS_K,
            "env/site-packages/solver.py"),
        arguments(
            "command: [PYTHON, m.py]",
            "m.py",
            "from helper import K\n" + ADDS_K + PlainStudy.SERVES_LINES,
            "helper.py"),
        arguments(
            "command: [PYTHON, -m, m]",
            "m.py",
            "from helper import K\n" + ADDS_K + PlainStudy.SERVES_LINES,
            "helper.py"),
        arguments(
            "command: [sh, m.sh, k.dat]",
            "m.sh",
            "read k <$1; while read x y u; do echo $k $x; done\n",
            "k.dat"),
        arguments(
            "command: [sh, m.sh, --deck=k.dat]",
            "m.sh",
            "read k <${1#*=}; while read x y u; do echo $k $x; done\n",
            "k.dat"));
  }

  @ParameterizedTest
  @MethodSource("models")
  void aFileThatTheModelUsesIsNamed(String keys, String model, String code, String used)
      throws IOException {
    write(model, code);
    String prefix = used.endsWith(".py") ? "K = " : "";
    write(used, prefix + "1\n");
    String study = PlainStudy.of(keys);
    run(study, "out").succeeded();
    String saved = read("out/study.yaml");

    write(used, prefix + "22\n");
    run(study, "out", "--seeds", 2).wasRefusedNaming(used + " has changed");
    run(study, "out", "--dry-run").wasRefusedNaming(used + " has changed");
    assertThat(read("out/study.yaml")).isEqualTo(saved);

    write(used, prefix + "1\n");
    assertThat(run(study, "out", "--seeds", 2).succeeded().err()).contains("Runs to make: 1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"[PYTHON, -m, m]", "[PYTHON, m.model]", "[sh, -c, 'exec PYTHON m.model']"})
  void theScriptIsNamedHoweverItIsStarted(String command) throws IOException {
    String script = command.contains("-m") ? "m.py" : "m.model";
    write(script, "K = 1\n" + ADDS_K + PlainStudy.SERVES_LINES);
    String study = PlainStudy.of("command: " + command);
    run(study, "out").succeeded();

    write(script, "K = 22\n" + ADDS_K + PlainStudy.SERVES_LINES);
    run(study, "out", "--seeds", 2).wasRefusedNaming(script + " has changed");
    run(study, "out", "--seeds", 2, "--same-answers")
        .wasRefusedNaming("different answers", "'a' was");

    write(script, "K = 1 # as before\n" + ADDS_K + PlainStudy.SERVES_LINES);
    run(study, "out", "--seeds", 2, "--same-answers").succeeded();
    run(study, "out", "--seeds", 3).succeeded();
  }

  @Test
  void aCompiledModuleIsNamed() throws IOException {
    // Any compiled module of Python's own will do, once it lies beside the model.
    assumeTrue(
        Python.runs(
            Python.plain(),
            "-c",
            "import _json, shutil, sys; shutil.copy(_json.__file__, sys.argv[1])",
            folder.resolve("_json.so").toString()));
    write(
        "m.py",
        "import importlib.util as u\nu.module_from_spec(u.spec_from_file_location('_json', '_json.so'))\nK = 0\n"
            + ADDS_K);
    run(PlainStudy.ofFunction(), "out").succeeded();

    Files.writeString(folder.resolve("_json.so"), "rebuilt", StandardOpenOption.APPEND);

    run(PlainStudy.ofFunction(), "out", "--seeds", 2).wasRefusedNaming("_json.so has changed");
  }

  @Test
  void anotherInterpreterIsNamed() throws IOException {
    write("m.py", "K = 0\n" + ADDS_K);
    for (String name : List.of("py0", "py1")) {
      assertThat(
              write(name, "#!/bin/sh\nexec " + Python.plain() + " \"$@\"\n")
                  .toFile()
                  .setExecutable(true))
          .isTrue();
    }
    run(PlainStudy.of("python: 'm.py:f', interpreter: py0"), "out").succeeded();

    run(PlainStudy.of("python: 'm.py:f', interpreter: py1"), "out", "--seeds", 2)
        .wasRefusedNaming("interpreter was py0 and is now py1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "journal: true",
        "journal: false",
        "output-noise: 'normal(0, 1)'",
        "noise: 'normal(0, 0.01)'"
      })
  void aChangeThatNoFileShowsIsFoundByAskingAgain(String keys) throws IOException {
    write("m.sh", HIDDEN);
    write("k.dat", "1\n");
    String study = PlainStudy.of("command: [sh, m.sh], " + keys);
    run(study, "out").succeeded();

    write("k.dat", "1.000001\n");
    run(study, "out", "--seeds", 2).wasRefusedNaming("has changed", "different answers", "'a' was");
    run(study, "out", "--seeds", 2, "--same-answers").wasRefusedNaming("different answers");

    write("k.dat", "1\n");
    assertThat(run(study, "out", "--seeds", 2).succeeded().modelCalls())
        .isEqualTo(read("calls.log").lines().count());
  }

  @Test
  void theResponsesThatAreAskedForAgainAreSpreadOverTheDesigns() throws IOException {
    write(
        "m.sh",
        "while read x y u; do case $y in 0.[89]*) read y <k.dat;; esac; echo $x $y; done\n");
    write("k.dat", "1\n");
    String study =
        PlainStudy.of("command: [sh, m.sh], initial: [[0.5, 0.85]]")
            .replace("evaluations: 18", "evaluations: 120");
    run(study, "out").succeeded();

    write("k.dat", "2\n");

    run(study, "out", "--seeds", 2).wasRefusedNaming("'b' was 1 and then 2");
  }

  @Test
  @Tag("slow")
  void anEnvironmentVariableIsFoundByAskingAgain() throws Exception {
    write("m.py", "import os\nK = float(os.environ['K'])\n" + ADDS_K);
    write("s.yaml", PlainStudy.ofFunction());
    RealProcess.run(folder, "export K=0;", "run", "s.yaml", "--out", "out").succeeded();

    RealProcess.run(folder, "export K=1;", "run", "s.yaml", "--out", "out", "--seeds", 2)
        .wasRefusedNaming("different answers");
  }

  @ParameterizedTest
  @ValueSource(strings = {"m.py", "k.dat"})
  void anEditDuringARunStopsItAndCostsNoEarlierResponse(String edited) throws IOException {
    String code =
        """
        import os
        def f(x, y, u):
            with open('calls.log', 'a') as log: log.write('.')
            if os.path.getsize('calls.log') == 30: os.system('echo 5 >>%s')
            return x + sum(map(float, open('k.dat'))), y
        """
            .formatted(edited);
    write("m.py", code);
    write("k.dat", "0\n");
    String study = PlainStudy.ofFunction("retries: 1");

    Result stopped = run(study, "out");
    assertThat(stopped.status()).isOne();
    assertThat(stopped.err()).contains(edited + " has changed while the model was running");

    write("m.py", code);
    write("k.dat", "0\n");
    run(study, "out").succeeded();
    String history = Result.of("history", folder.resolve("out")).out();
    assertThat(Result.column(history, "a")).isEqualTo(Result.column(history, "x"));
    // The one response that is lost is that of the call during which the file changed.
    assertThat(read("calls.log")).hasSize((int) history.lines().count());
  }

  @Test
  void anEditThatNoFileShowsIsFoundAtTheEndOfTheRun() throws IOException {
    write(
        "m.sh", HIDDEN.replace("read k", "[ $(wc -l <calls.log) = 40 ] && echo 2 >k.dat; read k"));
    write("k.dat", "1\n");
    String study = PlainStudy.of("command: [sh, m.sh]");

    Result stopped = run(study, "out");
    assertThat(stopped.status()).isOne();
    assertThat(stopped.err()).contains("has changed while it was running");
    assertThat(folder.resolve("out/runs/p/NSGAII/seed-1")).doesNotExist();

    write("k.dat", "1\n");
    assertThat(run(study, "out").succeeded().modelCalls())
        .isEqualTo(read("calls.log").lines().count());
    assertThat(Result.column(Result.of("history", folder.resolve("out")).out(), "a"))
        .containsOnly("1");
  }

  @Test
  void whatTheModelItselfWritesIsNoChange() throws IOException {
    write(
        "m.py",
        """
        import json, os, sys, tempfile
        log = open(sys.argv[1], 'a')
        def f(x, y, u):
            log.write('a call\\n')
            cache = json.load(open('cache.json'))
            with open('cache.json', 'w') as out: json.dump(cache + 1, out)
            os.system('echo %r >solver.out' % x)
            with tempfile.NamedTemporaryFile('w+') as scratch: open(scratch.name).close()
            return float(open('solver.out').read()), y
        """
            + PlainStudy.SERVES_LINES);
    write("wrapper.sh", "exec 3>>$2; echo started >&3; exec " + Python.plain() + " m.py $1\n");
    for (String name : List.of("python.log", "shell.log", "solver.out", "cache.json")) {
      write(name, "0\n");
    }
    String study = PlainStudy.of("command: [sh, wrapper.sh, python.log, shell.log]");

    for (int seeds = 1; seeds <= 3; seeds++) {
      assertThat(run(study, "out", "--seeds", seeds).succeeded().err()).doesNotContain("changed");
      Files.setLastModifiedTime(folder.resolve("m.py"), FileTime.fromMillis(1000L * seeds));
    }
  }

  @Test
  void theUsersOwnStartupModuleStillRuns() throws Exception {
    write("site/sitecustomize.py", "import builtins\nbuiltins.K = 2\n");
    write("m.py", "def f(x, y, u): return K, y\n");
    write("s.yaml", PlainStudy.ofFunction());
    write("d.csv", "x,y\n0,0\n");

    assertThat(
            Result.column(
                RealProcess.run(
                        folder, "export PYTHONPATH=$PWD/site;", "evaluate", "s.yaml", "d.csv")
                    .succeeded()
                    .out(),
                "a"))
        .containsOnly("2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"data", "data/", "'data/*/k.dat'", "'**/*.dat'", "'./data/{a,b}/*'"})
  void filesTakesFoldersAndGlobs(String item) throws IOException {
    write("m.sh", "while read x y u; do echo $x $y; done\n");
    write("data/a/k.dat", "1");
    write("data/.git/index", "1");
    String study = PlainStudy.of("command: [sh, m.sh], files: [" + item + "]");
    run(study, "out").succeeded();
    assertThat(read("out/inputs/p/command/data/a/k.dat")).isEqualTo("1");

    write("data/.git/index", "2");
    run(study, "out").succeeded();
    write("data/b/k.dat", "1");
    run(study, "out").wasRefusedNaming("data/b/k.dat was absent");
    run(study.replace(item, "'*.none'"), "other").wasRefusedNaming("'*.none' must be a file");
  }

  @Test
  void aCopyThatFinishedRunsDependOnIsNeverOverwritten() throws IOException {
    write("m.sh", "read k <$1; while read x y u; do echo $k $x; done\n");
    write("k.dat", "1\n");
    String study = PlainStudy.of("command: [sh, m.sh, k.dat]");
    run(study, "out").succeeded();

    write("k.dat", "2\n");
    run(study, "out", "--same-answers").wasRefusedNaming("different answers");
    assertThat(read("out/inputs/p/command/k.dat")).isEqualTo("1\n");

    write("k.dat", "1\nwith a remark\n");
    run(study, "out", "--same-answers").succeeded();
    try (Stream<Path> replaced = Files.walk(folder.resolve("out/replaced"))) {
      assertThat(replaced.filter(Files::isRegularFile))
          .singleElement()
          .satisfies(copy -> assertThat(copy).hasContent("1"));
    }
  }

  @ParameterizedTest
  @CsvSource({"m.py, true", "k.dat, true", "m.py, false", "k.dat, false"})
  void aCommandThatReadsNeverSimulatesAChangedModel(String edited, boolean journal)
      throws IOException {
    write("m.py", "K = sum(map(float, open('k.dat')))\nopen('starts', 'a').write('.')\n" + ADDS_K);
    write("k.dat", "0\n");
    run(PlainStudy.ofFunction("journal: " + journal), "out").succeeded();
    Path out = folder.resolve("out");
    String ranked = Result.of("rank", out).succeeded().out();
    String starts = read("starts");

    Files.writeString(folder.resolve(edited), "5\n", StandardOpenOption.APPEND);

    Result again = Result.of("rank", out).succeeded();
    assertThat(again.out()).isEqualTo(ranked);
    assertThat(again.err()).contains(edited + " has changed", "nothing is simulated");
    Result.of("rank", out, "--scenarios", write("new.csv", "u\n7\n"))
        .wasRefusedNaming(edited + " has changed");
    Result.of("rank", out, "--study", folder.resolve("study.yml"))
        .wasRefusedNaming(edited + " has changed", "'evaluate'");
    assertThat(read("starts")).isEqualTo(starts);
  }

  @Test
  void designsFromElsewhereArePaidForOnceButNeverGetAnEarlierModelsResponses() throws IOException {
    write("m.sh", HIDDEN);
    write("k.dat", "0\n");
    Path study =
        write(
            "verify.yaml",
            PlainStudy.of("command: [sh, m.sh], holdout: {random: 400}, requirements: a<=1"));
    Path pick = write("pick.csv", "x,y\n0.5,0.5\n");

    for (String command : List.of("rank", "explain")) {
      Result.of(command, pick, "--study", study, "--scenarios", "holdout").succeeded();
    }
    // The second command checks two of the stored responses.
    assertThat(read("calls.log").lines()).hasSize(400 + 2);

    write("k.dat", "1\n");
    Result changed = Result.of("evaluate", study, pick, "--scenarios", "holdout").succeeded();
    assertThat(Result.column(changed.out(), "a")).containsOnly("1");
    assertThat(changed.err()).contains("starts afresh");

    write("k.dat", "2\n");
    Result.of("run", study, "--out", folder.resolve("results/verify-moea")).succeeded();
    write("k.dat", "3\n");
    assertThat(Result.column(Result.of("evaluate", study, pick).succeeded().out(), "a"))
        .containsOnly("3");
    assertThat(
            Result.column(Result.of("history", folder.resolve("results/verify-moea")).out(), "a"))
        .containsOnly("2");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void initialTakesOverTheResponsesOfTheSameModelOnly(boolean isSame) throws IOException {
    write("m.sh", HIDDEN);
    write("k.dat", "1\n");
    String study = PlainStudy.of("command: [sh, m.sh]");
    run(study, "first").succeeded();
    write("k.dat", isSame ? "1\n" : "2\n");

    Result next =
        run(
                study
                    .replace("name: p,", "name: q, initial: first,")
                    .replace("evaluations: 18", "evaluations: 6"),
                "next")
            .succeeded();

    assertThat(next.err()).contains(isSame ? "takes over the answers" : "are not taken over");
    assertThat(numbers("next/runs.csv", "model_calls")).containsExactly(isSame ? 0 : 6 * (4 + 1));
    assertThat(Result.column(Result.of("evaluate", folder.resolve("next")).out(), "a"))
        .containsOnly(isSame ? "1" : "2");
  }

  @Test
  void aCacheThatTheModelKeepsIsNoInput() throws IOException {
    write(
        "m.py",
        """
        import os, sqlite3
        if not os.path.exists('table.cache'): open('table.cache', 'w').write('1')
        K = float(open('table.cache').read())
        memo = sqlite3.connect('memo.db', isolation_level=None)
        memo.execute('pragma synchronous = off')
        memo.execute('create table if not exists seen (x real primary key)')
        def f(x, y, u):
            if not memo.execute('select x from seen where x = ?', [x]).fetchone(): memo.execute('insert into seen values (?)', [x])
            return x + K, y
        """);
    run(PlainStudy.ofFunction(), "out").succeeded();
    run(PlainStudy.ofFunction(), "out", "--seeds", 2).succeeded();
    // This folder meets the database only once it is there, and its checks add nothing to it.
    run(PlainStudy.ofFunction(), "other", "--seeds", 3).succeeded();

    Files.delete(folder.resolve("table.cache"));
    run(PlainStudy.ofFunction(), "out", "--seeds", 3).succeeded();
  }

  @Test
  void aCopiedProjectIsJudgedByItsOwnFiles() throws IOException {
    for (String project : List.of("a", "b")) {
      write(project + "/lib/k.dat", "1");
      write(project + "/model/m.py", "K = float(open('../lib/k.dat').read())\n" + ADDS_K);
    }
    run(PlainStudy.ofFunction("folder: a/model"), "out").succeeded();

    write("a/lib/k.dat", "2");
    run(PlainStudy.ofFunction("folder: b/model"), "out").succeeded();
    write("b/lib/k.dat", "3");
    run(PlainStudy.ofFunction("folder: b/model"), "out")
        .wasRefusedNaming("b/lib/k.dat has changed");
  }
}
