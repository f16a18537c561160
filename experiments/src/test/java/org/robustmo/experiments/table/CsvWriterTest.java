package org.robustmo.experiments.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class CsvWriterTest {
  @Test
  void onlyACellThatAReaderCouldSplitOrTrimIsQuoted() {
    assertThat(new CsvWriter("", "!a", "b c", List.of(1, 0.5), new double[] {-2}, ""))
        .hasToString(",!a,b c,1,0.5,-2,\n");
    assertThat(new CsvWriter("#a", "b,c", "d;e", "f\tg").row("h\"i", " j", "k\u00a0", "l\nm"))
        .hasToString("\"#a\",\"b,c\",\"d;e\",\"f\tg\"\n\"h\"\"i\",\" j\",\"k\u00a0\",\"l\nm\"\n");
  }

  @Test
  void aFormulaStaysText() {
    assertThat(new CsvWriter("=1+1", "=SUM(1,2)", "-1")).hasToString("'=1+1,\"'=SUM(1,2)\",-1\n");
  }
}
