package org.robustmo.experiments.journal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.Optional;
import org.robustmo.internal.table.FileErrors;
import org.robustmo.internal.text.Notes;

/**
 * Where a results folder keeps the responses of one version of one model. It need not exist yet.
 *
 * @param versions holds the folders of all the versions of the problem's model
 * @param definition a digest of what its requests and responses mean
 * @param code a digest of the files and classes that decide its responses
 */
public record JournalFolder(Path versions, String definition, String code) {
  private static final String REPEAT_CHECK = "repeat-check.txt";
  private static final String REPEATS = "The simulator repeated its answers.";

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
   * If it {@link #isOutdated}, takes over the responses of the latest other code, which is known to
   * give the same.
   */
  public void takeOverLatest(Notes notes) {
    latestOfOtherCode()
        .ifPresent(
            other -> {
              try {
                Files.move(other, path(), StandardCopyOption.ATOMIC_MOVE);
              } catch (IOException e) {
                if (!Files.exists(path())) { // Otherwise another shard has done it.
                  notes.warn("cannot take over " + other + ": " + FileErrors.reason(e));
                }
              }
            });
  }

  /**
   * What an earlier check of whether the model repeats itself found, if there was one.
   *
   * @return how its responses differed, or an empty text if they did not
   */
  public Optional<String> repeatCheck() {
    try {
      return Optional.of(Files.readString(path().resolve(REPEAT_CHECK)))
          .filter(text -> text.endsWith("\n"))
          .map(text -> text.strip().equals(REPEATS) ? "" : text.strip());
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  void keepRepeatCheck(String difference) throws IOException {
    Files.writeString(
        Files.createDirectories(path()).resolve(REPEAT_CHECK),
        (difference.isEmpty() ? REPEATS : difference) + "\n");
  }
}
