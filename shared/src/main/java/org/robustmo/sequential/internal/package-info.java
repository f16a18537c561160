/** How the sequential methods choose. Not API. */
@NullMarked
package org.robustmo.sequential.internal;

import org.jspecify.annotations.NullMarked;
