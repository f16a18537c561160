/** Offers a study's problems to MOEA Framework's own tools. */
@NullMarked
package org.robustmo.experiments.provider;

import org.jspecify.annotations.NullMarked;
