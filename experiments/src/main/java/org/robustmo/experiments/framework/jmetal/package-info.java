/** Studies in jMetal. */
@NullMarked
package org.robustmo.experiments.framework.jmetal;

import org.jspecify.annotations.NullMarked;
