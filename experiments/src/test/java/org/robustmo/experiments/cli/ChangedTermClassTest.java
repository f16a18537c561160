package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.robustmo.experiments.spec.UserClasses;

/** A folder whose runs searched by the user's own risk or scalarisation, which then changes. */
class ChangedTermClassTest extends StudyFolder {
  private static final String RISK =
      """
      package my;
      public record Own(double k) implements org.robustmo.risk.Risk {
        public double value(double[] g, org.robustmo.scenario.Probabilities p) { return %s; }
      }""";
  private static final String SCALARISATION =
      """
      package my;
      public record Own(double k) implements org.robustmo.value.Scalarisation {
        public double value(double[] g, double[] w, double[] ideal) { return %s; }
      }""";
  private static final String STUDY =
      "problems: [{model: tp1, scenarios: {sobol: 4}}]\nindicators: [hv]\npopulation: 4\nevaluations: 8\nseeds: 1\n";
  private static final String BY_RISK = "robustness: rts(my.Own(2))\nalgorithms: [NSGAII]";

  private final ClassLoader original = Thread.currentThread().getContextClassLoader();
  private int builds;

  @AfterEach
  void restoreLoader() {
    Thread.currentThread().setContextClassLoader(original);
  }

  private void build(String source, String value) throws IOException {
    Path classes = Files.createDirectory(folder.resolve("classes-" + builds++));
    Path file = Files.writeString(folder.resolve("Own.java"), source.formatted(value));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-cp",
                    System.getProperty("java.class.path"),
                    "-d",
                    classes.toString(),
                    file.toString()))
        .isZero();
    Thread.currentThread().setContextClassLoader(UserClasses.loader(List.of(classes)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {BY_RISK, "algorithms: [{name: NSGAII, preferences: 2, scalarisation: my.Own(2)}]"})
  void otherValuesAreRefusedAndOtherBytesNeedAFlag(String lines) throws IOException {
    String source = lines.equals(BY_RISK) ? RISK : SCALARISATION;
    String study = STUDY + lines;
    build(source, "Math.min(g[0], g[g.length - 1])");
    run(study, "out").succeeded();

    build(source, "Math.min(g[0], g[g.length - 1])");
    assertThat(run(study, "out").succeeded().err()).contains("Runs to make: 0");

    build(source, "Math.min(g[g.length - 1], g[0])");
    run(study, "out").wasRefusedNaming("the compiled class my.Own", "--same-answers");
    assertThat(run(study, "out", "--same-answers").succeeded().err()).contains("Runs to make: 0");
    run(study, "out").succeeded();

    build(source, "Math.max(g[0], g[g.length - 1])");
    Result refused = run(study, "out", "--same-answers");
    refused.wasRefusedNaming("the output of my.Own(2)");
    assertThat(refused.err()).doesNotContain("--same-answers");
    Result.of("report", folder.resolve("out")).succeeded();
  }
}
