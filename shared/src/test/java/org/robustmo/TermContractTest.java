package org.robustmo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.robustmo.indicator.Indicator;
import org.robustmo.indicator.OwnRiskTest;
import org.robustmo.problem.Holds;
import org.robustmo.risk.Risk;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Sampling;
import org.robustmo.value.Robustness;
import org.robustmo.value.Scalarisation;
import org.robustmo.value.SetRisk;

/** What every entry of every catalogue of terms promises. A new entry needs no change here. */
class TermContractTest {
  /** A term, with a function that reads such a term and prints what it has read. */
  record Case(KnownTerm term, Function<String, String> reprint) {
    /** Its first example, with rising numbers in place of any placeholders such as MIN. */
    String example() {
      int[] count = {0};
      return Pattern.compile("[A-Z][A-Z ]*")
          .matcher(term.example().split(", or ", -1)[0])
          .replaceAll(placeholder -> Integer.toString(++count[0]));
    }

    @Override
    public String toString() {
      return term.usage();
    }
  }

  static Stream<Case> terms() {
    return Stream.of(
            cases(Robustness.terms(), Robustness::parse),
            cases(Risk.terms(), Risk::parse),
            cases(SetRisk.terms(), TermContractTest::insideRts),
            cases(Scalarisation.terms(), Scalarisation::parse),
            cases(Indicator.terms(), Indicator::parse),
            cases(Distribution.terms(), Distribution::parse),
            cases(Holds.terms(), Holds::parse),
            cases(Sampling.terms(), method -> Sampling.named(method, 1).method()))
        .flatMap(cases -> cases);
  }

  private static Stream<Case> cases(List<KnownTerm> terms, Function<String, Object> parser) {
    return terms.stream().map(term -> new Case(term, text -> parser.apply(text).toString()));
  }

  private static String insideRts(String text) {
    return Robustness.parse("rts(" + text + ")").toString().replaceAll("^rts\\(|\\)$", "");
  }

  @ParameterizedTest
  @MethodSource("terms")
  void itsExampleIsReadInAnyCaseAndPrintsAsATermOfTheSameName(Case each) {
    String name = each.term().name();
    String printed = each.reprint().apply(each.example());

    assertThat(printed.split("\\(", -1)[0]).isEqualTo(name);
    assertThat(each.term().usage()).startsWith(name);
    assertThat(each.reprint().apply(printed)).isEqualTo(printed);
    assertThat(
            each.reprint()
                .apply(name.toUpperCase(Locale.ROOT) + each.example().substring(name.length())))
        .isEqualTo(printed);
  }

  @ParameterizedTest
  @MethodSource("terms")
  void anUnknownNameIsRefusedWithThisAmongTheChoices(Case each) {
    assertThatThrownBy(() -> each.reprint().apply("nonsense"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageFindingMatch("Choose from:.* " + Pattern.quote(each.term().name()) + "([,(]|$)");
  }

  @Test
  void everyRiskAndEveryRobustnessHasWordsOfItsOwn() {
    assertThat(Risk.terms())
        .allSatisfy(
            term ->
                assertThat(Risk.parse(term.example()).inWords())
                    .doesNotContain(term.name() + "(")
                    .doesNotStartWith("the risk "));
    assertThat(Robustness.terms())
        .allSatisfy(
            term -> assertThat(Robustness.parse(term.example()).inWords()).contains("judged on"));
  }

  @Test
  void aSetValuedRiskIsExplainedWhereOneNumberIsNeeded() {
    assertThat(SetRisk.terms())
        .allSatisfy(
            term ->
                assertThatThrownBy(() -> Risk.parse(term.example()))
                    .hasMessageStartingWith(term.name() + " gives a set of points"));
  }

  @ParameterizedTest
  @CsvSource({
    "var(0.975), the level that it reaches in 97.5% of the scenarios",
    "cvar(0.9), the average of its worst 10% of scenarios",
    "cvar(1), its worst scenario",
    "'mean-cvar(0.8, 0.5)', a blend of its average and the average of its worst 20% of scenarios",
    "tv(0.1), its average under the least favourable probabilities near the stated ones"
  })
  void theWordsOfARiskFollowItsArguments(String term, String words) {
    assertThat(Risk.parse(term).inWords()).isEqualTo(words);
  }

  @Test
  void aRobustnessIsWordedThroughItsRisksEvenIfOneIsTheUsers() {
    String own = OwnRiskTest.TwoViews.class.getName();

    assertThat(Robustness.parse("rts(worst, " + own + ")").inWords())
        .startsWith(
            "each objective is judged on its own: the first on its worst scenario; the next on the risk "
                + own
                + ".");
  }
}
