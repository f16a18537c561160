/**
 * The kinds of model that a study can name. Each reads its own keys into a spec, which can then be
 * opened.
 */
@NullMarked
package org.robustmo.experiments.backend;

import org.jspecify.annotations.NullMarked;
