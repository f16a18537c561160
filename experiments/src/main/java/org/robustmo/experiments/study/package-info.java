/** Study files: what to compare, on which problems, and by which measures. */
@NullMarked
package org.robustmo.experiments.study;

import org.jspecify.annotations.NullMarked;
