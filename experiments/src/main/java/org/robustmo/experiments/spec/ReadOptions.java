package org.robustmo.experiments.spec;

import java.util.List;
import java.util.Optional;
import org.robustmo.internal.text.Notes;

/**
 * How a study is to be read.
 *
 * @param backends the kinds of model that its problems may have
 * @param moreWeights columns of weights to read from scenario files, beside those that it uses
 * @param notes is told of whatever is skipped in the files that it names
 * @param kept the settings of the results folder that the study adds to
 * @param withoutModel is given if nothing will be simulated, and then reads any problem that names
 *     no model
 * @param drawsItsOwnScenarios whether the number of the study's scenarios does not matter
 */
public record ReadOptions(
    List<Backend> backends,
    List<String> moreWeights,
    Notes notes,
    FolderSettings kept,
    Optional<Backend> withoutModel,
    boolean drawsItsOwnScenarios) {
  /** For a command that keeps to the study's scenarios. */
  public ReadOptions(
      List<Backend> backends,
      List<String> moreWeights,
      Notes notes,
      FolderSettings kept,
      Optional<Backend> withoutModel) {
    this(backends, moreWeights, notes, kept, withoutModel, false);
  }

  /** Whether nothing will be simulated, so that a table of observations need not be fitted. */
  public boolean describesOnly() {
    return withoutModel.isPresent();
  }
}
