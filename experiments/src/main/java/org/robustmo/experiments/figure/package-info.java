/**
 * Draws figures as SVG, with no browser. Java's chart libraries measure text through AWT, which
 * fails on a server without fonts, and gives other bytes wherever the fonts differ.
 */
@NullMarked
package org.robustmo.experiments.figure;

import org.jspecify.annotations.NullMarked;
