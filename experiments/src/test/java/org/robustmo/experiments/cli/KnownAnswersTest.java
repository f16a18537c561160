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
import org.robustmo.experiments.study.Yaml;

/** Runs the known-answer cases, whose values come from an independent implementation. */
class KnownAnswersTest {
  private static final List<String> GROUPS = List.of("core/", "files/");

  @TestFactory
  Stream<DynamicTest> cases(@TempDir Path folder) {
    List<Yaml> cases =
        Yaml.read(Path.of("src/test/resources/cases.json")).items().stream()
            .filter(each -> GROUPS.stream().anyMatch(each.get("name").text()::startsWith))
            .toList();
    assertThat(cases).hasSize(57);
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
              double[] expected = column.numbers();
              assertThat(got).hasSize(expected.length);
              for (int i = 0; i < expected.length; i++) {
                assertThat(Double.parseDouble(got.get(i)))
                    .isCloseTo(
                        expected[i],
                        within(known.get("tolerance").number() * Math.abs(expected[i]) + 1e-14));
              }
            });
  }
}
