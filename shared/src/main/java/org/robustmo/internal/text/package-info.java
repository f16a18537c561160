/** Terms, numbers and messages as text. Not API. */
@NullMarked
package org.robustmo.internal.text;

import org.jspecify.annotations.NullMarked;
