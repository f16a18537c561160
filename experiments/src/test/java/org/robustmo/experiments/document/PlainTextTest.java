package org.robustmo.experiments.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PlainTextTest {
  private static final Block.Table TABLE =
      new Block.Table(
          "Not shown",
          DataTable.of(List.of(1 / 3.0, 20.0))
              .number("x", x -> x)
              .text("Comment", x -> x < 1 ? "" : "large"));

  @Test
  void columnsLineUpAndNumbersAreRounded() {
    assertThat(PlainText.of(TABLE)).isEqualTo("x         Comment\n0.333333\n20        large\n");
    assertThat(PlainText.of(new Block.Table("", TABLE.data().rounded(2)))).contains("\n0.33\n");
  }

  @Test
  void aBlankLineSeparatesBlocksButNotThoseOfAGroup() {
    List<Block> blocks =
        List.of(
            Block.lines(List.of("One.", "Two.")),
            new Block.Heading("Only on a page"),
            TABLE.under("Title"),
            new Block.Row(List.of(new Block.Text("Left"), new Block.Text("Right"))),
            new Block.Note(List.of("Three.", "Four.")));
    assertThat(PlainText.of(blocks))
        .isEqualTo(
            "One.\nTwo.\n\nTitle\nx         Comment\n0.333333\n20        large\n\nLeft\n\nRight\n\nThree.\nFour.\n");
  }

  @Test
  void aStarMarksTheBestAndTheNotesSaySo() {
    DataTable<Boolean> data =
        DataTable.of(List.of(true, false))
            .column("A", best -> new Cell.Statistic("1.0", "0.2", "≈", best));
    assertThat(PlainText.of(new Block.Table("", List.of("Legend."), data, data)))
        .isEqualTo("A\n1.0 (0.2) ≈ *\n1.0 (0.2) ≈\n*: the best. Legend.\n");
  }

  @Test
  void noControlCharacterOfTheUsersReachesTheTerminal() {
    String name = "a\u001b\n\u009bb";
    DataTable<String> data = DataTable.of(List.of(name)).text(name, each -> each);
    Block table = new Block.Table("", List.of(name), data, data).under(name);
    assertThat(PlainText.of(new Block.Group(List.of(table, new Block.Note(name)))))
        .isEqualTo("a   b\n".repeat(5));
  }

  @Test
  void everyRowIsPrinted() {
    assertThat(PlainText.of(new Block.Table("", DataTable.ofPositions(1500).count("n", i -> i))))
        .hasLineCount(1501);
  }
}
