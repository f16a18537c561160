/** The sequential methods, which choose one experiment at a time. Not API. */
@NullMarked
package org.robustmo.search.internal.sequential;

import org.jspecify.annotations.NullMarked;
