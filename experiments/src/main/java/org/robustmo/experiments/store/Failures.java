package org.robustmo.experiments.store;

import java.io.Serializable;
import java.util.Optional;
import org.robustmo.outcome.Outcomes;

/**
 * The failures of a simulator that did not stop the work.
 *
 * @param calls how often it failed, even if a retry then succeeded
 * @param designs how many designs therefore counted as infeasible
 * @param first the message of the first failure, or nothing
 */
public record Failures(long calls, long designs, String first) implements Serializable {
  /** No failure. */
  public static final Failures NONE = new Failures(0, 0, "");

  /** The failures on the way to these outcomes. */
  public static Failures of(Outcomes outcomes) {
    return outcomes.failures().isEmpty()
        ? NONE
        : new Failures(
            outcomes.failures().size(), outcomes.isMissing() ? 1 : 0, outcomes.failures().get(0));
  }

  /** These and the later ones. */
  public Failures plus(Failures later) {
    return new Failures(
        calls + later.calls, designs + later.designs, calls > 0 ? first : later.first);
  }

  /** A sentence for the user, if there were any. */
  public Optional<String> warning(String problem) {
    return calls == 0
        ? Optional.empty()
        : Optional.of(
            "simulations of '%s' that failed: %s. Designs counted as infeasible for it: %s. The first failure: %s"
                .formatted(problem, calls, designs, first));
  }
}
