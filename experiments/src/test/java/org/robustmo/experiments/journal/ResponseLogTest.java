package org.robustmo.experiments.journal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.robustmo.internal.text.Notes;

class ResponseLogTest {
  /** A key, two outputs and a checksum. */
  private static final int RECORD = 16 + 2 * 8 + 4;

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private static RequestKey key(int i) {
    return RequestKey.of(new byte[0], new double[] {i}, 0);
  }

  private ResponseLog open() {
    var log = new ResponseLog(folder, 2, Notes.of(unused -> {}, warnings::add));
    log.load(SegmentFiles::end);
    return log;
  }

  private Path write(int count) {
    ResponseLog log = open();
    IntStream.range(0, count).forEach(i -> log.keep(key(i), new double[] {i, -i}));
    log.close();
    return JournalFiles.in(folder, name -> true).get(0);
  }

  /** The answers that are not found. Any that is found must be right. */
  private List<Integer> lost(int count) {
    ResponseLog log = open();
    IntStream.range(0, count)
        .forEach(
            i -> log.find(key(i)).ifPresent(values -> assertThat(values).containsExactly(i, -i)));
    return IntStream.range(0, count).filter(i -> log.find(key(i)).isEmpty()).boxed().toList();
  }

  @Test
  void everyAnswerIsFoundAgainAndNoOther() {
    write(20_000);

    assertThat(lost(20_002)).containsExactly(20_000, 20_001);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aTornLastRecordLosesOnlyItself() throws IOException {
    Path file = write(10);
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 10 * RECORD - 3));

    assertThat(lost(10)).containsExactly(9);
    assertThat(warnings).singleElement().asString().contains("cut short", "about 1");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 9, 16, 31, 35})
  void aChangedByteLosesOnlyItsRecord(int place) throws IOException {
    Path file = write(10);
    byte[] bytes = Files.readAllBytes(file);
    bytes[4 * RECORD + place] ^= 1;
    Files.write(file, bytes);

    assertThat(lost(10)).containsExactly(4);
    assertThat(warnings).hasSize(1);
  }

  @Test
  void missingBytesLoseOnlyTheRecordsThatTheyBelongedTo() throws IOException {
    Path file = write(10);
    byte[] bytes = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(bytes, 3 * RECORD + 5));
    Files.write(
        file, Arrays.copyOfRange(bytes, 4 * RECORD + 20, bytes.length), StandardOpenOption.APPEND);

    assertThat(lost(10)).containsExactly(3, 4);
  }

  @Test
  void aDiscardedAnswerStaysSoUntilItIsKeptAgain() {
    ResponseLog log = open();
    IntStream.range(0, 3).forEach(i -> log.keep(key(i), new double[] {i == 0 ? 0 : 99, 0}));
    log.discard(key(1));
    log.discard(key(2));
    log.keep(key(2), new double[] {2, -2});

    assertThat(log.find(key(1))).isEmpty();
    assertThat(lost(3)).containsExactly(1);
  }

  @Test
  void aDiskThatTakesNothingGivesOneWarningAndStopsNothing() throws IOException {
    Path blocked = Files.createFile(folder.resolve("file")).resolve("journal");
    var log = new ResponseLog(blocked, 2, Notes.of(unused -> {}, warnings::add));

    IntStream.range(0, 3).forEach(i -> log.keep(key(i), new double[2]));

    assertThat(log.find(key(0))).isEmpty();
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("cannot write to the journal", "The work goes on");
  }
}
