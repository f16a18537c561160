package org.robustmo.experiments.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.robustmo.InvalidInputException;

class YamlTest {
  @TempDir Path folder;

  private Yaml read(String text) throws IOException {
    return Yaml.read(Files.writeString(folder.resolve("study.yaml"), text));
  }

  private void assertRefused(String text, String cause) {
    assertThatThrownBy(() -> read(text).entries())
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aTermInBracesIsWholeAgain() throws IOException {
    Yaml yaml = read("{search: rts(mean, cvar(0.9), mean, mean), label: A (b,c), seeds: 3}");
    assertThat(yaml.entries()).containsOnlyKeys("search", "label", "seeds");
    assertThat(yaml.get("search").text()).isEqualTo("rts(mean, cvar(0.9), mean, mean)");
    assertThat(yaml.get("label").text()).isEqualTo("A (b,c)");
  }

  @Test
  void termsInAListAreWholeAgain() throws IOException {
    assertThat(read("[normal(0, 1), hv, uniform(-1, 1), 'a(', b)]").items())
        .extracting(Yaml::text)
        .containsExactly("normal(0, 1)", "hv", "uniform(-1, 1)", "a(", "b)");
  }

  @Test
  void bracketsThatNeverCloseLoseNothing() throws IOException {
    assertThat(read("[a(, b, c]").items()).extracting(Yaml::text).containsExactly("a(", "b", "c");
    assertThat(read("{label: x(, seeds: 3}").entries()).containsOnlyKeys("label", "seeds");
  }

  @Test
  void aDecimalCommaIsExplained() {
    assertRefused("{min: 0,5, max: 2}", "Write decimals with a point");
  }

  @Test
  void anAliasMayBeUsedOften() throws IOException {
    Yaml yaml = read("a: &list [1, 2]\nb: [" + "*list, ".repeat(500) + "]");
    assertThat(yaml.get("b").items()).hasSize(500);
  }

  @Test
  void anAliasBombIsRefused() {
    var bomb = new StringBuilder("k0: &a0 [x, x]\n");
    for (int level = 1; level < 80; level++) {
      bomb.append("k%d: &a%<d [*a%d, *a%<d]\n".formatted(level, level - 1));
    }
    assertRefused(bomb.toString(), "aliases");
    assertRefused("a: &loop [*loop]", "alias inside the value");
  }

  @Test
  void deepNestingAndHugeFilesAreRefused() {
    assertRefused("a: " + "[".repeat(200) + "]".repeat(200), "nested");
    assertRefused("a: " + "[".repeat(100_000), "nested");
    assertRefused("a: " + "x".repeat(16_000_000), "limit of 16,000,000 characters");
  }
}
