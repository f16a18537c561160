package org.robustmo.experiments.digest;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Notices when a file changes that a running model depends on. Thread-safe.
 *
 * <p>A file may be one that the model writes, such as a log or a solver's output. One that Python
 * reads is taken for that if it is younger than this watch. One that the command names is, if it
 * changes before the watch is {@linkplain #settle settled}.
 */
public final class FileWatch {
  private static final Pattern LIBRARY = Pattern.compile(".*[/\\\\](site|dist)-packages[/\\\\].*");

  /** A file's date may be so far ahead of this machine's clock, and still be a true one. */
  private static final Duration CLOCK_ERROR = Duration.ofMinutes(1);

  /**
   * So many files that the model writes are remembered, so that a later command does not take a
   * cache for an input.
   */
  private static final int MOST_WRITTEN = 1000;

  private final ModelFiles model;
  private final Instant created = Instant.now();

  /** By name. A library is checked only when a process starts. */
  private final Map<String, Fingerprint> files = new HashMap<>();

  private final Map<String, Fingerprint> libraries = new HashMap<>();

  /** Those that the model is known not to write. */
  private final Set<String> inputs = new HashSet<>();

  /** Those that a run's settings record, so that no log need do so. */
  private final Set<String> code = new HashSet<>();

  /** Those that it writes, where they might otherwise be taken for inputs. */
  private final Set<String> written = new HashSet<>();

  /** Those that have been read and are watched, since each new process reads them again. */
  private final Set<Path> alreadyRead = new HashSet<>();

  private final Set<String> databases = new HashSet<>();
  private @Nullable FingerprintLog log;
  private Consumer<IOException> onFault = e -> {};
  private @Nullable String change;
  private boolean isStarted;
  private boolean isSettled;

  /**
   * What a watch knows, for one of the same model on another machine. Libraries are left out.
   *
   * @param digests those of the watched files, by their names
   * @param inputs the files that the model is known not to write
   * @param written those that it does write
   */
  public record State(
      Map<String, String> digests, Set<String> inputs, Set<String> written, boolean isSettled)
      implements Serializable {}

  /** Reads no file yet. */
  public FileWatch(ModelFiles model) {
    this.model = model;
  }

  /** Takes the fingerprints of the files that are known beforehand, unless it has done so. */
  public synchronized void start() {
    if (isStarted) {
      return;
    }
    isStarted = true;
    model
        .code()
        .forEach(
            (file, digest) -> {
              code.add(model.nameOf(file));
              files.put(model.nameOf(file), new Fingerprint(digest.get(), ""));
            });
    model
        .program()
        .map(model::nameOf)
        .ifPresent(
            name -> {
              inputs.add(name);
              watch(name, libraries);
            });
    for (Path file : model.named()) {
      if (!Files.exists(model.folder().resolve(file))) {
        markWritten(model.nameOf(file));
      }
      watch(model.nameOf(file), files);
    }
  }

  /** From now on, holds the files to those in the log, and adds any further ones to it. */
  public synchronized void keepIn(FingerprintLog kept, Consumer<IOException> faults) {
    start();
    log = kept;
    onFault = faults;
    try {
      if (model.program().isPresent()) {
        kept.addProgram(model);
      }
    } catch (IOException e) {
      faults.accept(e);
    }
    List.copyOf(written).forEach(name -> note(name, Fingerprint.WRITTEN));
    Map.copyOf(files).forEach(this::note);
    Map.copyOf(libraries).forEach(this::note);
  }

  /**
   * From now on, any change of a watched file is one of the model, unless the model is seen to
   * write it.
   */
  public synchronized void settle() {
    isSettled = true;
  }

  /** Notes that the model reads this file. */
  public synchronized void read(Path file) {
    if (alreadyRead.contains(file)) {
      return;
    }
    String name = model.nameOf(file);
    if (!isYoung(file) || logged(name) != null) {
      watch(name, LIBRARY.matcher(file.toString()).matches() ? libraries : files);
    }
    if (isWatched(name)) {
      alreadyRead.add(file);
      // Python would have reported it if it wrote the file too.
      inputs.add(name);
    }
  }

  /** Notes that the model opens a database, which it may write without a report of that. */
  public synchronized void connect(Path file) {
    databases.add(model.nameOf(file));
    if (isYoung(file)) {
      write(file);
    } else {
      read(file);
    }
  }

  private boolean isYoung(Path file) {
    return Fingerprint.attributesOf(file)
        .map(now -> now.lastModifiedTime().toInstant())
        .filter(date -> date.isAfter(created) && date.isBefore(Instant.now().plus(CLOCK_ERROR)))
        .isPresent();
  }

  /** Notes that the model writes this file. */
  public synchronized void write(Path file) {
    String name = model.nameOf(file);
    if (!code.contains(name)
        && (isWatched(name) || logged(name) != null || written.size() < MOST_WRITTEN)) {
      markWritten(name);
    }
  }

  /** What it knows now. */
  public synchronized State state() {
    start();
    Map<String, String> digests = new HashMap<>();
    files.forEach((name, fingerprint) -> digests.put(name, fingerprint.digest()));
    // A named file that is missing here may be an input on the machines that have it.
    Set<String> present = new HashSet<>(written);
    present.removeIf(name -> !Files.exists(model.folder().resolve(name)));
    return new State(digests, new HashSet<>(inputs), present, isSettled);
  }

  /**
   * Takes in what a watch on another machine knows, and gives the name of an input in the model's
   * folder of which the two have different contents.
   */
  public synchronized Optional<String> merge(State other) {
    start();
    isSettled |= other.isSettled();
    inputs.addAll(other.inputs());
    other.written().stream().filter(name -> !code.contains(name)).forEach(this::markWritten);
    for (String name : new TreeSet<>(other.digests().keySet())) {
      if (!code.contains(name) && Fingerprint.WRITTEN.equals(logged(name))) {
        markWritten(name);
      }
      watch(name, files);
      Fingerprint own = files.get(name);
      if (own != null
          && !own.digest().equals(other.digests().get(name))
          && !Path.of(name).isAbsolute()
          && isInput(name)) {
        return Optional.of(name);
      }
    }
    return Optional.empty();
  }

  private boolean isInput(String name) {
    return code.contains(name)
        || (!databases.contains(name) && (isSettled || inputs.contains(name)));
  }

  private @Nullable Fingerprint logged(String name) {
    return log == null ? null : log.get(name);
  }

  private boolean isWatched(String name) {
    return files.containsKey(name) || libraries.containsKey(name);
  }

  private void watch(String name, Map<String, Fingerprint> among) {
    if (!isWatched(name) && !written.contains(name) && !Fingerprint.WRITTEN.equals(logged(name))) {
      Fingerprint.of(model.folder().resolve(name), logged(name))
          .ifPresent(
              now -> {
                among.put(name, now);
                note(name, now);
              });
    }
  }

  private void markWritten(String name) {
    files.remove(name);
    libraries.remove(name);
    written.add(name);
    note(name, Fingerprint.WRITTEN);
  }

  /** Compares a fingerprint with the log's, or adds it. */
  private void note(String name, Fingerprint now) {
    Fingerprint known = logged(name);
    if (log == null
        || code.contains(name)
        || (Fingerprint.WRITTEN.equals(known) && written.contains(name))) {
      return;
    }
    if (Fingerprint.WRITTEN.equals(known)) {
      markWritten(name);
    } else if (known != null && !now.equals(Fingerprint.WRITTEN)) {
      inputs.add(name);
      change = known.digest().equals(now.digest()) ? change : name;
    } else {
      try {
        log.add(name, now);
      } catch (IOException e) {
        onFault.accept(e);
      }
    }
  }

  /**
   * Looks at the files, and gives the name of one that has ever changed.
   *
   * @param withLibraries whether to look at the program and at installed packages too
   * @param catchUp is run before a change is judged, to report what the model has written
   */
  public synchronized Optional<String> change(boolean withLibraries, Runnable catchUp) {
    check(files, catchUp);
    if (withLibraries) {
      check(libraries, catchUp);
    }
    return Optional.ofNullable(change);
  }

  private void check(Map<String, Fingerprint> some, Runnable catchUp) {
    List<String> touched =
        some.entrySet().stream()
            .filter(each -> !stampOf(each.getKey()).equals(Optional.of(each.getValue().stamp())))
            .map(Map.Entry::getKey)
            .toList();
    if (!touched.isEmpty()) {
      catchUp.run();
    }
    for (String name : touched) {
      Fingerprint earlier = some.get(name);
      if (earlier == null) {
        continue;
      }
      if (!isInput(name)) {
        markWritten(name);
      } else {
        Fingerprint.of(model.folder().resolve(name), null)
            .filter(now -> now.digest().equals(earlier.digest()))
            .ifPresentOrElse(now -> some.put(name, now), () -> change = name);
      }
    }
  }

  private Optional<String> stampOf(String name) {
    return Fingerprint.attributesOf(model.folder().resolve(name)).map(Fingerprint::stampOf);
  }
}
