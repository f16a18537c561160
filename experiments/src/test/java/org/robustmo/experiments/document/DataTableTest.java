package org.robustmo.experiments.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.robustmo.decision.Interval;

class DataTableTest {
  private static final DataTable<Integer> TWO_ROWS = DataTable.ofPositions(2).count("i", i -> i);

  @Test
  void aRowMayLeaveAGroupOfColumnsEmptyButNotFillPartOfIt() {
    List<String> headers = List.of("a", "b");
    assertThat(Csv.of(TWO_ROWS.texts(headers, i -> i == 0 ? List.of() : List.of("x", "y"))))
        .isEqualTo("i,a,b\n0,,\n1,x,y\n");
    assertThatIllegalStateException()
        .isThrownBy(() -> Csv.of(TWO_ROWS.texts(headers, i -> List.of("x"))));
  }

  @Test
  void columnsThatAreDroppedAreNeverAskedFor() {
    DataTable<Integer> table =
        TWO_ROWS
            .ends(
                "low",
                "high",
                i -> {
                  throw new AssertionError();
                })
            .onlyIf(false)
            .flag("odd", i -> i == 1)
            .onlyIf(true);
    assertThat(Csv.of(table)).isEqualTo("i,odd\n0,false\n1,true\n");
  }

  @Test
  void anIntervalWithoutEndsHasEmptyCells() {
    List<Interval> intervals =
        List.of(new Interval(2, 1, 3), new Interval(2, Double.NaN, Double.NaN));
    assertThat(Csv.rows(TWO_ROWS.ends("low", "high", intervals::get))).isEqualTo("0,1,3\n1,,\n");
  }

  @ParameterizedTest
  @CsvSource({
    "0.123456789, 0.123457",
    "123456789, 123456789",
    "2.50, 2.50",
    "00101101, 00101101",
    "v1.2, v1.2"
  })
  void onlyAVariableThatIsAPlainDecimalIsShownRounded(String stored, String shown) {
    assertThat(Cell.variable(stored).shown()).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource({
    "2.4712, 2.3149, 2.6601, 2.47 (2.31 to 2.66)",
    "1234.5, 1100, 1400, 1230 (1100 to 1400)",
    "2.4712345, NaN, NaN, 2.47123",
    "NaN, NaN, NaN, ''"
  })
  void anEstimateHasTwoDigitsOfItsIntervalsWidth(
      double value, double low, double high, String shown) {
    assertThat(new Cell.Estimate(new Interval(value, low, high)).shown()).isEqualTo(shown);
  }
}
