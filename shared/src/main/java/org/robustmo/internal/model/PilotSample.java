package org.robustmo.internal.model;

/** The random designs from which a problem takes the reference and ideal that nothing states. */
public final class PilotSample {
  /** How many there are. Each is simulated in all the search scenarios. */
  public static final int DESIGNS = 64;

  private PilotSample() {}
}
