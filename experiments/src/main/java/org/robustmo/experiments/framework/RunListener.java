package org.robustmo.experiments.framework;

import java.util.List;
import java.util.function.Supplier;
import org.robustmo.outcome.Outcomes;

/** Follows one search. A design is one piece of text per variable. */
public interface RunListener {
  /** Notes an evaluation, with the outcomes that it simulated. */
  void evaluated(List<String> design, Outcomes outcomes);

  /**
   * Offers the search's answer so far, which the listener asks for only when it wants a snapshot.
   */
  void offer(Supplier<List<List<String>>> answer);
}
