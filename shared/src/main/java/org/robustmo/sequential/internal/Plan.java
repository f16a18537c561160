package org.robustmo.sequential.internal;

import org.robustmo.search.internal.sequential.SequentialSettings;

/**
 * What {@code SequentialMethod.plan()} returns. It stays under this name only so that programs
 * which were compiled against version 0.1.0 still link.
 */
public record Plan(SequentialSettings settings) {}
