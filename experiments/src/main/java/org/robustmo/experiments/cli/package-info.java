/** The {@code robustmo} command. Its commands, options and files are API; these classes are not. */
@NullMarked
package org.robustmo.experiments.cli;

import org.jspecify.annotations.NullMarked;
