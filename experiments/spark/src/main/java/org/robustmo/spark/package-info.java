/** Apache Spark as a cluster for the command line. Not API. */
@NullMarked
package org.robustmo.spark;

import org.jspecify.annotations.NullMarked;
