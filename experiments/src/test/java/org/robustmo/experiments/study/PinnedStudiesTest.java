package org.robustmo.experiments.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.robustmo.experiments.framework.registry.Frameworks;
import org.robustmo.experiments.store.RunId;
import org.robustmo.internal.text.Notes;

/**
 * A study's saved text, the settings of its runs and the name of its journal are stored with users'
 * results. A change in one of them makes a stored run unresumable, or throws away simulations that
 * someone paid for. So when this test fails, mend the code and leave the pinned text alone.
 */
class PinnedStudiesTest {
  private static final Path PINS = Path.of("src/test/pins");

  @TempDir Path folder;

  static List<Path> pins() throws IOException {
    try (Stream<Path> files = Files.list(PINS.resolve("expected"))) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pins")
  void aStudyIsStoredAsItAlwaysWas(Path pin) throws IOException {
    String name = pin.getFileName().toString().replace(".txt", ".yaml");
    Path file = Files.exists(PINS.resolve(name)) ? PINS.resolve(name) : Path.of("studies", name);
    if (name.equals("cake.yaml")) { // Its table is not ours to ship.
      file = Files.copy(file, folder.resolve(name));
      Files.copy(PINS.resolve("made-up-cake.csv"), folder.resolve("cake.csv"));
    }
    String stored = stored(file).replace(file.toAbsolutePath().getParent().toString(), "FOLDER");
    assertThat(stored).isEqualTo(Files.readString(pin));
  }

  private String stored(Path file) throws IOException {
    try (Study read = Frameworks.readStudy(file, Notes.NONE)) {
      Study study = read.withSharedScales();
      var text = new StringBuilder(study.toYaml());
      new TreeSet<>(study.inputFiles().keySet()).forEach(copy -> text.append("\n# copy: " + copy));
      for (StudyProblem problem : study.problems()) {
        if (problem.journal().isPresent()) {
          Path root = Files.createTempDirectory(folder, "results");
          problem.journal().get().keepIn(root, false, Notes.NONE);
          problem.journal().get().keepRepeatCheck("");
          try (Stream<Path> paths = Files.walk(root)) {
            paths
                .filter(Files::isRegularFile)
                .forEach(path -> text.append("\n# " + root.relativize(path.getParent())));
          }
        }
      }
      Map<String, String> last = Map.of();
      for (RunId id : RunId.allOf(study.withSeeds(2))) {
        Map<String, String> settings = id.settings(study);
        text.append(
            "\n# "
                + id
                + ", revision "
                + id.algorithm().revision(id.problem())
                + changes(last, settings));
        last = settings;
      }
      return text + "\n";
    }
  }

  /** The settings in which a run differs from the one before it. */
  private static String changes(Map<String, String> before, Map<String, String> after) {
    return Stream.concat(before.keySet().stream(), after.keySet().stream())
        .distinct()
        .sorted()
        .filter(key -> !Objects.equals(before.get(key), after.get(key)))
        .map(key -> "\n  " + key + ": " + after.getOrDefault(key, "(absent)"))
        .collect(Collectors.joining());
  }
}
