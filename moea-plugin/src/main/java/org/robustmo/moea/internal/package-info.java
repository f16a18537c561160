/** What MOEA Framework finds by name, and what RobustMO's own runner needs. Not API. */
@NullMarked
package org.robustmo.moea.internal;

import org.jspecify.annotations.NullMarked;
