package org.robustmo.experiments.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.robustmo.InvalidInputException;

class PrintfFormatTest {
  /** The texts are those of C's printf. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      %e; 1234.5; 1.234500e+03
      %.3e; 0; 0.000e+00
      %.2E; -9.996e-120; -1.00E-119
      %.0e; 25; 2e+01
      %12.4lf; 3.14159; '      3.1416'
      %.2f; 2.675; 2.67
      %.1f; 0.25; 0.2
      %#.0f; 3; 3.
      %+08.2f; 1.5; +0001.50
      %-6.1f; -1.5; '-1.5  '
      % .1f; 1.5; ' 1.5'
      %g; 100000; 100000
      %g; 999999.5; 1e+06
      %g; 0.0001; 0.0001
      %g; 0.00001234; 1.234e-05
      %g; 0; 0
      %#.3g; 1; 1.00
      %.17g; 0.1; 0.10000000000000001
      %d; 1e10; 10000000000
      %05d; -42; -0042
      %5.3i; 7; '  007'
      %d; 2.7; 3
      %d; -0.2; 0
      %6s; 2; '   2.0'
      """)
  void aNumberIsWrittenAsCWritesIt(String format, double value, String text) {
    assertThat(PrintfFormat.parse(format).apply(TemplateValue.ofConstant(value))).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"%q", "%n", "", ".3e", "%e%e", "%,d", "%99999999999f", "%1$s", "%*d"})
  void anyOtherFormatIsRefused(String format) {
    assertThatThrownBy(() -> PrintfFormat.parse(format))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("is not a format");
  }
}
