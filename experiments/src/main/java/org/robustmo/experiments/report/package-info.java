/** The HTML report. These classes decide what it says, and the scripts in the resources draw it. */
@NullMarked
package org.robustmo.experiments.report;

import org.jspecify.annotations.NullMarked;
