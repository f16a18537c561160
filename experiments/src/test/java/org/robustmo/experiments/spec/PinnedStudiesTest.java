package org.robustmo.experiments.spec;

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
import org.robustmo.experiments.registry.Studies;
import org.robustmo.experiments.run.OpenModels;
import org.robustmo.experiments.run.Pilot;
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
    try (OpenModels models = OpenModels.withoutJournals()) {
      StudySpec study = Pilot.run(Studies.read(file, Notes.NONE), models);
      var text = new StringBuilder(study.toYaml());
      new TreeSet<>(study.inputFiles().keySet()).forEach(copy -> text.append("\n# copy: " + copy));
      for (ProblemSpec problem : study.problems()) {
        problem.journalIn(Path.of("")).ifPresent(journal -> text.append("\n# " + journal.path()));
      }
      Map<String, String> last = Map.of();
      for (RunId id : RunId.allOf(study.withSeeds(2))) {
        Map<String, String> settings = id.settings(study).values();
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
