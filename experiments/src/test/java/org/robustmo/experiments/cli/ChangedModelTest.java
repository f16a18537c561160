package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChangedModelTest extends StudyFolder {
  private static final String SCRIPT = "#!/bin/sh\nwhile read x; do echo $x; done\n";

  private static String study(String model) {
    return "problems: [{name: p, "
        + model
        + ", variables: [{name: x, min: 0, max: 1}], objectives: [{name: f}], reference: [9], ideal: [0]}]\n"
        + "algorithms: [Random]\npopulation: 2\nevaluations: 2\nseeds: 1\n";
  }

  private static void tool(String name, Object... arguments) {
    String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, words))
        .isZero();
  }

  /** Only the helper's class file depends on the factor. */
  private void compile(int factor, Path target) throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("Model.java"),
            "package my; public class Model implements org.robustmo.problem.Simulator<double[]> {"
                + " public double[] simulate(double[] x, double[] u) { return new double[] {Helper.of(x[0])}; } }"
                + " class Helper { static double of(double x) { return x * "
                + factor
                + "; } }");
    tool("javac", "-proc:none", "-cp", System.getProperty("java.class.path"), "-d", target, source);
  }

  private void pack(String jar, String build) throws IOException {
    Path manifest = Files.writeString(folder.resolve("manifest"), "Build: " + build + "\n");
    tool("jar", "cfm", folder.resolve(jar), manifest, "-C", folder.resolve("classes"), ".");
  }

  private void isKept(String study, Object... options) throws IOException {
    assertThat(run(study, "out", options).succeeded().err()).contains("Runs to make: 0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"[sh, ../model.sh]", "[sh, 'FOLDER/model.sh']", "[../model]", "['FOLDER/model']"})
  void aSimulatorOutsideItsFolderCounts(String command) throws IOException {
    Files.createDirectory(folder.resolve("work"));
    Path model = folder.resolve(command.contains(".sh") ? "model.sh" : "model");
    assertThat(Files.writeString(model, SCRIPT).toFile().setExecutable(true)).isTrue();
    String study = study("folder: work, command: " + command.replace("FOLDER", folder.toString()));
    run(study, "out").succeeded();
    isKept(study);

    Files.writeString(model, SCRIPT.replace("echo $x", "echo 1"));
    run(study, "out").wasRefusedNaming(model.getFileName() + " was", "--same-answers");
    Files.delete(model);
    Result.of("report", folder.resolve("out")).succeeded();
  }

  @Test
  void anInterpreterThatIsUpdatedIsNamedAndMayBeAccepted() throws IOException {
    Files.writeString(Files.createDirectory(folder.resolve("work")).resolve("model.sh"), SCRIPT);
    Path shell = Files.writeString(folder.resolve("shell"), "#!/bin/sh\nexec sh $1\n");
    assertThat(shell.toFile().setExecutable(true)).isTrue();
    String study = study("folder: work, command: ['" + shell + "', model.sh]");
    run(study, "out").succeeded();

    Files.writeString(shell, Files.readString(shell) + "# a newer version\n");
    run(study, "out").wasRefusedNaming("shell has changed", "--same-answers");
    isKept(study, "--same-answers");
    isKept(study);
  }

  @Test
  void aChangedClassIsRefusedThoughTheResultsLieOnTheClassPath() throws IOException {
    String study = study("class: my.Model, classpath: [.]");
    compile(2, folder);
    run(study, "out").succeeded();
    compile(2, folder);
    isKept(study);

    compile(3, folder);
    run(study, "out").wasRefusedNaming("the compiled model was", "--same-answers");
    Result.of("report", folder.resolve("out")).succeeded();
    run(study, "out", "--same-answers").wasRefusedNaming("different answers");
    compile(2, folder);
    Files.copy(folder.resolve("my/Helper.class"), folder.resolve("my/Unused.class"));
    run(study, "out").wasRefusedNaming("the compiled model was");
    isKept(study, "--same-answers");
    isKept(study);
  }

  @Test
  void aJarCountsByItsClassesAndResourcesNotByItsNameOrBuild() throws IOException {
    compile(2, folder.resolve("classes"));
    Files.writeString(folder.resolve("classes/rates.txt"), "1");
    pack("model-1.jar", "Monday");
    run(study("class: my.Model, classpath: [model-1.jar]"), "out").succeeded();
    pack("model-2.jar", "Tuesday");
    isKept(study("class: my.Model, classpath: [model-2.jar]"));

    Files.writeString(folder.resolve("classes/rates.txt"), "2");
    pack("model-3.jar", "Tuesday");
    run(study("class: my.Model, classpath: [model-3.jar]"), "out")
        .wasRefusedNaming("the compiled model was");
  }

  @Test
  void aFileOnTheClassPathThatIsNoJarIsTolerated() throws IOException {
    compile(2, folder.resolve("classes"));
    Files.writeString(folder.resolve("parent.pom"), "<project/>");
    String study = study("class: my.Model, classpath: [classes, parent.pom]");
    run(study, "out").succeeded();
    isKept(study);
  }
}
