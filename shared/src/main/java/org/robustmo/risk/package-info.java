/** Risks: ways to sum up an uncertain quantity in one number. */
@NullMarked
package org.robustmo.risk;

import org.jspecify.annotations.NullMarked;
