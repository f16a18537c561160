package org.robustmo.experiments.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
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
}
