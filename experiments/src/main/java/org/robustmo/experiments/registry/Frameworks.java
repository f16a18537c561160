package org.robustmo.experiments.registry;

import org.robustmo.experiments.framework.Framework;
import org.robustmo.experiments.framework.jmetal.JMetalFramework;
import org.robustmo.experiments.framework.moea.MoeaFramework;
import org.robustmo.experiments.spec.FrameworkName;

/** The frameworks by name. */
public final class Frameworks {
  private Frameworks() {}

  /** The framework with this name. */
  public static Framework of(FrameworkName name) {
    return switch (name) {
      case MOEA -> new MoeaFramework();
      case JMETAL -> new JMetalFramework();
    };
  }
}
