/**
 * Typed keys. Reading, saving and comparing a study all follow from the declaration of each key.
 */
@NullMarked
package org.robustmo.experiments.key;

import org.jspecify.annotations.NullMarked;
