/** RobustEMOA. Not API. */
@NullMarked
package org.robustmo.search.internal.emoa;

import org.jspecify.annotations.NullMarked;
