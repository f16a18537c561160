package org.robustmo.experiments.study;

import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import org.robustmo.experiments.table.TableFile;
import org.robustmo.internal.text.Notes;
import org.robustmo.problem.UncertainProblem;

/**
 * Reads saved designs for a study, which itself knows neither results folders nor the frameworks'
 * files.
 */
public interface SavedDesigns {
  /** The table of a problem's designs, if this is a results folder or one run's. */
  Optional<Path> tableIn(Path folder, String problem);

  /**
   * A file's designs, each as one piece of text per variable, the most promising first if it shows
   * that.
   */
  List<List<String>> read(TableFile file, UncertainProblem<?> problem, Notes notes);

  /**
   * The final sets of runs that were made elsewhere.
   *
   * @param bySeed the designs, by the seeds as the source numbers them
   * @param files those that were read, if the source is a folder
   * @param problems the names in its column of problems; none if it has no such column
   */
  record Runs(
      NavigableMap<Long, List<List<String>>> bySeed, List<Path> files, Set<String> problems) {}

  /**
   * Reads the runs in a file, or in a folder with one file for each.
   *
   * @param label picks among the algorithms of a table that has several
   */
  Runs runs(TableFile source, StudyProblem problem, String label, Notes notes);
}
