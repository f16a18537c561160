package org.robustmo;

/**
 * One built-in term, such as a risk, as {@code robustmo list} and error messages show it. Each type
 * that reads terms lists its own, as {@link org.robustmo.risk.Risk#terms} does. Immutable and
 * thread-safe.
 *
 * @param name the word before the bracket, such as {@code kl}
 * @param usage how it is written, such as {@code kl(r)}
 * @param example what a user who gives the wrong number of arguments is shown, such as {@code
 *     kl(0.1)}
 * @param description what it means, in a few words; empty if the name says enough
 */
public record KnownTerm(String name, String usage, String example, String description) {}
