/** The contract for an algorithm that is written once, and runs in both frameworks. */
@NullMarked
package org.robustmo.search;

import org.jspecify.annotations.NullMarked;
