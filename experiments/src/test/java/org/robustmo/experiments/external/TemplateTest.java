package org.robustmo.experiments.external;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.spec.Argument;
import org.robustmo.experiments.yaml.Label;

class TemplateTest {
  private static final String ODD = "a \"b\"\n$(touch c) ../{{x}} é";
  private static final Signature SIGNATURE =
      new Signature(
          List.of(
              new Argument("x", 0, false, List.of(), false),
              new Argument("n", 0, true, List.of(), false),
              new Argument("v", 2, false, List.of(), false),
              new Argument("kind", 0, false, Label.inferred(List.of("plain", ODD)), false),
              new Argument("size", 0, false, Label.inferred(List.of("10", "22")), true)),
          List.of(new Argument("größe", 0, false, List.of(), false)),
          Map.of("k", 3, "mesh", Map.of("cells", List.of(4, 5.5)), "omega", "Ω"),
          List.of("f"));

  @TempDir Path folder;

  private byte[] fill(byte[] template, String target, String... command) throws IOException {
    Path source = Files.write(folder.resolve("in.tmpl"), template);
    new Template(source, Path.of(target), List.of(command), new Placeholders(SIGNATURE, true))
        .write(
            folder.resolve(target),
            new Placeholders.Request(
                new double[] {2, 7, 0.5, 1e-9, 1, 22}, new double[] {-1.25}, 12));
    return Files.readAllBytes(folder.resolve(target));
  }

  private String fill(String template) throws IOException {
    return new String(fill(template.getBytes(UTF_8), "in.txt"), UTF_8);
  }

  @Test
  void everyKindOfInputIsFilledIn() throws IOException {
    assertThat(
            fill(
                "{{x}} {{ n }} [{{v:%.1e}}] {{v_2}} {{size}} {{größe}} {{scenario:%03d}} {{k}} {{mesh.cells}} {{mesh.cells_2}} {{kind}}"))
        .isEqualTo("2.0 7 [5.0e-01 1.0e-09] 1.0E-9 22 -1.25 012 3 4 5.5 5.5 " + ODD);
  }

  @Test
  void theSimulatorsOwnBracesStay() throws IOException {
    assertThat(fill("{x} {{{x}}*2} {{1, 2}} {{1},{2}} {{}} {{x} $1 \\"))
        .isEqualTo("{x} {2.0*2} {{1, 2}} {{1},{2}} {{}} {{x} $1 \\");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "windows-1252, false",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false"
  })
  void aTemplateKeepsItsEncodingAndItsLineEnds(Charset charset, boolean hasMark)
      throws IOException {
    String start = (hasMark ? "\uFEFF" : "") + "10 µF €\r\n";
    assertThat(fill((start + "{{größe}}\r{{kind}}\n").getBytes(charset), "in.txt"))
        .isEqualTo((start + "-1.25\r" + ODD + "\n").getBytes(charset));
  }

  @Test
  void bytesThatAreNoTextStay() throws IOException {
    assertThat(fill("\u0081\u0000\u00ff{{n}}\u009d".getBytes(ISO_8859_1), "in.txt"))
        .isEqualTo("\u0081\u0000\u00ff7\u009d".getBytes(ISO_8859_1));
  }

  @ParameterizedTest
  @CsvSource({
    "{{sise}}, Did you mean 'size'?",
    "{{x:%q}}, is not a format",
    "{{x:%n}}, is not a format",
    "{{v_3}}, unknown placeholder",
    "{{x*2}}, unknown placeholder",
    "{{kind:%f}}, is no number",
    "µ {{omega}}, Save it as UTF-8"
  })
  void aBadPlaceholderIsRefusedWithItsLine(String line, String reason) {
    assertThatThrownBy(() -> fill(("one\r\n\r\n" + line).getBytes(ISO_8859_1), "in.txt"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("in.tmpl, line 3: ", reason);
  }

  @ParameterizedTest
  @CsvSource({"run.sh, '', ./run.sh", "job, #!/bin/bash, ./job", "job, '', /bin/sh -e ./job"})
  void noLabelReachesAShell(String target, String firstLine, String command) {
    assertThatThrownBy(
            () ->
                fill(
                    (firstLine + "\necho {{kind}}").getBytes(UTF_8),
                    target,
                    command.split(" ", -1)))
        .hasMessageContainingAll("line 2", "a shell might not take as mere text");
  }
}
