package org.robustmo.experiments.store;

import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;

/** The versions of the software that is running. */
public final class Versions {
  private Versions() {}

  /** RobustMO's own. */
  public static String robustmo() {
    return versionIn(Objects.requireNonNull(Versions.class.getResource("build.properties")))
        .orElseThrow();
  }

  /** All that a run depends on, in words, given its framework's name and version. */
  public static String of(String framework) {
    return "RobustMO "
        + robustmo()
        + ", "
        + framework
        + ", Java "
        + System.getProperty("java.version");
  }

  static boolean areOfThisRelease(String versions) {
    return versions.startsWith("RobustMO " + robustmo() + ",");
  }

  /**
   * The version of the library from which this class was really loaded.
   *
   * @param files the paths of files of properties in that library that may state it
   */
  public static String ofLibrary(Class<?> member, String... files) {
    String path = member.getName().replace('.', '/') + ".class";
    String home = String.valueOf(member.getResource("/" + path)).replace(path, "");
    for (String file : files) {
      try {
        Optional<String> version = versionIn(URI.create(home + file).toURL());
        if (version.isPresent()) {
          return version.get();
        }
      } catch (MalformedURLException | IllegalArgumentException e) {
        break; // Its loader does not say where it is.
      }
    }
    return "of an unknown version";
  }

  private static Optional<String> versionIn(URL file) {
    var properties = new Properties();
    try (InputStream in = file.openStream()) {
      properties.load(in);
      return Optional.ofNullable(properties.getProperty("version")).map(String::strip);
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
