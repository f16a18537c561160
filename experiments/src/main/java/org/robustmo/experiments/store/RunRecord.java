package org.robustmo.experiments.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.digest.Digest;
import org.robustmo.experiments.key.Codec;
import org.robustmo.experiments.layout.AtomicFiles;
import org.robustmo.experiments.layout.Format;
import org.robustmo.experiments.layout.ResultsLayout;
import org.robustmo.experiments.spec.RunSettings;
import org.robustmo.experiments.yaml.Yaml;
import org.robustmo.internal.table.FileErrors;

/**
 * A finished run's {@code run.yaml}. It has a digest of each of the run's other files, and its last
 * line is a digest of its own text.
 *
 * @param revision that of the algorithm. A record that does not say has the first
 * @param settings all that decided the run
 */
record RunRecord(RunCounts cost, String versions, int revision, RunSettings settings) {
  private static final String FILE = ResultsLayout.RUN_RECORD;
  private static final String LAST_KEY = "digest: ";

  /** A run whose files are not as they were written. */
  static final class Damaged extends Exception {
    private static final long serialVersionUID = 1L;

    Damaged(String file, String fault) {
      super("its " + file + " " + fault);
    }
  }

  /** Writes the record of the files that are in the folder, and sees them all onto the disk. */
  void write(Path folder) throws IOException {
    Map<String, String> digests = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file :
          files
              .filter(
                  each ->
                      !each.endsWith(FILE) && !String.valueOf(each.getFileName()).startsWith("."))
              .toList()) {
        AtomicFiles.flush(file);
        digests.put(String.valueOf(file.getFileName()), Digest.of(file));
      }
    }
    Map<String, Object> keys = cost.keys();
    keys.put("versions", versions);
    keys.put("revision", revision);
    keys.put("settings", settings.values());
    keys.put("files", digests);
    String text = Yaml.write(keys);
    AtomicFiles.write(folder.resolve(FILE), text + lastLine(text));
  }

  private static String lastLine(String text) {
    return LAST_KEY + Digest.of(text) + "\n";
  }

  static RunRecord read(Path folder) throws Damaged {
    return of(keysIn(folder));
  }

  private static Yaml keysIn(Path folder) throws Damaged {
    try {
      String text = new String(Files.readAllBytes(folder.resolve(FILE)), UTF_8);
      String body = text.substring(0, Math.max(0, text.lastIndexOf(LAST_KEY)));
      if (!text.equals(body + lastLine(body))) {
        throw new Damaged(FILE, "has changed");
      }
    } catch (java.nio.file.NoSuchFileException e) {
      throw new Damaged(FILE, "is missing");
    } catch (IOException e) {
      throw new InvalidInputException(
          "cannot read " + folder.resolve(FILE) + ": " + FileErrors.reason(e), e);
    }
    Yaml keys = Yaml.read(folder.resolve(FILE));
    var unused = Format.of(keys);
    return keys;
  }

  private static RunRecord of(Yaml keys) {

    return new RunRecord(
        RunCounts.read(keys),
        keys.get("versions").text(),
        keys.find("revision").map(Yaml::count).orElse(1),
        new RunSettings(Codec.TEXT.byName().reader().apply(keys.get("settings"))));
  }

  /**
   * Reads the record, and checks the run's other files too. One that cannot be read is an error,
   * not damage, so that it is never replaced.
   */
  static RunRecord readVerified(Path folder) throws Damaged {
    Yaml keys = keysIn(folder);
    for (Map.Entry<String, Yaml> entry : keys.get("files").entries().entrySet()) {
      Path file = folder.resolve(entry.getKey());
      if (!Files.exists(file)) {
        throw new Damaged(entry.getKey(), "is missing");
      }
      if (!Digest.of(file).equals(entry.getValue().text())) {
        throw new Damaged(entry.getKey(), "has changed");
      }
    }
    return of(keys);
  }

  /** Whether the run's files are as they were written. */
  static boolean isSound(Path folder) {
    try {
      var unused = readVerified(folder);
      return true;
    } catch (Damaged e) {
      return false;
    }
  }
}
