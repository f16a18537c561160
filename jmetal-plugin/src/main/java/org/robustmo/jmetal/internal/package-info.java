/** What RobustMO's own runner needs from jMetal. Not API. */
@NullMarked
package org.robustmo.jmetal.internal;

import org.jspecify.annotations.NullMarked;
