package org.robustmo.experiments.external;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.robustmo.experiments.layout.AtomicFiles;

class ScratchFolderTest {
  @TempDir Path folder;

  private Path leftBy(String host) throws IOException {
    Path left = Files.createDirectory(folder.resolve(".robustmo-scratch-" + host + "-1"));
    Files.createFile(left.resolve("lock"));
    return left;
  }

  @Test
  void onlyWhatAKilledProcessLeftIsRemoved() throws IOException {
    var living = new ScratchFolder(folder);
    Path killed = leftBy(AtomicFiles.hostTag());
    Path elsewhere = leftBy("abc");
    Path old = Files.setLastModifiedTime(leftBy("def"), FileTime.fromMillis(0));
    Path outside = Files.createFile(Files.createDirectory(folder.resolve("own")).resolve("data"));
    Files.createSymbolicLink(killed.resolve("link"), outside.getParent());

    new ScratchFolder(folder).close();

    assertThat(List.of(killed, old)).noneMatch(Files::exists);
    assertThat(List.of(living.path(), elsewhere, outside)).allMatch(Files::exists);
    living.close();
    assertThat(living.path()).doesNotExist();
  }
}
