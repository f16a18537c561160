/** RobustEMOA, as both plugins share it. Not API. */
@NullMarked
package org.robustmo.indicator.internal;

import org.jspecify.annotations.NullMarked;
