/**
 * Optimisation on a small budget, one noisy experiment at a time.
 *
 * <p>A {@link org.robustmo.sequential.SequentialMethod} fits Gaussian processes to the experiments
 * so far, and chooses the next. It can drive a model through either plugin's {@code
 * SequentialAlgorithm}, or suggest experiments that you make yourself.
 */
@NullMarked
package org.robustmo.sequential;

import org.jspecify.annotations.NullMarked;
