package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.robustmo.experiments.yaml.Yaml;
import org.robustmo.internal.text.Numbers;

/** Runs the known-answer cases, whose values come from an independent implementation. */
class KnownAnswersTest {

  @TestFactory
  Stream<DynamicTest> cases(@TempDir Path folder) {
    List<Yaml> cases = Yaml.read(Path.of("src/test/resources/cases.json")).items();
    assertThat(cases).hasSize(103);
    return cases.stream()
        .map(
            each ->
                DynamicTest.dynamicTest(
                    each.get("name").text(),
                    () -> check(each, Files.createTempDirectory(folder, ""))));
  }

  private static void check(Yaml known, Path folder) throws IOException {
    Map<String, Yaml> files = known.get("files").entries();
    for (Map.Entry<String, Yaml> file : files.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue().text() + "\n");
    }
    Result result =
        Result.of(
            known.get("args").items().stream()
                .map(Yaml::text)
                .map(word -> files.containsKey(word) ? folder.resolve(word) : word)
                .toArray());

    assertThat(result.status())
        .as(result.err())
        .isEqualTo(known.find("refusal").isPresent() ? 2 : 0);
    // The folder's random name must not supply a digit that the message lacks.
    String said = result.err().replace(folder.toString(), "");
    Stream.of("refusal", "warning")
        .flatMap(key -> known.find(key).stream())
        .flatMap(words -> words.items().stream())
        .forEach(word -> assertThat(said).containsIgnoringCase(word.text()));
    known
        .find("column")
        .map(Yaml::entries)
        .orElse(Map.of())
        .forEach(
            (name, column) -> {
              List<String> got = Result.column(result.out(), name);
              List<Yaml> expected = column.items();
              assertThat(got).hasSameSizeAs(expected);
              for (int i = 0; i < got.size(); i++) {
                double number = Numbers.parseOrNaN(expected.get(i).text());
                if (Double.isNaN(number)) {
                  assertThat(got.get(i)).isEqualTo(expected.get(i).text());
                } else {
                  assertThat(Double.parseDouble(got.get(i)))
                      .isCloseTo(
                          number,
                          within(known.get("tolerance").number() * Math.abs(number) + 1e-14));
                }
              }
            });
  }
}
