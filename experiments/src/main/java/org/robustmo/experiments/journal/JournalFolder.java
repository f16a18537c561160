package org.robustmo.experiments.journal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.Optional;
import java.util.UUID;

/**
 * Where a results folder keeps the responses of one version of one model, or what it knows of that
 * version. It need not exist yet.
 *
 * @param versions holds the folders of all the versions of the problem's model
 * @param definition a digest of what its requests and responses mean
 * @param code a digest of the files and classes that decide its responses
 */
public record JournalFolder(Path versions, String definition, String code) {

  /** The folder itself. */
  public Path path() {
    return versions.resolve(definition + "-" + code);
  }

  /** Whether it has any responses. */
  public boolean hasResponses() {
    return !JournalFiles.in(path(), name -> name.endsWith(Segment.SUFFIX)).isEmpty();
  }

  /** Whether there are responses of the model's earlier code, and none of this. */
  public boolean isOutdated() {
    return latestOfOtherCode().isPresent();
  }

  private Optional<Path> latestOfOtherCode() {
    return JournalFiles.in(
            versions, name -> !Files.exists(path()) && name.startsWith(definition + "-"))
        .stream()
        .max(Comparator.comparingLong(each -> each.toFile().lastModified()));
  }

  /**
   * The folder of the latest other code if this one {@link #isOutdated}, and otherwise this one.
   */
  public JournalFolder orLatest() {
    return latestOfOtherCode()
        .map(other -> String.valueOf(other.getFileName()).substring(definition.length() + 1))
        .map(other -> new JournalFolder(versions, definition, other))
        .orElse(this);
  }

  /**
   * If it {@link #isOutdated}, takes over all that the latest other code has, which is known to
   * give the same responses.
   */
  public void takeOverLatest() throws IOException {
    Optional<Path> other = latestOfOtherCode();
    if (other.isPresent()) {
      Files.move(other.get(), path(), StandardCopyOption.ATOMIC_MOVE);
    }
  }

  /** Gives what it holds a name that no model has, so that it starts afresh. */
  public void setAside() throws IOException {
    if (Files.exists(path())) {
      Files.move(
          path(),
          versions.resolve("0-" + UUID.randomUUID().toString().replace("-", "")),
          StandardCopyOption.ATOMIC_MOVE);
    }
  }
}
