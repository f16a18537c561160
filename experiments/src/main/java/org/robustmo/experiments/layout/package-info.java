/** Where things are in a results folder, and the version of its format. */
@NullMarked
package org.robustmo.experiments.layout;

import org.jspecify.annotations.NullMarked;
