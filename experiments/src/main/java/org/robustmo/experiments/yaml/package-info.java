/** Reads YAML with errors that name the line, and writes it. It knows no study. */
@NullMarked
package org.robustmo.experiments.yaml;

import org.jspecify.annotations.NullMarked;
