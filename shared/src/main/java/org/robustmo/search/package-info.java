/**
 * The contract for an algorithm that is written once, and runs in both frameworks.
 *
 * <p>Implement {@link org.robustmo.search.SearchAlgorithm}, which gets its solutions, its operators
 * and its way to the model from a {@link org.robustmo.search.SearchContext}. Run it with either
 * plugin's {@code SearchAlgorithmAdapter}. {@link org.robustmo.search.RTEA} is one such algorithm.
 */
@NullMarked
package org.robustmo.search;

import org.jspecify.annotations.NullMarked;
