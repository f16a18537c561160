/** Guards on arguments and sizes. Not API. */
@NullMarked
package org.robustmo.internal;

import org.jspecify.annotations.NullMarked;
