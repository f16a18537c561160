package org.robustmo.experiments.consistency;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.robustmo.experiments.journal.Call;
import org.robustmo.experiments.journal.JournalFolder;
import org.robustmo.experiments.journal.SegmentFiles;
import org.robustmo.experiments.journal.SegmentFiles.Mark;
import org.robustmo.experiments.spec.OpenModel;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.experiments.spec.Repeatability;
import org.robustmo.internal.table.FileErrors;
import org.robustmo.internal.text.Notes;

/** Asks a fresh process for a few stored responses again, before any more are added to them. */
final class StoredCheck {
  /** The most calls, beside those for unconfirmed responses. */
  static final int MOST_CALLS = 3 * SpreadSample.SIZE + Repeater.REPEATS;

  private final ProblemSpec problem;
  private final OpenModel model;
  private final Repeater repeater;

  /** Why the unconfirmed responses of these segments are not used. */
  private final Map<SegmentFiles, String> doubts = new LinkedHashMap<>();

  private final List<SegmentFiles> disproved = new ArrayList<>();

  /** Whether an earlier check found that the model repeats itself. */
  private final boolean hasRepeated;

  private Repeatability repeatability;

  StoredCheck(
      ProblemSpec problem, OpenModel model, Repeater repeater, Optional<Repeatability> known) {
    this.problem = problem;
    this.model = model;
    this.repeater = repeater;
    this.repeatability = known.orElse(Repeatability.EXACT);
    this.hasRepeated = known.filter(found -> !found.isRandom()).isPresent();
  }

  /** What was known, with any randomness that has shown since. */
  Repeatability repeatability() {
    return repeatability;
  }

  /**
   * The segments that a killed process, or one that is still at work, has not confirmed to their
   * ends.
   */
  private static List<SegmentFiles> unconfirmedIn(JournalFolder journal, ProblemSpec problem) {
    return SegmentFiles.allIn(journal.path()).stream()
        .filter(
            segment ->
                problem.source().canDesynchronise() && !segment.confirmed().equals(segment.end()))
        .toList();
  }

  /**
   * Confirms the responses of each such segment, if the simulator repeats the last of each of its
   * processes.
   */
  void confirm(JournalFolder journal) {
    for (SegmentFiles segment : unconfirmedIn(journal, problem)) {
      Mark end = segment.end();
      try {
        List<Call> calls = lastResponses(segment, end);
        Map<String, String> lines = segment.lastLines();
        if ((calls.isEmpty() && lines.isEmpty())
            || (!repeatability.isRandom() && areRepeated(calls, lines))) {
          segment.confirm(end);
        } else if (repeatability.isRandom()) {
          doubts.put(segment, "a random simulator cannot show that they belong to their designs");
        } else {
          doubts.put(
              segment,
              "the simulator now answers the last one differently, so they may have slipped by a line");
          disproved.add(segment);
        }
      } catch (IOException e) {
        doubts.put(segment, FileErrors.reason(e));
      }
    }
  }

  private static List<Call> lastResponses(SegmentFiles segment, Mark end) throws IOException {
    var last = new LastResponses();
    var unused = segment.forEachCall(segment.confirmed(), end, last::note);
    return last.remove(last.processes());
  }

  /** The most calls that {@link #confirm} makes. */
  static long callsToConfirm(JournalFolder journal, ProblemSpec problem) {
    long calls = 0;
    for (SegmentFiles segment : unconfirmedIn(journal, problem)) {
      try {
        calls +=
            lastResponses(segment, segment.end()).size()
                + segment.lastLines().size()
                + Repeater.REPEATS;
      } catch (IOException e) {
        // Its responses cannot be confirmed.
      }
    }
    return calls;
  }

  private boolean areRepeated(List<Call> calls, Map<String, String> lines) {
    return compare(calls).isEmpty()
        && lines.entrySet().stream()
            .allMatch(
                line -> {
                  repeater.count();
                  return model.repeats(line.getKey(), line.getValue());
                });
  }

  boolean hasDisproved() {
    return !disproved.isEmpty();
  }

  /**
   * Removes the responses that have been disproved. That is right only if the model is the same.
   */
  void removeDisproved(Notes notes) throws IOException {
    doubts.forEach(
        (segment, reason) ->
            notes.warn(
                "the latest answers in "
                    + segment.responses()
                    + " were never confirmed, and are not used: "
                    + reason));
    for (SegmentFiles segment : disproved) {
      segment.truncate(segment.confirmed());
    }
  }

  private List<Difference> compare(List<Call> calls) {
    Repeater.Comparison comparison = repeater.compare(calls, repeatability.tolerance(), true);
    comparison
        .randomness()
        .ifPresent(
            each -> repeatability = repeatability.withRandomness(each.in(repeater.problem())));
    return comparison.differences();
  }

  /** How the model's responses differ from those of the sample, in words, if they do. */
  Optional<String> differenceFrom(SpreadSample sample) {
    if (sample.isEmpty() && hasDisproved()) {
      return Optional.of("it gives different answers from the last that are stored");
    }
    if (!repeatability.isRandom()) {
      List<Call> calls = sample.choose(sample.enough());
      List<Difference> differences = compare(calls);
      // One that is random for only some requests may have passed its check by chance.
      boolean allDiffer =
          differences.stream().map(Difference::earlier).distinct().count() == calls.size();
      if (!repeatability.isRandom() || (hasRepeated && allDiffer)) {
        return differences.stream()
            .findFirst()
            .map(each -> "it gives different answers, as " + each.in(repeater.problem()));
      }
    }
    List<Call> calls = sample.choose(SpreadSample.SIZE);
    return Optional.of(calls)
        .filter(enough -> enough.size() == SpreadSample.SIZE)
        .flatMap(repeater::shift)
        .map(
            each ->
                "it gives different answers, beyond its own randomness, as "
                    + each.in(repeater.problem()));
  }
}
