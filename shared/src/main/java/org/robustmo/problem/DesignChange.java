package org.robustmo.problem;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How a scenario changes a design before the simulator sees it.
 *
 * @param noise is there if the change is input noise, which other noise may replace
 * @param remake gives the same change under another default rule at the bounds
 */
record DesignChange<D>(
    BiFunction<D, double[], D> function,
    @Nullable InputNoise noise,
    Function<Noise.AtBounds, DesignChange<D>> remake) {}
