package org.robustmo.experiments.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class CsvTest {
  @Test
  void onlyACellThatAReaderCouldSplitOrTrimIsQuoted() {
    assertThat(Csv.texts(List.of("", "!a", "b c", ""))).isEqualTo(",!a,b c,");
    assertThat(Csv.texts(List.of("#a", "b,c", "d;e", "f\tg")))
        .isEqualTo("\"#a\",\"b,c\",\"d;e\",\"f\tg\"");
    assertThat(Csv.texts(List.of("h\"i", " j", "k\u00a0", "l\nm")))
        .isEqualTo("\"h\"\"i\",\" j\",\"k\u00a0\",\"l\nm\"");
  }

  @Test
  void aFormulaStaysText() {
    assertThat(Csv.texts(List.of("=1+1", "=SUM(1,2)", "-1"))).isEqualTo("'=1+1,\"'=SUM(1,2)\",-1");
  }

  @Test
  void numbersKeepEveryDigitHoweverTheyAreShown() {
    DataTable<Double> table =
        DataTable.of(List.of(0.123456789, -2.0, Double.NEGATIVE_INFINITY))
            .number("=x", x -> x)
            .count("n", x -> 1)
            .rounded(2);
    assertThat(Csv.of(table)).isEqualTo("'=x,n\n0.123456789,1\n-2,1\n-Infinity,1\n");
  }

  @Test
  void aVariableKeepsItsTextAndAnAbsentValueIsEmpty() {
    List<Cell> cells =
        List.of(Cell.variable("0.123456789"), Cell.variable("2.50"), new Cell.Absent("unknown"));
    assertThat(Csv.cells(cells)).isEqualTo("0.123456789,2.50,");
  }
}
