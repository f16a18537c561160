package org.robustmo.experiments.spec;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.robustmo.experiments.digest.FileWatch;

/**
 * What a model is opened with.
 *
 * @param files is told what the model opens, and says whether any of that has changed
 * @param turns gives what the command's models in one folder share, so that together they have no
 *     more calls under way than one of them may have. It has {@link #WHOLE_TURN} permits
 * @param shard this process's place among a study's shards, from 1
 * @param results the results folder, if the command has one
 * @param problem the name of the model's problem
 */
public record Workspace(
    FileWatch files,
    Function<Path, Semaphore> turns,
    int shard,
    Optional<Path> results,
    String problem) {
  /** A call of a model that has n workers takes an nth of so many permits. */
  public static final int WHOLE_TURN = 1 << 30;
}
