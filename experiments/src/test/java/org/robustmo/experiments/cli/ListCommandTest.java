package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.robustmo.indicator.Indicator;
import org.robustmo.problem.Holds;
import org.robustmo.risk.Risk;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Sampling;
import org.robustmo.value.Robustness;
import org.robustmo.value.Scalarisation;
import org.robustmo.value.SetRisk;

class ListCommandTest {
  private static final String OUT = Result.of("list").succeeded().out();

  @Test
  void showsEveryTermOfEveryCatalogue() {
    Stream.of(
            Robustness.terms(),
            Risk.terms(),
            SetRisk.terms(),
            Scalarisation.terms(),
            Indicator.terms(),
            Distribution.terms(),
            Holds.terms(),
            Sampling.terms())
        .flatMap(List::stream)
        .forEach(term -> assertThat(OUT).contains(" " + term.usage()).contains(term.description()));
  }

  @Test
  void termsWithOneDescriptionShareALineAsFarAsTheyFit() {
    assertThat(OUT.lines())
        .contains(
            "  mean, worst, best",
            "  cvar(0.9)             the mean of the worst 10%",
            "  tv(r), chi2(r), kl(r) the lowest mean within a divergence r of the probabilities",
            "  log-normal(MEAN OF LOG, SD OF LOG), triangular(MIN, MODE, MAX),");
  }
}
