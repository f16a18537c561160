/**
 * Puts the results of the analysis into words, tables and charts. A section builds the blocks on
 * one subject, for the terminal and the page alike, and the package {@code document} renders them.
 */
@NullMarked
package org.robustmo.experiments.report;

import org.jspecify.annotations.NullMarked;
