/** The reader of every table in a text file. Not API. */
@NullMarked
package org.robustmo.internal.table;

import org.jspecify.annotations.NullMarked;
