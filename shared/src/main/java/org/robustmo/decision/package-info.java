/** Help in choosing among designs: fronts, satisficing, regret and the set orders. */
@NullMarked
package org.robustmo.decision;

import org.jspecify.annotations.NullMarked;
