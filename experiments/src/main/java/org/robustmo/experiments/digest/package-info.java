/** Tells whether files and texts have changed. */
@NullMarked
package org.robustmo.experiments.digest;

import org.jspecify.annotations.NullMarked;
