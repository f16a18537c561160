/** Scores stored runs, and derives the league table and the summary files, without simulating. */
@NullMarked
package org.robustmo.experiments.analysis;

import org.jspecify.annotations.NullMarked;
