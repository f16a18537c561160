package org.robustmo.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.robustmo.indicator.Indicator;

/**
 * The compiler demands a new kind of indicator only of a switch expression without a default. So
 * the main code of every module must tell kinds apart in no other way.
 */
class IndicatorKindTest {
  private static final String KIND =
      "(?:"
          + String.join("|", Arrays.stream(Indicator.Kind.values()).map(Enum::name).toList())
          + ")\\b";
  private static final Pattern COMPARISON =
      Pattern.compile(
          "(?:[!=]=|equals\\()\\s*(?:Indicator\\.)?Kind\\." + KIND + "|equals\\(\\s*Indicator\\.");

  /** A switch, up to the brace that closes it at its own indentation. */
  private static final Pattern SWITCH =
      Pattern.compile("(?ms)^( *)([^\\n]*)switch \\([^\\n]*\\{\\s*case " + KIND + ".*?^\\1\\}(.?)");

  private static List<String> faults(String source) {
    List<String> faults = new ArrayList<>();
    COMPARISON.matcher(source).results().forEach(found -> faults.add(found.group()));
    for (Matcher found = SWITCH.matcher(source); found.find(); ) {
      boolean isStatement = found.group(2).isEmpty() && found.group(3).isBlank();
      if (isStatement || found.group().contains("default ->")) {
        faults.add(found.group());
      }
    }
    return faults;
  }

  @Test
  void everyTestOfAKindIsAnExhaustiveSwitch() throws IOException {
    for (String module : List.of("shared", "moea-plugin", "jmetal-plugin", "experiments")) {
      try (Stream<Path> files = Files.walk(Path.of("..", module, "src", "main", "java"))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          String source = Files.readString(file);
          if (source.contains("ndicator")) {
            assertThat(faults(source)).as(file.toString()).isEmpty();
          }
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "indicator.kind() != Indicator.Kind.IGD",
        "indicator.equals(Indicator.hypervolume())",
        "return switch (kind) {\n  case R2 -> 1;\n  default -> 0;\n};",
        "switch (kind) {\n  case R2 -> run();\n}\n"
      })
  void eachOtherWayIsFound(String source) {
    assertThat(faults(source)).hasSize(1);
  }
}
