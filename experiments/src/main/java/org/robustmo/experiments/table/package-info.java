/** Reading tables as people really save them, and writing tables that read back. */
@NullMarked
package org.robustmo.experiments.table;

import org.jspecify.annotations.NullMarked;
