package org.robustmo.experiments.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;
import org.robustmo.experiments.study.FrameworkName;

/** The versions of the software that is running. */
public final class Versions {
  private Versions() {}

  /** RobustMO's own. */
  public static String robustmo() {
    return built("version");
  }

  /** All that a run in this framework depends on, in words. */
  public static String of(FrameworkName framework) {
    return "RobustMO "
        + robustmo()
        + ", "
        + built(framework.toString())
        + ", Java "
        + System.getProperty("java.version");
  }

  private static String built(String key) {
    var build = new Properties();
    try (InputStream in = Versions.class.getResourceAsStream("build.properties")) {
      build.load(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return build.getProperty(key, "");
  }
}
