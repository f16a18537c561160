package org.robustmo.experiments.key;

import java.util.function.Supplier;

/**
 * A table of which a results folder keeps a copy.
 *
 * @param path how the saved study names the copy
 * @param digest stands for its contents in a run's record, so that the file may move
 */
public record FileCopy(String path, Supplier<String> digest) {}
