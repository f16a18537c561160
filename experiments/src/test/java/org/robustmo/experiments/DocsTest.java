package org.robustmo.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DocsTest {
  private static final Path ROOT = Path.of("..");

  /** Drops white space, and {@code @Override}, which examples may leave out. */
  private static String squeezed(String code) {
    return code.replaceAll("\\s|@Override", "");
  }

  private static String textOf(Path folder, String pathPattern) throws IOException {
    var text = new StringBuilder();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file :
          files.filter(each -> each.toString().replace('\\', '/').matches(pathPattern)).toList()) {
        text.append(Files.readString(file));
      }
    }
    return text.toString();
  }

  /** All the Java that the build compiles and runs beside the product, squeezed. */
  private static String testedCode() throws IOException {
    var tests = new StringBuilder();
    for (String folder :
        List.of(
            "shared/src/test",
            "moea-plugin/src/test",
            "jmetal-plugin/src/test",
            "experiments/src/test/java",
            "examples")) {
      tests.append(squeezed(textOf(ROOT.resolve(folder), ".*\\.java")));
    }
    return tests.toString();
  }

  private static void assertAllAreTested(String snippetPattern, String text) throws IOException {
    String tested = testedCode();
    List<String> snippets =
        Pattern.compile(snippetPattern)
            .matcher(text)
            .results()
            .map(found -> found.group(1))
            .toList();

    assertThat(snippets).isNotEmpty().allMatch(snippet -> tested.contains(squeezed(snippet)));
  }

  @Test
  void everyJavaSnippetIsCodeThatTheBuildRuns() throws IOException {
    String docs =
        Files.readString(ROOT.resolve("README.md")) + textOf(ROOT.resolve("docs"), ".*\\.md");

    assertAllAreTested("(?s)```java\n(.*?)```", docs);
  }

  @ParameterizedTest
  @ValueSource(strings = {"shared", "moea-plugin", "jmetal-plugin"})
  void everyJavadocExampleIsCodeThatTheBuildRuns(String module) throws IOException {
    String sources = textOf(ROOT.resolve(module + "/src/main"), "(?!.*/internal/).*\\.java");

    assertAllAreTested("(?s)<pre>\\{@code(.*?)\\}</pre>", sources.replaceAll("(?m)^ *\\*", ""));
  }
}
