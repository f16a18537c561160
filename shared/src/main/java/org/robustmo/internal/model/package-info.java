/** How a model takes many calls at once, and how many scenarios it may have. Not API. */
@NullMarked
package org.robustmo.internal.model;

import org.jspecify.annotations.NullMarked;
