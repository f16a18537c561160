/** Work that is sent to other machines. It knows nothing of Spark, which is a module of its own. */
@NullMarked
package org.robustmo.experiments.cluster;

import org.jspecify.annotations.NullMarked;
