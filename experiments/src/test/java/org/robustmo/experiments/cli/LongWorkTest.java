package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.robustmo.internal.concurrent.Stage;

class LongWorkTest {
  private final StringWriter shown = new StringWriter();

  private ProgressDisplay display(boolean interactive) {
    var display = new ProgressDisplay(new PrintWriter(shown, true), interactive);
    display.showAnyWork();
    return display;
  }

  private static void pass(int seconds, ProgressDisplay display) {
    IntStream.range(0, seconds).forEach(second -> display.tick());
  }

  @Test
  void aLogGetsTheStageAtIntervalsThatDouble() {
    ProgressDisplay display = display(false);
    pass(4, display);
    assertThat(shown.toString()).isEmpty();

    try (Stage stage = Stage.begin(display.watching(Runnable::run), "designs ranked", 1200)) {
      pass(1, display);
      stage.advance();
      pass(14, display);
    }
    pass(1, display);

    assertThat(shown.toString().lines())
        .containsExactly(
            "Working for 5 s: 0 of 1,200 designs ranked",
            "Working for 10 s: 1 of 1,200 designs ranked",
            "Working for 20 s");
  }

  @Test
  void aTerminalsLineIsErasedBeforeOtherOutput() {
    ProgressDisplay display = display(true);
    pass(2, display);

    display.beside(new PrintWriter(shown)).print("done");

    assertThat(shown).hasToString("\rWorking for 2 s\r" + " ".repeat(15) + "\rdone");
  }

  @Test
  void outcomesThatCannotFitAreRefusedBeforeTheyAreSimulated(@TempDir Path folder)
      throws IOException {
    Path study =
        Files.writeString(
            folder.resolve("study.yaml"),
            "problems: [{model: rocket-injector, scenarios: {grid: 1000}, reference: [2, 2, 2], ideal: [-1, -1, -1]}]");
    Path designs =
        Files.write(
            folder.resolve("designs.csv"),
            Stream.concat(
                    Stream.of("angle,h2_area"),
                    IntStream.range(0, 50_000).mapToObj(i -> i / 5e4 + ",0.5"))
                .toList());

    Result.of("score", designs, "--study", study)
        .wasRefusedNaming("50,000 designs in 1,000,000 scenarios", "GB", "fewer designs");
  }

  @Test
  void theLaunchersTrainingRunSucceeds(@TempDir Path folder) throws IOException {
    assertThat(TrainingRun.succeedsIn(folder)).isTrue();
  }
}
