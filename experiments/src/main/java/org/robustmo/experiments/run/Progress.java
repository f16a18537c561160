package org.robustmo.experiments.run;

/** Is told how a study is going, from any thread. */
public interface Progress {
  /** The runs are about to start, and will make about this many evaluations in all. */
  void start(int runs, long evaluations);

  /** One more design has been evaluated. */
  void evaluated();

  /** One more run has finished or failed. */
  void runEnded();

  /** Tells nobody. */
  Progress SILENT =
      new Progress() {
        @Override
        public void start(int runs, long evaluations) {}

        @Override
        public void evaluated() {}

        @Override
        public void runEnded() {}
      };
}
