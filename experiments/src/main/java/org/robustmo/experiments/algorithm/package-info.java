/** The catalogue of the algorithms that a study can name, and what each needs of a problem. */
@NullMarked
package org.robustmo.experiments.algorithm;

import org.jspecify.annotations.NullMarked;
