package org.robustmo.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.robustmo.internal.text.TermCatalogue.constant;
import static org.robustmo.internal.text.TermCatalogue.entry;

import org.junit.jupiter.api.Test;
import org.robustmo.KnownTerm;

class TermCatalogueTest {
  private static final TermCatalogue<Number> CATALOGUE =
      new TermCatalogue<>(
          constant("one", 1)
              .alsoSpelt("unity")
              .worded(Integer.class, value -> "the whole number " + value),
          entry("half(3)", term -> term.number(0) / 2).listed("half(x)", "x over 2"),
          entry("sum(1, 2)", 0, 2, term -> term.number(0, 10) + term.number(1, 20)));

  private static Number parse(String text) {
    return CATALOGUE.parse("number", Term.parse(text));
  }

  @Test
  void aTermGoesToTheParserOfItsNameInAnyCase() {
    assertThat(parse("One")).isEqualTo(1);
    assertThat(parse("unity")).isEqualTo(1);
    assertThat(parse("HALF(5)")).isEqualTo(2.5);
    assertThat(parse("sum(1)")).isEqualTo(21.0);
    assertThat(CATALOGUE.find(Term.parse("two"))).isEmpty();
  }

  @Test
  void theWrongNumberOfArgumentsIsRefusedWithTheExample() {
    assertThatThrownBy(() -> parse("one(1)")).hasMessageEndingWith("like this: one");
    assertThatThrownBy(() -> parse("half")).hasMessageEndingWith("like this: half(3)");
    assertThatThrownBy(() -> parse("half(1, 2)")).hasMessageEndingWith("like this: half(3)");
    assertThatThrownBy(() -> parse("sum(1, 2, 3)")).hasMessageEndingWith("like this: sum(1, 2)");
  }

  @Test
  void anUnknownNameIsRefusedWithTheNamesButNotTheirOtherSpellings() {
    assertThatThrownBy(() -> parse("Halv(1)"))
        .hasMessage("unknown number 'Halv'. Did you mean 'half'? Choose from: one, half, sum");
  }

  @Test
  void theExampleIsTheUsageUnlessAnotherIsGiven() {
    assertThat(CATALOGUE.terms())
        .containsExactly(
            new KnownTerm("one", "one", "one", ""),
            new KnownTerm("half", "half(x)", "half(3)", "x over 2"),
            new KnownTerm("sum", "sum(1, 2)", "sum(1, 2)", ""));
  }

  @Test
  void aValueIsWordedByItsClass() {
    assertThat(CATALOGUE.inWords(7)).hasValue("the whole number 7");
    assertThat(CATALOGUE.inWords(7.0)).isEmpty();
  }
}
