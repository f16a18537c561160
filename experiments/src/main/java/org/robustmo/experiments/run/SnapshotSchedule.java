package org.robustmo.experiments.run;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.robustmo.experiments.framework.Search;
import org.robustmo.experiments.spec.Snapshots;
import org.robustmo.experiments.spec.StudySpec;
import org.robustmo.search.internal.Pacing;

/** When a search is scored on its way, counted as {@link Search#progress} is. */
final class SnapshotSchedule {
  private static final int SNAPSHOTS = 10;
  private static final int MOST_SINGLE_STEPS = 100;

  /** In rising order, and all before the end. */
  private final long[] marks;

  private final long end;

  /**
   * Snapshots fall on whole generations, at 1%, 4%, 9%, … of the budget: searches improve early. A
   * short sequential search has one after every step.
   */
  SnapshotSchedule(StudySpec study, Search search) {
    // An algorithm that chooses its scenarios can spend less on its search than its snapshots cost.
    boolean dear = search.pacing() == Pacing.FREE && search.problem().source().isExternal();
    LongStream all =
        search.pacing() == Pacing.EXPERIMENTS && search.evaluations() <= MOST_SINGLE_STEPS
            ? LongStream.rangeClosed(1, search.evaluations())
            : LongStream.rangeClosed(1, SNAPSHOTS)
                .map(
                    i ->
                        Math.max(1, search.generations() * i * i / (SNAPSHOTS * SNAPSHOTS))
                            * search.stride());
    end = search.evaluations();
    marks =
        (study.snapshots() == Snapshots.WHERE_CHEAP ? !dear : study.snapshots() != Snapshots.NEVER)
            ? all.filter(mark -> mark < end).distinct().toArray()
            : new long[0];
  }

  /** The first mark beyond this one, or a number that is never reached. */
  long after(long done) {
    return Arrays.stream(marks).filter(mark -> mark > done).findFirst().orElse(Long.MAX_VALUE);
  }

  /** How many there are before the end. */
  int count() {
    return marks.length;
  }

  /** The longest stretch of the search without one, which is its last. */
  long longestGap() {
    return end - (marks.length == 0 ? 0 : marks[marks.length - 1]);
  }
}
