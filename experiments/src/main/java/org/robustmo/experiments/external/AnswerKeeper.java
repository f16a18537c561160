package org.robustmo.experiments.external;

import java.io.IOException;
import java.nio.file.Path;

/**
 * Keeps a simulator's answers beyond this process, and so must hear whether they can be trusted.
 */
public interface AnswerKeeper {
  /** Where the worker with this number notes its {@link LastAnswers}. */
  Path lastAnswersOf(int worker);

  /** Is called before a confirmation, and returns what to do if the answers so far prove sound. */
  Runnable confirming();

  /** The answers since the last confirmation may belong to other designs. */
  void slipped();

  /** A worker's last answers could not be noted, so later ones could not be checked. */
  void cannotNote(IOException cause);
}
