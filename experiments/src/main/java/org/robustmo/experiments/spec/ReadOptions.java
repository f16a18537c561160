package org.robustmo.experiments.spec;

import java.util.List;
import org.robustmo.internal.text.Notes;

/**
 * How a study is to be read.
 *
 * @param backends the kinds of model that its problems may have
 * @param moreWeights columns of weights to read from scenario files, beside those that it uses
 * @param notes is told of whatever is skipped in the files that it names
 * @param kept the settings of the results folder that the study adds to
 * @param describesOnly whether nothing will be simulated, so that a problem needs no model and a
 *     table of observations is not fitted
 */
public record ReadOptions(
    List<Backend> backends,
    List<String> moreWeights,
    Notes notes,
    FolderSettings kept,
    boolean describesOnly) {}
