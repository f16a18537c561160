/** The catalogue of RobustMO's own algorithms, and the loop that runs any algorithm. Not API. */
@NullMarked
package org.robustmo.search.internal;

import org.jspecify.annotations.NullMarked;
