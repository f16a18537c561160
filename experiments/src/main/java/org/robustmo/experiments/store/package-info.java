/** The results folder, and the finished runs from which everything else in it is derived. */
@NullMarked
package org.robustmo.experiments.store;

import org.jspecify.annotations.NullMarked;
