/** Each framework's own experiment machinery, behind one interface. */
@NullMarked
package org.robustmo.experiments.framework;

import org.jspecify.annotations.NullMarked;
