/**
 * Calling a model. Not API.
 *
 * <p>A {@link org.robustmo.internal.model.Simulation} takes one design through its scenarios, in
 * chunks that retry what fails. Each attempt is a list of {@link org.robustmo.internal.model.Calls}
 * that is given to a {@link org.robustmo.internal.model.Model}. That is the simulator, inside
 * decorators for the journal, the noise and the lock. {@code ModelCaller}, in the package {@code
 * problem}, puts them together.
 */
@NullMarked
package org.robustmo.internal.model;

import org.jspecify.annotations.NullMarked;
