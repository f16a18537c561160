package org.robustmo.experiments.consistency;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.robustmo.experiments.design.Design;
import org.robustmo.experiments.journal.Call;
import org.robustmo.experiments.journal.JournalFolder;
import org.robustmo.experiments.journal.ModelJournal;
import org.robustmo.experiments.journal.Purpose;
import org.robustmo.experiments.journal.SegmentFiles;
import org.robustmo.experiments.journal.SegmentFiles.Mark;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.experiments.spec.StudySpec;
import org.robustmo.experiments.store.ScenarioSet;
import org.robustmo.experiments.store.StoredOutcomes;
import org.robustmo.internal.concurrent.Parallel;
import org.robustmo.internal.math.Vectors;
import org.robustmo.internal.text.Notes;
import org.robustmo.outcome.Outcomes;
import org.robustmo.problem.Journal;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Scenarios;

/** Finds stored responses whose requests are known, so that they can be asked for again. */
final class StoredResponses {
  /** Of so many designs that stored runs hold, some scenarios each are considered. */
  private static final int MOST_DESIGNS = 200;

  private static final int SCENARIOS_EACH = 4;

  /** The first designs of format 1's repeat check, of which its journals have one. */
  private static final int CHECKED_DESIGNS = 32;

  private final ProblemSpec problem;
  private final UncertainProblem<?> open;
  private final SpreadSample sample = new SpreadSample();

  /** The open problem is never called. */
  StoredResponses(ProblemSpec problem, UncertainProblem<?> open) {
    this.problem = problem;
    this.open = open;
  }

  SpreadSample sample() {
    return sample;
  }

  /** How far a segment's responses are known to belong to their requests. */
  static Function<SegmentFiles, Mark> trustedOf(ProblemSpec problem) {
    return problem.source().canDesynchronise() ? SegmentFiles::confirmed : SegmentFiles::end;
  }

  /** Adds the calls of a journal's history. */
  void addHistory(JournalFolder journal) {
    for (SegmentFiles segment : SegmentFiles.allIn(journal.path())) {
      try {
        var unused =
            segment.forEachCall(Mark.START, trustedOf(problem).apply(segment), sample::add);
      } catch (IOException e) {
        // The journal warns of a file that it cannot read.
      }
    }
  }

  /** Adds the outcomes of a folder's runs. */
  void addRuns(StudySpec study, Path root) {
    for (ScenarioSet set : ScenarioSet.of(problem)) {
      Scenarios scenarios = set.in(problem);
      var stored =
          new StoredOutcomes(study, problem, scenarios, List.of(), List.of(root), Notes.NONE);
      List<Design> all = stored.designs();
      for (int i = 0; i < Math.min(all.size(), MOST_DESIGNS); i++) {
        Design design =
            all.get(Parallel.startOf(i, Math.min(all.size(), MOST_DESIGNS), all.size()));
        Outcomes outcomes = stored.find(Set.of(design)).get(design);
        if (outcomes != null && !outcomes.isMissing()) {
          add(design, outcomes, scenarios, i);
        }
      }
    }
  }

  private void add(Design design, Outcomes outcomes, Scenarios scenarios, int first) {
    for (int n : positions(scenarios, first)) {
      int row = n - outcomes.skipped().get(0, n).cardinality();
      if (!outcomes.skipped().get(n) && !outcomes.failed(row)) {
        List<String> names = open.outputs();
        double[] outputs =
            Vectors.of(
                names.size(),
                m ->
                    m < outcomes.objectiveCount()
                        ? outcomes.get(row, m)
                        : outcomes.outputNames().contains(names.get(m))
                            ? outcomes.output(names.get(m))[row]
                            : Double.NaN);
        sample.add(request(design, scenarios, n).withOutputs(outputs));
      }
    }
  }

  /**
   * Adds what a journal of format 1, which kept no requests, has for the designs that it is likely
   * to have met.
   */
  void addLikelyRequests(JournalFolder folder, Function<SegmentFiles, Mark> trusted) {
    try (var journal =
        new ModelJournal(
            folder, open.outputs().size(), problem.source().isToldScenarioNumbers(), Notes.NONE)) {
      journal.load(trusted);
      Stream<Design> checked =
          IntStream.range(0, CHECKED_DESIGNS).mapToObj(seed -> Design.sampled(open.space(), seed));
      for (Design design :
          Stream.concat(checked, problem.initial().stream().limit(MOST_DESIGNS)).toList()) {
        try (Journal.Entry entry = journal.open(design.values(), Optional.empty(), "")) {
          for (int n : positions(open.scenarios(), 0)) {
            Call request = request(design, open.scenarios(), n);
            entry
                .find(request.scenario(), request.number())
                .map(request::withOutputs)
                .ifPresent(sample::add);
          }
        }
      }
    }
  }

  private static int[] positions(Scenarios scenarios, int first) {
    return IntStream.range(0, SCENARIOS_EACH)
        .map(
            k -> (first + Parallel.startOf(k, SCENARIOS_EACH, scenarios.size())) % scenarios.size())
        .distinct()
        .toArray();
  }

  /**
   * What a journal is asked for a design in one scenario. That has the errors which the design
   * draws for itself.
   */
  private Call request(Design design, Scenarios scenarios, int position) {
    List<Call> asked = new ArrayList<>();
    double[] zeros = new double[open.outputs().size()];
    RecordingJournal.Lookup everything =
        (scenario, number) -> {
          asked.add(new Call(Purpose.CHECK, design, scenario, number, zeros, 0, 0));
          return Optional.of(zeros);
        };
    var unused =
        design.simulate(open.withJournal(values -> everything), scenarios.subset(position));
    return asked.get(0);
  }
}
