/** The problems that come with RobustMO. */
@NullMarked
package org.robustmo.builtin;

import org.jspecify.annotations.NullMarked;
