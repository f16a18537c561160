package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * RobustMO is killed and suspended, and its simulator crashes and is edited, at moments that a seed
 * chooses. The simulator itself sets each of these off, as it receives some call.
 */
@Tag("slow")
@EnabledOnOs(OS.LINUX)
@Timeout(300)
class TroubledSimulatorTest extends StudyFolder {
  private static final int MOST_COMMANDS = 10;
  private static final int KILLED = 128 + 9;

  /** Its three offsets are 0 until they are edited. No fingerprint covers the last. */
  private static final String MODEL =
      """
      import os, subprocess, sys, time
      OFFSET = 0
      PLAN = dict(each.split(':') for each in os.environ['PLAN'].split(','))
      def shell(command):
          return subprocess.run(command, shell=True, stdout=subprocess.PIPE).stdout
      def one(x, y, u):
          log = os.open('calls.log', os.O_WRONLY | os.O_APPEND | os.O_CREAT)
          os.write(log, b'.')
          event = PLAN.get(str(os.lseek(log, 0, os.SEEK_CUR)))
          os.close(log)
          both = '%s %s' % (os.environ['OWNER'], os.getpid())
          if event == 'kill': time.sleep(0.3); shell('kill -9 ' + both)
          if event == 'suspend': shell('kill -STOP %s; sleep 4; kill -CONT %s' % (both, both))
          if event == 'crash': os._exit(1)
          if event == 'stray' and sys.argv[-1] == 'lines': print(7, 7, flush=True); time.sleep(0.1)
          if event == 'code': shell("sed -i 's/^OFFSET = 0/OFFSET = 10/' m.py")
          if event == 'data': shell('echo 10 >data.new; mv data.new data')
          if event == 'unseen': shell('echo 10 >unseen.new; mv unseen.new unseen')
          return x + u + OFFSET + float(open('data').read()) + float(shell('cat unseen')), 1 - x + y
      def f(x, y, u):
          return dict(zip('ab', zip(*[one(x, y, each) for each in u]))) if hasattr(u, 'shape') else one(x, y, u)
      """;

  private static final String SERVER =
      """
      import json, os, sys
      from m import one
      if sys.argv[-1] == 'files':
          request, output = json.load(open('input.json')), os.path.abspath('output.json')
          os.chdir(os.environ['PLACE'])
          json.dump(dict(zip('ab', one(**request))), open(output, 'w'))
          sys.exit()
      for line in sys.stdin:
          if sys.argv[-1] == 'lines':
              print(*one(*map(float, line.split())), flush=True)
          else:
              r = json.loads(line)
              a, b = zip(*[one(u=u, **r['variables']) for u in r['scenarios']['u']])
              print(json.dumps({'id': r['id'], 'a': a, 'b': b}), flush=True)
      """;

  private static final List<String> EVENTS =
      List.of("kill", "suspend", "crash", "stray", "code", "data", "unseen");

  static Stream<Arguments> trials() {
    List<String> protocols =
        List.of(
            "command: [PYTHON, serve.py, lines]",
            "command: [PYTHON, serve.py], protocol: json",
            "python: 'm.py:f', interpreter: PYTHON",
            "python: 'm.py:f', interpreter: NUMPY, vectorised: true",
            "command: [PYTHON, serve.py, files], protocol: files, files: [m.py]");
    int seeds = Integer.getInteger("troubles", 2);
    return IntStream.range(0, seeds * protocols.size())
        .mapToObj(seed -> arguments(protocols.get(seed % protocols.size()), seed));
  }

  private void restore() throws IOException {
    write("m.py", MODEL);
    write("data", "0\n");
    write("unseen", "0\n");
  }

  @ParameterizedTest
  @MethodSource("trials")
  void everyStoredOutcomeIsTheModelsOwnOrTheRunStopsWithItsReason(String keys, int seed)
      throws Exception {
    var random = new SplittableRandom(seed);
    List<String> events = new ArrayList<>(EVENTS);
    Collections.shuffle(events, new Random(random.nextLong()));
    String plan =
        events.stream()
            .limit(5)
            .map(event -> random.nextInt(10, 150) + ":" + event)
            .collect(Collectors.joining(","));
    int workers = 1 + random.nextInt(2);
    restore();
    write("serve.py", SERVER);
    write(
        "s.yaml",
        PlainStudy.of(
                keys.replace("NUMPY", keys.contains("NUMPY") ? Python.withNumpy() : "")
                    + ", retries: 1, timeout: 3, workers: "
                    + workers)
            .replace("seeds: 1", "seeds: 2"));

    Result result = null;
    for (int command = 0;
        command < MOST_COMMANDS && (result == null || result.status() != 0);
        command++) {
      result =
          RealProcess.run(
              folder,
              "export OWNER=$$ PLACE=$PWD PYTHONDONTWRITEBYTECODE=1 PLAN=" + plan + ";",
              "run",
              "s.yaml",
              "--out",
              "out");
      assertThat(result.err()).as(plan).doesNotContain("\tat ", "no answer within");
      if (result.status() != 0 && result.status() != KILLED) {
        assertThat(result.err())
            .as(plan)
            .containsAnyOf("has changed", "a different study", "wrong designs");
        restore();
      }
    }

    if (result.status() != 0) {
      // An edit that no file shows leaves a journal that no model agrees with, if the run ends
      // before its next check.
      assertThat(plan).contains("unseen").containsAnyOf("kill", "code", "data");
      assertThat(result.err()).as(plan).contains("different answers");
      return;
    }
    for (Result stored :
        List.of(
            Result.of("evaluate", folder.resolve("out"), "--all-columns"),
            Result.of("history", folder.resolve("out")))) {
      List<String> a = Result.column(stored.succeeded().out(), "a");
      List<String> x = Result.column(stored.out(), "x");
      List<String> u = Result.column(stored.out(), "u");
      // After a change of its code, a folder without runs starts afresh, with the edited model.
      Set<Long> offsets =
          IntStream.range(0, a.size())
              .filter(i -> !a.get(i).isEmpty())
              .mapToObj(
                  i ->
                      Math.round(
                          1e9
                              * (Double.parseDouble(a.get(i))
                                  - Double.parseDouble(x.get(i))
                                  - Double.parseDouble(u.get(i)))))
              .collect(Collectors.toSet());
      assertThat(offsets)
          .as(plan)
          .singleElement()
          .isIn(0L, 10_000_000_000L, 20_000_000_000L, 30_000_000_000L);
    }
    // A request for many scenarios counts in full, even if the simulator dies before it has logged
    // them all.
    if (!keys.contains("json") && !keys.contains("vectorised")) {
      // A stray line hides a crash until one more line has been sent, which nothing reads.
      long unread =
          keys.contains("lines") && plan.contains("stray") && plan.contains("crash") ? 1 : 0;
      assertThat(result.modelCalls() - read("calls.log").length()).as(plan).isBetween(0L, unread);
    }
  }
}
