package org.robustmo.experiments.spec;

import java.util.List;
import org.robustmo.experiments.yaml.Label;

/**
 * A variable or an uncertain parameter, as a model that is a program of its own gets it.
 *
 * @param size that of a vector, or 0
 * @param labels none, unless it is categorical
 * @param listed whether a design holds the label's number, which noise may have changed, and not
 *     its position
 */
public record Argument(
    String name, int size, boolean integer, List<Label> labels, boolean listed) {}
