/**
 * Typed tables and the blocks of a document, with a renderer for each format: {@code PlainText},
 * {@code Csv}, {@code Html} and {@code LatexTable}. Callers pass the user's text as it is, and each
 * renderer escapes it for its own format. Nothing here depends on studies.
 */
@NullMarked
package org.robustmo.experiments.document;

import org.jspecify.annotations.NullMarked;
