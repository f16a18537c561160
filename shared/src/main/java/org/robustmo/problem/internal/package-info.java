/** What the two plugins' indicators have in common. Not API. */
@NullMarked
package org.robustmo.problem.internal;

import org.jspecify.annotations.NullMarked;
