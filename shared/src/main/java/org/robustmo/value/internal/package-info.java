/** Finds the best value in a set of designs under many preferences, quickly. Not API. */
@NullMarked
package org.robustmo.value.internal;

import org.jspecify.annotations.NullMarked;
