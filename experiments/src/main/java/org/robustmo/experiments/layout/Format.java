package org.robustmo.experiments.layout;

import java.util.Optional;
import org.robustmo.experiments.yaml.Yaml;

/** The version of study files, and of the results folders around them. */
public final class Format {
  /** The key that states it. */
  public static final String KEY = "format";

  /** The version that this release writes. */
  public static final int VERSION = 2;

  private Format() {}

  /** The version that a file states, if it does. One that a later release wrote is refused. */
  public static Optional<Integer> of(Yaml file) {
    Optional<Integer> version = file.find(KEY).map(Yaml::count);
    if (version.orElse(VERSION) > VERSION) {
      throw file.get(KEY)
          .error(
              "this has format "
                  + version.get()
                  + ", which needs a newer RobustMO. This one reads up to "
                  + VERSION);
    }
    return version;
  }
}
