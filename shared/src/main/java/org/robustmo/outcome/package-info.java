/**
 * What a design achieves in each scenario: outcomes in the user's units, and gains on one scale.
 */
@NullMarked
package org.robustmo.outcome;

import org.jspecify.annotations.NullMarked;
