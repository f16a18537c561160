/** How a model takes many calls at once. Not API. */
@NullMarked
package org.robustmo.internal.model;

import org.jspecify.annotations.NullMarked;
