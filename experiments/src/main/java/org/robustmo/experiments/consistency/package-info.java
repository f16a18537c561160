/** Sees to it that the responses which a results folder holds all come from one model. */
@NullMarked
package org.robustmo.experiments.consistency;

import org.jspecify.annotations.NullMarked;
