package org.robustmo.risk;

import static org.robustmo.internal.text.TermCatalogue.ANY;
import static org.robustmo.internal.text.TermCatalogue.constant;
import static org.robustmo.internal.text.TermCatalogue.entry;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Choices;
import org.robustmo.internal.text.NamedClasses;
import org.robustmo.internal.text.Numbers;
import org.robustmo.internal.text.Term;
import org.robustmo.internal.text.TermCatalogue;
import org.robustmo.scenario.Probabilities;

/** The catalogue of the built-in risks, and the terms of users' own. */
final class RiskTerms {
  private static final String DIVERGENCE =
      "the lowest mean within a divergence r of the probabilities";
  private static final String NEARBY =
      "its average under the least favourable probabilities near the stated ones";
  private static final String WORST = "its worst scenario";

  static final TermCatalogue<Risk> CATALOGUE =
      new TermCatalogue<>(
          constant("mean", Risk.mean())
              .worded(SimpleRisks.Mean.class, risk -> "its average over the scenarios"),
          constant("worst", Risk.worst()).worded(SimpleRisks.Worst.class, risk -> WORST),
          constant("best", Risk.best()).worded(SimpleRisks.Best.class, risk -> "its best scenario"),
          entry("var(0.9)", term -> Risk.var(term.number(0)))
              .listed("the value that is met or beaten with probability 0.9")
              .worded(ValueAtRisk.class, RiskTerms::quantileInWords),
          entry("cvar(0.9)", term -> Risk.cvar(term.number(0)))
              .listed("the mean of the worst 10%")
              .worded(
                  ConditionalValueAtRisk.class,
                  risk -> risk.level() == 1 ? WORST : tailInWords(risk)),
          entry("mean-cvar(0.9, 0.5)", term -> Risk.meanCvar(term.number(0), term.number(1)))
              .listed("half the mean and half cvar(0.9)")
              .worded(
                  Blend.MeanCvar.class,
                  risk -> "a blend of its average and " + tailInWords(risk.cvar())),
          entry("tv(0.1)", term -> Risk.tv(term.number(0)))
              .listed("tv(r)", DIVERGENCE)
              .worded(Blend.TotalVariation.class, risk -> NEARBY),
          entry("chi2(0.2)", term -> Risk.chi2(term.number(0)))
              .listed("chi2(r)", DIVERGENCE)
              .worded(ChiSquare.class, risk -> NEARBY),
          entry("kl(0.1)", term -> Risk.kl(term.number(0)))
              .listed("kl(r)", DIVERGENCE)
              .worded(KullbackLeibler.class, risk -> NEARBY),
          entry("worst-of(wet, dry)", 1, ANY, RiskTerms::worstOf)
              .listed("worst-of(a, b, ...)", "the lowest mean under the named columns of weights")
              .worded(
                  WorstOf.class,
                  risk -> "its average under the least favourable of several weightings"));

  /** The names in the catalogue of {@code SetRisk}, which this package cannot see. */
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
    List<String> choices = Stream.concat(CATALOGUE.names().stream(), SET_VALUED.stream()).toList();
    return CATALOGUE.find(term).orElseThrow(() -> Choices.unknown("risk", term.word(), choices));
  }

  private static Risk worstOf(Term term) {
    return Risk.worstOf(term.arguments().stream().map(Term::text).toArray(String[]::new));
  }

  private static String quantileInWords(ValueAtRisk risk) {
    return "the level that it reaches in " + Numbers.percent(risk.level(), 6) + " of the scenarios";
  }

  private static String tailInWords(ConditionalValueAtRisk risk) {
    return "the average of its worst " + Numbers.percent(1 - risk.level(), 6) + " of scenarios";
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
