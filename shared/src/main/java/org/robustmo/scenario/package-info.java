/** What is uncertain, and the seeded, weighted scenarios that stand for it. */
@NullMarked
package org.robustmo.scenario;

import org.jspecify.annotations.NullMarked;
