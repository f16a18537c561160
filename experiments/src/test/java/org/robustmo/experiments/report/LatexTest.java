package org.robustmo.experiments.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class LatexTest {
  @Test
  void textStaysTextAndNumbersAreSetAsMathematics() {
    assertThat(
            Sheets.of(
                    "50% of a_b",
                    List.of(List.of("Name", "Value"), List.of("[x] \\input{y} ~^$# --", -1.5e-9)))
                .latex())
        .contains(
            "\\caption{50\\% of a\\_b}",
            "{@{}lr@{}}",
            "{[}x] \\textbackslash{}input\\{y\\} \\textasciitilde{}\\textasciicircum{}\\$\\# -{}- & $-1.5 \\times 10^{-9}$ \\\\");
  }
}
