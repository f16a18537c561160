package org.robustmo.experiments.digest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The fingerprints that a results folder keeps of a model's files. Each process appends to a file
 * of its own, whose lines hold a digest, a stamp and a path.
 */
public final class FingerprintLog {
  private static final String SUFFIX = ".files";

  /** Stands in place of a digest on the line that says which file is the program. */
  private static final String PROGRAM = "program";

  private static final String FOLDER = "folder";

  private final Map<String, Fingerprint> byName = new TreeMap<>();
  private final List<Path> sources = new ArrayList<>();
  private final Path own;
  private String program = "";

  /** Where the model ran when the first fingerprints were taken. */
  private String folder = "";

  /** Reads those in a folder, which need not exist. */
  public FingerprintLog(Path place) throws IOException {
    own = place.resolve(UUID.randomUUID() + SUFFIX);
    if (Files.isDirectory(place)) {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(place, "*" + SUFFIX)) {
        files.forEach(sources::add);
      }
    }
    for (Path file : sources) {
      String text = new String(Files.readAllBytes(file), UTF_8);
      // A kill may have cut the last line short.
      text.substring(0, text.lastIndexOf('\n') + 1)
          .lines()
          .map(line -> line.split(" ", 3))
          .filter(words -> words.length == 3)
          .forEach(this::take);
    }
  }

  private void take(String[] words) {
    if (words[0].equals(PROGRAM)) {
      program = words[2];
    } else if (words[0].equals(FOLDER)) {
      folder = words[2];
    } else if (!Fingerprint.WRITTEN.equals(byName.get(words[2]))) {
      byName.put(words[2], new Fingerprint(words[0], words[1]));
    }
  }

  /**
   * Says in words how the model's files differ from these. A file from outside its folder may be
   * gone, as it is when a project has moved.
   */
  public List<String> changesOf(ModelFiles model) {
    List<String> changes = new ArrayList<>();
    model
        .program()
        .map(model::nameOf)
        .filter(now -> !program.isEmpty() && !now.equals(model.nameOf(locate(program, model))))
        .ifPresent(
            now -> changes.add("the program or interpreter was " + program + " and is now " + now));
    byName.forEach(
        (name, earlier) -> {
          if (!earlier.equals(Fingerprint.WRITTEN)) {
            Optional<Fingerprint> now = Fingerprint.of(locate(name, model), earlier);
            if (now.isEmpty() && !Path.of(name).isAbsolute()) {
              changes.add(name + " is gone");
            } else if (now.isPresent() && !now.get().digest().equals(earlier.digest())) {
              changes.add(model.nameOf(locate(name, model)) + " has changed");
            }
          }
        });
    return changes;
  }

  /** Replaces the fingerprints with those of the files as they are now. */
  public void restate(ModelFiles model) throws IOException {
    Map<String, Fingerprint> earlier = Map.copyOf(byName);
    byName.clear();
    program = "";
    for (String name : earlier.keySet()) {
      Fingerprint old = earlier.get(name);
      Optional<Fingerprint> now = Fingerprint.of(locate(name, model), old);
      if (Fingerprint.WRITTEN.equals(old)
          || (now.isEmpty() && model.named().stream().map(model::nameOf).anyMatch(name::equals))) {
        add(name, Fingerprint.WRITTEN);
      } else if (now.isPresent()) {
        add(model.nameOf(locate(name, model)), now.get());
      }
    }
    for (Path file : sources) {
      Files.deleteIfExists(file);
    }
  }

  /** Adds those of another folder that it lacks. */
  public void addAll(FingerprintLog other) throws IOException {
    for (Map.Entry<String, Fingerprint> each : other.byName.entrySet()) {
      add(each.getKey(), each.getValue());
    }
  }

  @Nullable Fingerprint get(String name) {
    return byName.get(name);
  }

  /** A file's first fingerprint stands, unless the model proves to write that file. */
  void add(String name, Fingerprint fingerprint) throws IOException {
    Fingerprint known = byName.get(name);
    if (known == null || (fingerprint.equals(Fingerprint.WRITTEN) && !known.equals(fingerprint))) {
      append(fingerprint.digest(), fingerprint.stamp(), name);
    }
  }

  void addProgram(ModelFiles model) throws IOException {
    if (program.isEmpty()) {
      append(PROGRAM, "-", model.nameOf(model.program().orElseThrow()));
      append(FOLDER, "-", model.folder().toAbsolutePath().normalize().toString());
    }
  }

  /** A file from outside the model's folder may have been moved or copied along with that. */
  private Path locate(String name, ModelFiles model) {
    Path file = model.folder().resolve(name);
    if (folder.isEmpty()
        || !Path.of(name).isAbsolute()
        || !Objects.equals(Path.of(folder).getRoot(), file.getRoot())) {
      return file;
    }
    Path moved =
        model.folder().resolve(Path.of(folder).relativize(file)).toAbsolutePath().normalize();
    return Files.exists(moved) ? moved : file;
  }

  private void append(String... words) throws IOException {
    take(words);
    if (words[2].lines().count() == 1) {
      Files.createDirectories(own.resolveSibling(""));
      Files.writeString(
          own,
          String.join(" ", words) + "\n",
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
    }
  }
}
