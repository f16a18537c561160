package org.robustmo.risk;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Choices;
import org.robustmo.internal.text.NamedClasses;
import org.robustmo.internal.text.Term;
import org.robustmo.scenario.Probabilities;

/** Reads the terms of risks. */
final class RiskTerms {
  private static final List<String> NAMES =
      List.of("mean", "worst", "best", "var", "cvar", "mean-cvar", "tv", "chi2", "kl", "worst-of");
  private static final List<String> SET_VALUED = List.of("identity", "mvar", "dr", "statistic");

  private RiskTerms() {}

  static Risk parse(Term term) {
    if (NamedClasses.isNamedBy(term)) {
      Risk own = NamedClasses.instantiate(term, Risk.class);
      if (own instanceof Risk.FiniteFamily family) {
        return new NamedFamily(term.text(), family);
      }
      return own instanceof Risk.Concave concave
          ? new NamedConcave(term.text(), concave)
          : own instanceof Risk.Coherent
              ? new NamedCoherent(term.text(), own)
              : new Named(term.text(), own);
    }
    Check.that(
        !SET_VALUED.contains(term.name()),
        "%s gives a set of points, not one number, so it can only stand alone inside rts, as in rts(%s)",
        term.name(),
        term);
    return switch (term.name()) {
      case "mean" -> withoutArguments(term, Risk.mean());
      case "worst" -> withoutArguments(term, Risk.worst());
      case "best" -> withoutArguments(term, Risk.best());
      case "var" -> Risk.var(term.expect(1, 1, "var(0.9)").number(0));
      case "cvar" -> Risk.cvar(term.expect(1, 1, "cvar(0.9)").number(0));
      case "mean-cvar" ->
          Risk.meanCvar(term.expect(2, 2, "mean-cvar(0.9, 0.5)").number(0), term.number(1));
      case "tv" -> Risk.tv(term.expect(1, 1, "tv(0.1)").number(0));
      case "chi2" -> Risk.chi2(term.expect(1, 1, "chi2(0.2)").number(0));
      case "kl" -> Risk.kl(term.expect(1, 1, "kl(0.1)").number(0));
      case "worst-of" ->
          Risk.worstOf(
              term.expect(1, Integer.MAX_VALUE, "worst-of(wet, dry)").arguments().stream()
                  .map(Term::text)
                  .toArray(String[]::new));
      default ->
          throw Choices.unknown(
              "risk", term.word(), Stream.concat(NAMES.stream(), SET_VALUED.stream()).toList());
    };
  }

  private static Risk withoutArguments(Term term, Risk risk) {
    term.expect(0, 0, risk.toString());
    return risk;
  }

  /**
   * A user's risk that prints as the term that made it. Its subclasses pass on what it promises.
   */
  private static class Named implements Risk {
    private final String term;
    private final Risk risk;

    Named(String term, Risk risk) {
      this.term = term;
      this.risk = risk;
    }

    @Override
    public double value(double[] values, Probabilities probabilities) {
      return risk.value(values, probabilities);
    }

    @Override
    public List<String> weightNames() {
      return risk.weightNames();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Named that && term.equals(that.term);
    }

    @Override
    public int hashCode() {
      return term.hashCode();
    }

    @Override
    public String toString() {
      return term;
    }
  }

  private static class NamedCoherent extends Named implements Risk.Coherent {
    NamedCoherent(String term, Risk risk) {
      super(term, risk);
    }
  }

  private static class NamedConcave extends NamedCoherent implements Risk.Concave {
    private final Risk.Concave concave;

    NamedConcave(String term, Risk.Concave risk) {
      super(term, risk);
      this.concave = risk;
    }

    @Override
    public double value(double[] values, Probabilities probabilities, double[] worstCase) {
      return concave.value(values, probabilities, worstCase);
    }
  }

  private static final class NamedFamily extends NamedConcave implements Risk.FiniteFamily {
    private final Risk.FiniteFamily finite;

    NamedFamily(String term, Risk.FiniteFamily risk) {
      super(term, risk);
      this.finite = risk;
    }

    @Override
    public List<double[]> family(Probabilities probabilities) {
      return finite.family(probabilities);
    }
  }
}
