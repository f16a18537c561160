package org.robustmo.experiments.key;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.yaml.Yaml;

class SettingsTest {
  private static final Keys MESH = new Keys();
  private static final Key<Integer> CELLS = MESH.add("cells", Codec.whole(1, 9), Affects.MODEL);
  private static final Key<String> REMARK = MESH.add("remark", Codec.TEXT, Affects.NOTHING);

  private static final Keys KEYS = new Keys();
  private static final Key<Double> STEP =
      KEYS.add(Key.of("step", Codec.NUMBER, Affects.MODEL).byDefault(0.5));
  private static final Key<Double> LIMIT = KEYS.add("limit", Codec.NUMBER, Affects.OUTCOMES);
  private static final Key<String> START =
      KEYS.add(
          Key.of("start", Codec.oneOf("start", "cold", "optimised"), Affects.SEARCH)
              .filledWith("cold"));
  private static final Key<Boolean> PLOT = KEYS.add("plot", Codec.FLAG, Affects.SCORING);
  private static final Key<Settings> NESTED =
      KEYS.add(
          "mesh", Codec.of(value -> new KeyReader(value, MESH, CELLS).settings()), Affects.MODEL);
  private static final Key<FileCopy> TABLE =
      KEYS.add("table", Codec.readByItsUse(), Affects.SEARCH);

  @TempDir Path folder;

  private KeyReader reader(String text) throws IOException {
    return new KeyReader(Yaml.read(Files.writeString(folder.resolve("keys.yaml"), text)), KEYS);
  }

  @Test
  void aKeyIsRecordedWithWhatItAffectsAndWithAllThatFollows() throws IOException {
    Settings settings = reader("{plot: yes, limit: 2.50, step: 1e-1, start: Optimized}").settings();

    assertThat(settings.get(PLOT)).isTrue();
    assertThat(settings.recorded(Affects.MODEL)).containsExactly(entry("step", "0.1"));
    assertThat(settings.recorded(Affects.OUTCOMES))
        .containsExactly(entry("step", "0.1"), entry("limit", "2.5"));
    assertThat(settings.recorded(Affects.SEARCH))
        .containsExactly(entry("step", "0.1"), entry("limit", "2.5"), entry("start", "optimised"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"{}", "{step: 0.5}", "{step: , start: cold}"})
  void aNewKeyAtItsDefaultLeavesNoTrace(String text) throws IOException {
    Settings settings = reader(text).settings();

    assertThat(settings.get(STEP)).isEqualTo(0.5);
    assertThat(settings.saved(Path::toString)).containsExactly(entry("start", "cold"));
    assertThat(settings.recorded(Affects.SEARCH)).containsExactly(entry("start", "cold"));
  }

  @Test
  void aNestedKeySaysForItselfWhatItAffects() throws IOException {
    Settings settings = reader("mesh: {remark: fine, cells: 3}").settings();

    assertThat(settings.get(NESTED).get(REMARK)).isEqualTo("fine");
    assertThat(settings.recorded(Affects.MODEL)).containsExactly(entry("mesh", "{cells: 3}"));
    assertThat(settings.saved(Path::toString))
        .containsEntry("mesh", Map.of("cells", 3, "remark", "fine"));
    assertThat(reader("mesh: 3").settings().recorded(Affects.MODEL))
        .containsExactly(entry("mesh", "{cells: 3}"));
  }

  @Test
  void aFileIsSavedAsItsCopyAndRecordedAsItsContents() throws IOException {
    KeyReader keys = reader("table: a.csv");
    keys.read(TABLE, value -> new FileCopy("inputs/" + value.text(), () -> "contents"));

    assertThat(keys.settings().saved(Path::toString)).containsEntry("table", "inputs/a.csv");
    assertThat(keys.settings().recorded(Affects.SEARCH)).containsEntry("table", "contents");
  }

  @Test
  void whatIsSavedReadsBackTheSame() throws IOException {
    Settings first = reader("{limit: -0.25, mesh: 4, start: optimized, plot: off}").settings();
    Settings again = reader(Yaml.write(first.saved(Path::toString))).settings();

    assertThat(again.get(LIMIT)).isEqualTo(-0.25);
    assertThat(again.get(START)).isEqualTo("optimised");
    assertThat(again.recorded(Affects.NOTHING))
        .isEqualTo(first.recorded(Affects.NOTHING))
        .hasSize(4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "stepp: 1|unknown key 'stepp'. Did you mean 'step'?",
        "step: x|'step'",
        "start: warm|unknown start 'warm'",
        "mesh: {cells: 10}|'cells' must be from 1 to 9"
      })
  void aBadValueIsRefusedAtItsLineEvenIfNothingUsesIt(String line, String words) {
    assertThatThrownBy(() -> reader("limit: 1\n" + line).settings())
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("keys.yaml, line 2", words);
  }

  @Test
  void aKeyThatIsStatedCannotBeForgotten() {
    assertThatThrownBy(() -> reader("table: a.csv").settings())
        .isInstanceOf(IllegalStateException.class);
    assertThatThrownBy(() -> Settings.empty(KEYS).with(CELLS, 1))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> Keys.of(CELLS, CELLS)).hasMessageContaining("twice");
  }
}
