/** Keeps every response of a model in the results folder, so that none is paid for twice. */
@NullMarked
package org.robustmo.experiments.journal;

import org.jspecify.annotations.NullMarked;
