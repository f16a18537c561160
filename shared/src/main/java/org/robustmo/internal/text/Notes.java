package org.robustmo.internal.text;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Where to tell the user what was inferred. Every guess is an assumption, unless another plausible
 * reading would give other results: then it is a warning, which says how to settle the matter.
 */
public interface Notes {
  /** Discards every message. */
  Notes NONE = of(message -> {}, message -> {});

  /** Writes to the platform's logger, for users of the Java API. */
  Notes LOG =
      of(
          message -> System.getLogger("org.robustmo").log(System.Logger.Level.INFO, message),
          message -> System.getLogger("org.robustmo").log(System.Logger.Level.WARNING, message));

  /** States something that was assumed. */
  void assume(String message);

  /** States a reason to doubt the results. */
  void warn(String message);

  /** A warning if the guess is in doubt, and otherwise an assumption. */
  default void guess(boolean inDoubt, String message) {
    if (inDoubt) {
      warn(message);
    } else {
      assume(message);
    }
  }

  /** The same notes, with each message led by the name of its subject. */
  default Notes about(String subject) {
    return of(
        message -> assume(subject + ": " + message), message -> warn(subject + ": " + message));
  }

  /** The same notes, but each message is passed on only once. Not thread-safe. */
  default Notes withoutRepeats() {
    Set<String> seen = new HashSet<>();
    Function<Consumer<String>, Consumer<String>> once =
        to ->
            message -> {
              if (seen.add(message)) {
                to.accept(message);
              }
            };
    return of(once.apply(this::assume), once.apply(this::warn));
  }

  /** Notes that go here, and then to another place too. */
  default Notes and(Notes other) {
    Consumer<String> assumptions = this::assume;
    Consumer<String> warnings = this::warn;
    return of(assumptions.andThen(other::assume), warnings.andThen(other::warn));
  }

  /** Notes that go to these two places. */
  static Notes of(Consumer<String> assumptions, Consumer<String> warnings) {
    return new Notes() {
      @Override
      public void assume(String message) {
        assumptions.accept(message);
      }

      @Override
      public void warn(String message) {
        warnings.accept(message);
      }
    };
  }
}
