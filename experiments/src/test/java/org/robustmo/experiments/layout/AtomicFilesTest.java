package org.robustmo.experiments.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AtomicFilesTest {
  private static final FileTime LONG_AGO = FileTime.from(Instant.parse("2001-01-01T00:00:00Z"));
  @TempDir Path root;

  private Path draft(String prefix) throws IOException {
    return Files.createDirectories(root.resolve("runs/p/a/" + prefix + UUID.randomUUID()));
  }

  @Test
  void thisHostsDraftsAreRemoved() throws IOException {
    Path run = Files.createDirectories(AtomicFiles.draftOf(root.resolve("runs/p/a/seed-1")));
    Path file = Files.createFile(AtomicFiles.draftOf(root.resolve("study.yaml")));
    Path users =
        Files.setLastModifiedTime(Files.createFile(root.resolve(".draft-notes")), LONG_AGO);

    AtomicFiles.removeDrafts(root);

    assertThat(run).doesNotExist();
    assertThat(file).doesNotExist();
    assertThat(users).exists();
  }

  @ParameterizedTest
  @ValueSource(strings = {".draft-", ".draft-0123abcd."})
  void thoseOfAnotherHostOrAnUnknownOneStayUntilTheyAreVeryOld(String prefix) throws IOException {
    Path fresh = draft(prefix);
    Path written = draft(prefix);
    Files.createFile(written.resolve("designs.csv"));
    Files.setLastModifiedTime(written, LONG_AGO);
    Path old = Files.setLastModifiedTime(draft(prefix), LONG_AGO);

    AtomicFiles.removeDrafts(root);

    assertThat(fresh).exists();
    assertThat(written).exists();
    assertThat(old).doesNotExist();
  }
}
