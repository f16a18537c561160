/** Reads scenarios from a table. Not API. */
@NullMarked
package org.robustmo.scenario.internal;

import org.jspecify.annotations.NullMarked;
