package org.robustmo.experiments.spec;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.robustmo.InvalidInputException;
import org.robustmo.builtin.BuiltIns;
import org.robustmo.experiments.layout.ResultsLayout;
import org.robustmo.experiments.registry.Studies;
import org.robustmo.indicator.Indicator;
import org.robustmo.internal.text.Notes;
import org.robustmo.problem.Holds;
import org.robustmo.risk.Risk;
import org.robustmo.scenario.Distribution;
import org.robustmo.value.Robustness;
import org.robustmo.value.Scalarisation;

/** Whatever a user types gives a result or an input error. Reading starts no process. */
class StudyFuzzTest {
  private static final String STUDY =
      """
      problems:
        - command: [never-started, model.py]
          timeout: 5
          workers: 2
          retries: 1
          on-failure: infeasible
          variables: &v [{name: x, min: 0, max: 1}, {name: n, min: 1, max: 4, type: integer}]
          uncertain: [{name: u, distribution: normal(0, 1), nominal: 0}]
          noise: uniform(-0.1, 0.1)
          scenarios: {file: loads.csv, layout: rows}
          holdout: {grid: 3, seed: 2}
          objectives: [{name: a, sense: max}, {name: b}]
          constraints: [{name: c, max: 1, holds: chance(0.9)}]
          reference: [0, 9]
          ideal: [9, 0]
          targets: [[1, 2]]
        - {model: deb-gupta-1, scenarios: {sobol: 4}}
      robustness: [str(cvar(0.9)), rts(mean, worst)]
      algorithms: [NSGAII, {name: SPEA2, search: rts(mean), preferences: 3, properties: {k: 1}}]
      indicators: [hv, igd(1, 2)]
      population: 10
      seeds: 2
      """;
  private static final List<MatchResult> TOKENS =
      Pattern.compile("[\\w.-]+|\\S|\\n").matcher(STUDY).results().toList();
  private static final List<String> ODDITIES =
      List.of(
          "",
          "0",
          "-1",
          "1e308",
          "-1e308",
          "1e-320",
          "1e999999999",
          "99999999999",
          ".nan",
          "null",
          "[]",
          "{}",
          "[[]]",
          "*v",
          "&v",
          "!!binary x",
          "!x",
          "? ",
          "<<",
          "\"\\U99999999\"",
          "\"\\0\"",
          "\"",
          "\0",
          "\t",
          "..",
          "/",
          "%s",
          "😀",
          "---",
          "|",
          "#");

  static final List<String> TERMS =
      List.of(
          "str(mean)",
          "str(worst)",
          "str(best)",
          "str(var(0.9))",
          "rts(cvar(0.9), mean)",
          "str(mean-cvar(0.9, 0.5))",
          "str(tv(0.1))",
          "str(chi2(0.2))",
          "str(kl(0.1))",
          "str(worst-of(wet, dry))",
          "rts(identity)",
          "rts(mvar(0.9))",
          "rts(dr(tv(0.1)))",
          "rts(statistic(mean))",
          "hv",
          "r2(length)",
          "r2(linear)",
          "r2(chebyshev(0.05))",
          "r2(lp(2, 1))",
          "igd(1, 2)",
          "igd+(1, 2)",
          "uniform(0, 1)",
          "normal(0, 1)",
          "truncated-normal(0, 1, -1, 1)",
          "log-normal(0, 1)",
          "triangular(0, 1, 2)",
          "beta(2, 3, 0, 1)",
          "discrete(1(0.25), 2(0.75))",
          "chance(0.9)",
          "joint-chance(0.9)",
          "lake(2)");
  private static final List<String> NAMES =
      Pattern.compile("[a-z][\\w+-]*")
          .matcher(String.join(" ", TERMS))
          .results()
          .map(MatchResult::group)
          .distinct()
          .toList();

  private static void read(String text) throws IOException {
    Path folder = Files.createTempDirectory("study");
    try {
      Files.writeString(folder.resolve("loads.csv"), "u\n1\n2\n");
      Path file = Files.writeString(folder.resolve("study.yaml"), text);
      assertThat(Studies.read(file, Notes.NONE).problems()).isNotEmpty();
    } finally {
      ResultsLayout.deleteTree(folder);
    }
  }

  @Test
  void theUnchangedStudyIsValid() throws IOException {
    read(STUDY);
  }

  @Property(seed = "1", tries = 4000)
  @Tag("slow")
  void aDamagedStudyIsReadOrRefused(@ForAll long seed) throws IOException {
    var random = new Random(seed);
    var text = new StringBuilder(STUDY);
    for (int end = TOKENS.size(), edits = 1 + random.nextInt(2); edits > 0 && end > 0; edits--) {
      end = random.nextInt(end);
      String other =
          random.nextBoolean()
              ? ODDITIES.get(random.nextInt(ODDITIES.size()))
              : TOKENS.get(random.nextInt(TOKENS.size())).group();
      text.replace(TOKENS.get(end).start(), TOKENS.get(end).end(), other);
    }
    try {
      read(text.toString());
    } catch (InvalidInputException e) {
      assertThat(e).hasMessageContaining("study.yaml");
    }
  }

  @Provide
  Arbitrary<String> terms() {
    Arbitrary<String> words = Arbitraries.oneOf(Arbitraries.of(NAMES), numbersAndOddities());
    return nested(words);
  }

  @ParameterizedTest
  @FieldSource("TERMS")
  void theFuzzedNamesAreThoseOfRealTerms(String text) {
    assertThat(parse(text)).isPositive();
  }

  private static Arbitrary<String> numbersAndOddities() {
    return Arbitraries.of(
        "0", "1", "0.5", "-2", "1e308", "1e-320", "nan", "", " ", "(", ")", "%s", "é");
  }

  private static Arbitrary<String> nested(Arbitrary<String> words) {
    return Arbitraries.recursive(
        () -> words,
        inner ->
            words.flatMap(
                word ->
                    Arbitraries.oneOf(words, inner)
                        .list()
                        .ofMaxSize(3)
                        .map(parts -> word + "(" + String.join(",", parts) + ")")),
        0,
        3);
  }

  @Property(seed = "2", tries = 5000)
  void aTermIsRefusedOrPrintsAsItsOwnEqual(@ForAll("terms") String text) {
    var unused = parse(text);
  }

  /** A real term with some of its words replaced gets further into a parser than a random one. */
  @Property(seed = "3", tries = 5000)
  void aDamagedTermIsRefusedOrPrintsAsItsOwnEqual(@ForAll long seed) {
    var random = new Random(seed);
    List<String> others =
        List.of("0", "1", "0.25", "-2", "1e308", "1e-320", NAMES.get(random.nextInt(NAMES.size())));
    var unused =
        parse(
            Pattern.compile("[\\w.+-]+")
                .matcher(TERMS.get(random.nextInt(TERMS.size())))
                .replaceAll(
                    word ->
                        random.nextInt(3) == 0
                            ? others.get(random.nextInt(others.size()))
                            : word.group()));
  }

  /** Returns how many parsers take the text, each of which must read back what it prints. */
  private static int parse(String text) {
    int accepted = 0;
    List<Function<String, Object>> parsers =
        List.of(
            Risk::parse,
            Robustness::parse,
            Indicator::parse,
            Scalarisation::parse,
            Distribution::parse,
            Holds::parse,
            term -> BuiltIns.named(term).name());
    for (Function<String, Object> parser : parsers) {
      Object parsed;
      try {
        parsed = parser.apply(text);
      } catch (InvalidInputException refused) {
        continue;
      }
      assertThat(parser.apply(parsed.toString())).hasToString(parsed.toString());
      accepted++;
    }
    return accepted;
  }
}
