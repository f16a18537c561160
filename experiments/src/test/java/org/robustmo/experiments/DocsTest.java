package org.robustmo.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DocsTest {
  private static final Path ROOT = Path.of("..");

  private static String squeezed(String code) {
    return code.replaceAll("\\s", "");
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

  @Test
  void everyJavaSnippetIsCodeThatTheBuildRuns() throws IOException {
    var tests = new StringBuilder();
    for (String folder :
        List.of("shared/src/test", "moea-plugin/src/test", "jmetal-plugin/src/test", "examples")) {
      tests.append(squeezed(textOf(ROOT.resolve(folder), ".*\\.java")));
    }
    String docs =
        Files.readString(ROOT.resolve("README.md")) + textOf(ROOT.resolve("docs"), ".*\\.md");
    List<String> snippets =
        Pattern.compile("(?s)```java\n(.*?)```")
            .matcher(docs)
            .results()
            .map(found -> found.group(1))
            .toList();

    assertThat(snippets).isNotEmpty().allMatch(snippet -> tests.indexOf(squeezed(snippet)) >= 0);
  }
}
