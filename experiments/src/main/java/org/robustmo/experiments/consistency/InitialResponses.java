package org.robustmo.experiments.consistency;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.io.IOUtils;
import org.robustmo.experiments.digest.FingerprintLog;
import org.robustmo.experiments.journal.Call;
import org.robustmo.experiments.journal.JournalFolder;
import org.robustmo.experiments.journal.SegmentFiles;
import org.robustmo.experiments.layout.AtomicFiles;
import org.robustmo.experiments.layout.ResultsLayout;
import org.robustmo.experiments.spec.OpenModel;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.experiments.spec.Repeatability;
import org.robustmo.internal.text.Notes;

/** Takes over the responses of the results folder that a problem's initial designs come from. */
final class InitialResponses {
  private InitialResponses() {}

  /**
   * Copies them, if that folder has the same model and a fresh process repeats some of them. Their
   * history stays there, since this folder has not paid for them.
   *
   * @return the calls that it made
   */
  static List<Call> takeOver(
      StoredModel stored,
      OpenModel model,
      Supplier<Repeater> repeaters,
      FingerprintLog fingerprints,
      Notes notes)
      throws IOException {
    ProblemSpec problem = stored.problem();
    Path other = problem.initialFolder().orElseThrow();
    Path own = stored.journal().orElseThrow().path();
    List<Call> made = new ArrayList<>();
    for (Path versions : ResultsLayout.journalsIn(other)) {
      JournalFolder journal = problem.versionIn(versions);
      List<SegmentFiles> fresh =
          SegmentFiles.allIn(journal.path()).stream()
              .filter(
                  segment ->
                      Files.exists(segment.responses())
                          && !Files.exists(
                              own.resolve(String.valueOf(segment.responses().getFileName()))))
              .toList();
      if (fresh.isEmpty()) {
        continue;
      }
      Path findings = ResultsLayout.versionsBeside(journal.path());
      var theirs = new FingerprintLog(findings);
      Optional<Repeatability> known = StoredModel.repeatabilityIn(findings);
      Repeater repeater = repeaters.get();
      Optional<String> obstacle =
          theirs.changesOf(problem.source().files()).stream()
              .findFirst()
              .or(
                  () ->
                      difference(
                          problem,
                          journal,
                          new StoredCheck(problem, model, repeater, known),
                          model));
      made.addAll(repeater.made());
      if (obstacle.isPresent()) {
        notes.assume("the answers in %s are not taken over: %s".formatted(other, obstacle.get()));
        continue;
      }
      fingerprints.addAll(theirs);
      for (SegmentFiles segment : fresh) {
        long length = StoredResponses.trustedOf(problem).apply(segment).responses();
        AtomicFiles.replace(
            own.resolve(String.valueOf(segment.responses().getFileName())),
            draft -> {
              try (InputStream in = Files.newInputStream(segment.responses());
                  OutputStream out = Files.newOutputStream(draft)) {
                IOUtils.copyLarge(in, out, 0, length);
              }
            });
      }
      notes.assume(
          "'%s' takes over the answers in %s, which are of the same model"
              .formatted(problem.name(), other));
    }
    return made;
  }

  private static Optional<String> difference(
      ProblemSpec problem, JournalFolder journal, StoredCheck check, OpenModel model) {
    var responses = new StoredResponses(problem, model.problem());
    responses.addHistory(journal);
    if (responses.sample().isEmpty()) {
      responses.addLikelyRequests(journal, StoredResponses.trustedOf(problem));
    }
    if (responses.sample().isEmpty()) {
      return Optional.of("none of them could be checked");
    }
    return check
        .differenceFrom(responses.sample())
        .or(
            () ->
                Optional.of("the model is random")
                    .filter(unused -> check.repeatability().isRandom()));
  }
}
