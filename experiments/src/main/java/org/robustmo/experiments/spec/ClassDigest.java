package org.robustmo.experiments.spec;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.digest.Digest;
import org.robustmo.internal.table.FileErrors;

/**
 * Tells whether the code on a class path has changed. Moving it or building it again is no change,
 * so paths, dates and {@code META-INF} do not count.
 */
final class ClassDigest {
  /** By name. As in a class loader, the first of a name hides the others. */
  private final Map<String, Long> checksums = new TreeMap<>();

  private ClassDigest() {}

  static String of(List<Path> classpath) {
    var digest = new ClassDigest();
    for (Path entry : classpath) {
      try {
        if (Files.isDirectory(entry)) {
          digest.addFolder(entry);
        } else {
          digest.addJar(entry);
        }
      } catch (ZipException e) {
        // A class loader, too, takes nothing from a file that is no jar.
      } catch (IOException e) {
        throw new InvalidInputException("cannot read " + entry + ": " + FileErrors.reason(e), e);
      }
    }
    return Digest.of(digest.checksums.toString());
  }

  private void addJar(Path file) throws IOException {
    try (var jar = new ZipFile(file.toFile())) {
      jar.stream()
          .filter(entry -> !entry.isDirectory() && !entry.getName().startsWith("META-INF/"))
          .forEach(entry -> checksums.putIfAbsent(entry.getName(), entry.getCrc()));
    }
  }

  /**
   * Only class files count, and whatever vanishes meanwhile is passed over: the folder may also
   * hold results that other processes are writing.
   */
  private void addFolder(Path folder) throws IOException {
    Files.walkFileTree(
        folder,
        Set.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<Path>() {
          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
              throws IOException {
            String name = folder.relativize(file).toString().replace('\\', '/');
            if (attributes.isRegularFile() && name.endsWith(".class")) {
              var checksum = new CRC32();
              checksum.update(Files.readAllBytes(file));
              checksums.putIfAbsent(name, checksum.getValue());
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) {
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult postVisitDirectory(Path directory, @Nullable IOException e) {
            return FileVisitResult.CONTINUE;
          }
        });
  }
}
