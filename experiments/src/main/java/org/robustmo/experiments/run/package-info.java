/** Decides which runs happen when, and stores each one as it ends. */
@NullMarked
package org.robustmo.experiments.run;

import org.jspecify.annotations.NullMarked;
