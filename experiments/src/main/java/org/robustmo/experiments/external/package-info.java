/** Simulators that are programs of their own, spoken to by lines or by files. */
@NullMarked
package org.robustmo.experiments.external;

import org.jspecify.annotations.NullMarked;
