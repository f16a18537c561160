/** Studies in MOEA Framework. */
@NullMarked
package org.robustmo.experiments.framework.moea;

import org.jspecify.annotations.NullMarked;
