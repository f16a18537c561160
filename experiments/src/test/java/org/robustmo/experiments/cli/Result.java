package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;

/** What one command, run in this process, returned and printed. */
record Result(int status, String out, String err) {
  static Result of(Object... arguments) {
    return of(false, arguments);
  }

  static Result onTerminal(Object... arguments) {
    return of(true, arguments);
  }

  private static Result of(boolean interactive, Object[] arguments) {
    var out = new StringWriter();
    var err = new StringWriter();
    var terminal = Terminal.of(new PrintWriter(out), new PrintWriter(err), interactive);
    int status =
        Main.execute(
            terminal, Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    return new Result(status, out.toString(), err.toString());
  }

  /** One column of CSV text whose cells hold no quotes or line ends. */
  static List<String> column(String csv, String name) {
    int position = List.of(csv.lines().findFirst().orElseThrow().split(",", -1)).indexOf(name);
    return csv.lines()
        .skip(1)
        .map(line -> line.split(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)", -1)[position])
        .toList();
  }

  Result succeeded() {
    assertThat(status).as(err).isZero();
    return this;
  }

  void wasRefusedNaming(String... words) {
    assertThat(status).as(err).isEqualTo(2);
    assertThat(err).contains(words).doesNotContain("\tat ");
    assertThat(out).isEmpty();
  }

  /** The calls that a summary reports, or that a dry run allows. */
  long modelCalls() {
    return Long.parseLong(out.replaceAll("(?s).*Model calls: (?:at most )?(\\d+) in all.*", "$1"));
  }
}
