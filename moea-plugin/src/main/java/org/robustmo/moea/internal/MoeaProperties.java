package org.robustmo.moea.internal;

import java.util.Optional;
import org.moeaframework.core.TypedProperties;
import org.robustmo.internal.text.AlgorithmProperties;

/** MOEA Framework's properties, as RobustMO's own algorithms read them. */
public final class MoeaProperties {
  private MoeaProperties() {}

  /** Whatever is asked for counts as accessed. */
  public static AlgorithmProperties of(TypedProperties properties) {
    return new AlgorithmProperties(key -> Optional.ofNullable(properties.getString(key, null)));
  }
}
