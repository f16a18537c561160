package org.robustmo.experiments.key;

/** What a change in a key's value makes stale. Each also makes stale all that follow it here. */
public enum Affects {
  /** The model's response to a request. The key is part of the name of the journal. */
  MODEL,

  /** The outcomes of a design. Stored outcomes are reused only under the same value. */
  OUTCOMES,

  /**
   * What a run finds. A results folder refuses a study whose value differs from that of its runs.
   */
  SEARCH,

  /** The scores of finished runs, or how they are shown. Every report works those out again. */
  SCORING,

  /** No result. The key says where or how the work is done. */
  NOTHING
}
