/** A design of any problem, and where its outcomes come from. */
@NullMarked
package org.robustmo.experiments.design;

import org.jspecify.annotations.NullMarked;
