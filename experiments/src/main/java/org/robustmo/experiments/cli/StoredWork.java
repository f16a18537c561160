package org.robustmo.experiments.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.consistency.Access;
import org.robustmo.experiments.consistency.StoredModel;
import org.robustmo.experiments.layout.ResultsLayout;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.experiments.spec.StudySpec;
import org.robustmo.internal.text.Excerpt;
import org.robustmo.internal.text.Notes;

/**
 * The results folders that a command on saved designs takes outcomes from, and keeps further
 * responses in.
 */
final class StoredWork {
  private final List<StoredModel> usable = new ArrayList<>();
  private final Optional<StoredModel> journal;

  /**
   * Looks for the folders that the command's files are, or lie in.
   *
   * @param studyPath the study file, or the results folder that supplies its own
   * @param simulates whether it is the command's job to simulate, so that it does so for a model
   *     that has changed
   * @throws InvalidInputException if it is not, and the study's model is not that of the designs'
   *     folder
   */
  StoredWork(
      StudySpec study,
      ProblemSpec problem,
      Path studyPath,
      List<Path> designs,
      boolean simulates,
      Notes notes) {
    Path studyOrFolder =
        studyPath.endsWith(ResultsLayout.STUDY)
            ? studyPath.toAbsolutePath().resolveSibling("")
            : studyPath;
    List<Path> own = ResultsLayout.around(List.of(studyOrFolder), problem.name());
    List<Path> roots =
        Stream.concat(ResultsLayout.around(designs, problem.name()).stream(), own.stream())
            .distinct()
            .toList();
    for (Path root : roots) {
      var stored = new StoredModel(root, study, problem, Access.READ);
      List<String> changes = stored.changes();
      String changed =
          "the model of '%s' has changed since %s was made: %s. "
              .formatted(problem.name(), root, Excerpt.of(changes));
      if (changes.isEmpty()) {
        usable.add(stored);
      } else if (own.contains(root)) {
        notes.warn(
            changed + "These are the outcomes that the folder holds, and nothing is simulated");
        usable.clear();
        usable.add(stored);
        break;
      } else if (simulates) {
        notes.assume(changed + "Its runs had another model, so their outcomes are not used");
      } else {
        throw new InvalidInputException(
            changed
                + "Leave out --study to use the outcomes that it holds, or use 'evaluate' with the study to simulate its designs again");
      }
    }
    journal =
        !problem.hasJournal()
            ? Optional.empty()
            : roots.isEmpty() ? cache(study, problem, studyPath) : usable.stream().findFirst();
  }

  /**
   * The study's default results folder: the one that {@code run} has used from here, or else the
   * one beside the study.
   */
  private static Optional<StoredModel> cache(StudySpec study, ProblemSpec problem, Path file) {
    Path fromHere = ResultsLayout.defaultFolder(file, study.framework().toString());
    Path root =
        Files.exists(ResultsLayout.journalsOf(fromHere, problem.name()))
            ? fromHere
            : file.resolveSibling(fromHere);
    try {
      ResultsLayout.requireUsable(root);
      return Optional.of(new StoredModel(root, study, problem, Access.CACHE));
    } catch (IOException | InvalidInputException e) {
      return Optional.empty();
    }
  }

  /** Those whose runs may have the designs' outcomes. */
  List<Path> roots() {
    return usable.stream().map(StoredModel::root).toList();
  }

  /** The one whose journal is used. */
  Optional<StoredModel> journal() {
    return journal;
  }

  /**
   * Throws if the stored outcomes are those of an earlier model, so that no new one may join them.
   */
  void requireUnchanged() {
    usable.forEach(StoredModel::requireSameFiles);
  }
}
