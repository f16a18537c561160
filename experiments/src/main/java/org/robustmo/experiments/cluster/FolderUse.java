package org.robustmo.experiments.cluster;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.robustmo.experiments.spec.Repeatability;

/**
 * Whether a simulator's processes may run side by side in its folder. One that has several workers
 * says so itself. Any other is watched while it has one call under way on the whole cluster.
 *
 * @param overwritten a file that each of its processes overwrites, or an empty text
 * @param makesFiles whether a call adds or removes a file there, whose name may be the same each
 *     time
 */
record FolderUse(boolean isKnown, String overwritten, boolean makesFiles) implements Serializable {
  static final FolderUse UNKNOWN = new FolderUse(false, "", false);
  static final FolderUse SIDE_BY_SIDE = new FolderUse(true, "", false);

  static FolderUse found(Stream<Path> overwritten, boolean makesFiles) {
    return new FolderUse(
        true,
        overwritten.findFirst().map(file -> String.valueOf(file.getFileName())).orElse(""),
        makesFiles);
  }

  boolean isSideBySide() {
    return equals(SIDE_BY_SIDE);
  }

  /** Why its processes take turns, in words that complete "the simulator ...", if they do. */
  Optional<String> reasonToTakeTurns() {
    return overwritten.isEmpty()
        ? Optional.of("makes files in its folder").filter(unused -> makesFiles)
        : Optional.of("overwrites " + overwritten);
  }

  /** The finding with which a worker also takes turns with other machines that share the folder. */
  Repeatability applyTo(Repeatability found) {
    return new Repeatability(found.randomness(), found.tolerance(), reasonToTakeTurns().orElse(""));
  }
}
