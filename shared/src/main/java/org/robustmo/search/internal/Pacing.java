package org.robustmo.search.internal;

/** How an algorithm spends its budget, which decides how that is rounded and when it is watched. */
public enum Pacing {
  /** A population of designs at a time, all at one cost. Its budget is rounded down to that. */
  GENERATIONS,

  /** One design in one scenario at a time. */
  EXPERIMENTS,

  /** In amounts that the algorithm chooses as it runs. */
  FREE
}
