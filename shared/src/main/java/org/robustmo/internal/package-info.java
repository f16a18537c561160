/** Small tools that RobustMO's own modules share. Not API. */
@NullMarked
package org.robustmo.internal;

import org.jspecify.annotations.NullMarked;
