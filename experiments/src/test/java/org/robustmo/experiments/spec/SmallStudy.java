package org.robustmo.experiments.spec;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.robustmo.experiments.registry.Studies;
import org.robustmo.internal.text.Notes;

/** Writes and reads small studies of one problem, for the tests of single packages. */
public final class SmallStudy {
  /** The parts of a model with one variable, one parameter and one objective. */
  public static final String PARTS =
      "name: p, variables: [{name: x, min: 0, max: 1}], uncertain: [{name: u, distribution: 'uniform(0, 1)'}], objectives: [{name: f}]";

  private SmallStudy() {}

  /** The problem has the first keys. Each of the further lines is a key of the study. */
  public static StudySpec read(Path folder, String problem, String... lines) throws IOException {
    String text = "problems: [{" + problem + "}]\n" + String.join("\n", lines);
    return Studies.read(Files.writeString(folder.resolve("study.yaml"), text), Notes.NONE);
  }
}
