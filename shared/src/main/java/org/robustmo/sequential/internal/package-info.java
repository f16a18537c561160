/** What a released method still returns. Not API. */
@NullMarked
package org.robustmo.sequential.internal;

import org.jspecify.annotations.NullMarked;
