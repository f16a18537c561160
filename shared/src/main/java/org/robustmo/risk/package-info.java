/**
 * Risk measures: ways to sum up an uncertain quantity in one number.
 *
 * <p>{@link org.robustmo.risk.Risk} has the mean, the worst case, value at risk, conditional value
 * at risk and distributionally robust means. Implement it to add your own.
 */
@NullMarked
package org.robustmo.risk;

import org.jspecify.annotations.NullMarked;
