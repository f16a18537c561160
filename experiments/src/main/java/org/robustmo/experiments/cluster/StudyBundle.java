package org.robustmo.experiments.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robustmo.experiments.registry.Studies;
import org.robustmo.experiments.run.OpenModels;
import org.robustmo.experiments.spec.StudySpec;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Notes;

/**
 * A study with all the files that it names, ready to travel. It is unpacked once wherever it
 * arrives.
 */
final class StudyBundle implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final long MOST_BYTES = 1_000_000_000;
  private static final String STUDY = "study.yaml";

  private final TreeMap<String, byte[]> files = new TreeMap<>();
  private final HashSet<String> executables = new HashSet<>();
  private transient @Nullable Unpacked unpacked;

  /** The study where it has arrived. Its models stay open for as long as that process lives. */
  record Unpacked(StudySpec study, OpenModels models) {}

  StudyBundle(StudySpec study) throws IOException {
    Map<String, Path> sources = new TreeMap<>(study.inputFiles());
    Map<Path, String> classpath = new LinkedHashMap<>();

    String yaml =
        study.toYaml(
            entry ->
                classpath.computeIfAbsent(
                    entry, unused -> "classpath/" + classpath.size() + "-" + entry.getFileName()));
    for (Map.Entry<Path, String> entry : classpath.entrySet()) {
      try (Stream<Path> walk = Files.walk(entry.getKey().toRealPath())) {
        Path top = entry.getKey().toRealPath();
        walk.filter(Files::isRegularFile)
            .forEach(
                file ->
                    sources.put(
                        Path.of(entry.getValue()).resolve(top.relativize(file)).toString(), file));
      }
    }
    long bytes = 0;
    for (Map.Entry<String, Path> source : sources.entrySet()) {
      bytes += Files.size(source.getValue());
      Check.that(
          bytes <= MOST_BYTES,
          "the study's files are beyond the limit of 1 GB that can be sent to a cluster");
      files.put(source.getKey(), Files.readAllBytes(source.getValue()));
      if (Files.isExecutable(source.getValue())) {
        executables.add(source.getKey());
      }
    }
    files.put(STUDY, yaml.getBytes(UTF_8));
  }

  synchronized Unpacked open(Path scratch) throws IOException {
    if (unpacked == null) {
      // The frameworks format numbers in the default locale.
      Locale.setDefault(Locale.ROOT);
      Path root = Files.createTempDirectory(scratch, "robustmo");
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        Path target = root.resolve(file.getKey());
        Files.createDirectories(target.resolveSibling(""));
        Files.write(target, file.getValue())
            .toFile()
            .setExecutable(executables.contains(file.getKey()));
      }
      unpacked =
          new Unpacked(Studies.read(root.resolve(STUDY), Notes.NONE), OpenModels.withoutJournals());
    }
    return unpacked;
  }
}
