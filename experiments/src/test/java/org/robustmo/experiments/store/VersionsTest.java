package org.robustmo.experiments.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.robustmo.experiments.registry.Frameworks;
import org.robustmo.experiments.spec.FrameworkName;

class VersionsTest {
  @TempDir Path folder;

  @Test
  void aLibrarysVersionIsThatOfTheCopyThatWasLoaded() throws IOException, ClassNotFoundException {
    String path = Snapshot.class.getName().replace('.', '/') + ".class";
    Files.createDirectories(folder.resolve(path).getParent());
    try (InputStream in = Snapshot.class.getResourceAsStream("/" + path)) {
      Files.copy(in, folder.resolve(path));
    }
    Files.writeString(folder.resolve("pom.properties"), "version = 7.4\n");
    try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
      Class<?> copy = loader.loadClass(Snapshot.class.getName());
      assertThat(Versions.ofLibrary(copy, "absent.properties", "pom.properties")).isEqualTo("7.4");
    }
    assertThat(Versions.ofLibrary(Snapshot.class, "pom.properties")).contains("unknown");
  }

  @Test
  void bothFrameworksStateTheirs() {
    assertThat(Frameworks.of(FrameworkName.MOEA).version()).matches("MOEA Framework \\d+\\.\\d+");
    assertThat(Frameworks.of(FrameworkName.JMETAL).version()).matches("jMetal \\d+\\.\\d+");
  }
}
