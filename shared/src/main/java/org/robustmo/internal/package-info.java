/** Guards on arguments. Not API. */
@NullMarked
package org.robustmo.internal;

import org.jspecify.annotations.NullMarked;
