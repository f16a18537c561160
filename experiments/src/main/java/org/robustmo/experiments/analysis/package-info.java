/**
 * Computes what stored runs show, without simulating: scores, rankings, significance tests and the
 * recommended design. The package {@code report} puts the results into words and tables.
 */
@NullMarked
package org.robustmo.experiments.analysis;

import org.jspecify.annotations.NullMarked;
