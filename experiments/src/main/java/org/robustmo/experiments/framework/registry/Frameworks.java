package org.robustmo.experiments.framework.registry;

import java.nio.file.Path;
import java.util.List;
import org.robustmo.experiments.framework.Framework;
import org.robustmo.experiments.framework.jmetal.JMetalFramework;
import org.robustmo.experiments.framework.moea.MoeaFramework;
import org.robustmo.experiments.study.FolderSettings;
import org.robustmo.experiments.study.FrameworkName;
import org.robustmo.experiments.study.FrameworkProblems;
import org.robustmo.experiments.study.Reading;
import org.robustmo.experiments.study.Study;
import org.robustmo.experiments.study.StudyReader;
import org.robustmo.internal.text.Notes;

/** The frameworks by name, and the reading of studies whose problems may be either one's own. */
public final class Frameworks {
  private Frameworks() {}

  /** The framework with this name. */
  public static Framework of(FrameworkName name) {
    return switch (name) {
      case MOEA -> new MoeaFramework();
      case JMETAL -> new JMetalFramework();
    };
  }

  /** Reads a study. */
  public static Study readStudy(Path file, Notes notes) {
    return readStudy(file, List.of(), notes);
  }

  /** Reads a study, and these further columns of weights from its scenario files. */
  public static Study readStudy(Path file, List<String> moreWeights, Notes notes) {
    return StudyReader.read(
        file, new Reading(Frameworks::wrapIn, moreWeights, notes, FolderSettings.NONE, false));
  }

  /** Reads a study that adds to a results folder. */
  public static Study readStudy(Path file, FolderSettings kept, Notes notes) {
    return StudyReader.read(file, new Reading(Frameworks::wrapIn, List.of(), notes, kept, false));
  }

  /** Reads a study whose models will not be called, and so need not be there. */
  public static Study describeStudy(Path file, Notes notes) {
    return StudyReader.read(
        file, new Reading(Frameworks::wrapIn, List.of(), notes, FolderSettings.NONE, true));
  }

  private static FrameworkProblems.Wrapped wrapIn(
      FrameworkName framework, String name, ClassLoader loader) {
    return of(framework).wrap(name, loader);
  }
}
