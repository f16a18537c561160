package org.robustmo.experiments.spec;

import static org.robustmo.experiments.spec.ProblemKeys.IDEAL;
import static org.robustmo.experiments.spec.ProblemKeys.PILOT;
import static org.robustmo.experiments.spec.ProblemKeys.REFERENCE;
import static org.robustmo.experiments.spec.ProblemKeys.SCALING;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.robustmo.experiments.key.Key;
import org.robustmo.experiments.key.KeyReader;
import org.robustmo.experiments.key.Keys;
import org.robustmo.experiments.key.Settings;
import org.robustmo.experiments.yaml.Yaml;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.problem.internal.ScaleCheck;

/**
 * Where a problem's reference and ideal come from. Each is the study's, else that of the results
 * folder, else the model's own, else that of a pilot sample, which is a step of its own.
 *
 * @param stated the problem's keys
 * @param known the points that were found or used earlier
 * @param found the scale that a pilot sample has just given
 * @param searchesCorners whether a pilot sample is to be widened by a search for the ends of the
 *     front
 * @param hasFullPilot whether a pilot sample simulates each design in every scenario
 */
public record ScaleSpec(
    Settings stated,
    Settings known,
    Optional<Scale> found,
    boolean searchesCorners,
    boolean hasFullPilot,
    boolean referenceIsFromPilot,
    boolean idealIsFromPilot) {
  private static Settings noPoints() {
    return Settings.empty(Keys.of(REFERENCE, IDEAL));
  }

  static Settings readPilot(Yaml value) {
    return new KeyReader(value, noPoints().keys()).settings();
  }

  /**
   * Reads the keys, and refuses points that do not suit the model.
   *
   * @param isSaved whether the study is one that a results folder has saved
   */
  static ScaleSpec read(
      KeyReader keys, UncertainProblem<?> model, boolean isStock, boolean isSaved) {
    Settings known = keys.find(PILOT).orElse(noPoints());
    keys.at(REFERENCE, () -> keys.find(REFERENCE).map(model::withReference));
    keys.at(IDEAL, () -> keys.find(IDEAL).map(model::withIdeal));
    keys.at(PILOT, () -> withStated(model, known));
    Settings stated =
        Settings.empty(Keys.of(REFERENCE, IDEAL, SCALING))
            .with(REFERENCE, keys.find(REFERENCE))
            .with(IDEAL, keys.find(IDEAL))
            .with(SCALING, keys.find(SCALING));
    UncertainProblem<?> problem = withStated(model, stated);
    if (!problem.needsPilot()) {
      keys.at(IDEAL, problem::scale);
    }
    // Release 0.1.0 saved no ideal that fell short of the reference. A full sample gives it again.
    return new ScaleSpec(
        stated,
        known,
        Optional.empty(),
        isStock && !(isSaved && keys.states(REFERENCE)),
        isStock || (isSaved && keys.states(REFERENCE) && keys.states(SCALING)),
        ScaleCheck.referenceIsFromPilot(problem) || areEqual(stated, known, REFERENCE),
        ScaleCheck.idealIsFromPilot(problem) || areEqual(stated, known, IDEAL));
  }

  private static boolean areEqual(Settings a, Settings b, Key<double[]> point) {
    return a.find(point).isPresent() && Arrays.equals(a.get(point), b.find(point).orElse(null));
  }

  private static UncertainProblem<?> withStated(UncertainProblem<?> model, Settings keys) {
    UncertainProblem<?> problem =
        keys.find(REFERENCE).isEmpty() ? model : model.withReference(keys.get(REFERENCE));
    problem = keys.find(IDEAL).isEmpty() ? problem : problem.withIdeal(keys.get(IDEAL));
    return keys.find(SCALING).isEmpty() ? problem : problem.withScaling(keys.get(SCALING));
  }

  /**
   * The same, with whatever the study leaves out taken from this problem of a saved study; nothing
   * if it leaves nothing out.
   */
  Optional<ScaleSpec> keeping(Yaml savedProblem, int objectives) {
    Settings pilot = PILOT.in(savedProblem).orElse(noPoints());
    Settings kept =
        pilot
            .with(REFERENCE, REFERENCE.in(savedProblem).or(() -> pilot.find(REFERENCE)))
            .with(IDEAL, IDEAL.in(savedProblem).or(() -> pilot.find(IDEAL)));
    boolean fits = kept.find(REFERENCE).filter(point -> point.length == objectives).isPresent();
    return fits && (stated.find(REFERENCE).isEmpty() || stated.find(IDEAL).isEmpty())
        ? Optional.of(
            new ScaleSpec(
                stated,
                kept,
                found,
                false,
                hasFullPilot || kept.find(IDEAL).isEmpty(),
                referenceIsFromPilot,
                idealIsFromPilot))
        : Optional.empty();
  }

  /** The same, once a pilot sample has given this scale. */
  ScaleSpec with(Scale piloted) {
    return new ScaleSpec(
        stated,
        known,
        Optional.of(piloted),
        false,
        hasFullPilot,
        referenceIsFromPilot,
        idealIsFromPilot);
  }

  private Optional<double[]> reference() {
    return stated.find(REFERENCE).or(() -> known.find(REFERENCE));
  }

  /** Whether any point has been found or used earlier. */
  public boolean hasKnownPoint() {
    return known.find(REFERENCE).isPresent() || known.find(IDEAL).isPresent();
  }

  /**
   * The model with all that is known of its scale. This simulates nothing, so the result may still
   * need a pilot sample.
   */
  public UncertainProblem<?> applyTo(UncertainProblem<?> model) {
    UncertainProblem<?> problem = withStated(hasFullPilot ? model.withFullPilot() : model, stated);
    if (found.isPresent()) {
      return problem.withScale(found.get());
    }
    Optional<double[]> reference = reference();
    if (reference.isEmpty()) {
      return problem;
    }
    return stated.find(IDEAL).isEmpty() && known.find(IDEAL).isPresent()
        ? withSeenIdeal(problem, reference.get(), known.get(IDEAL))
        : problem.withReference(reference.get());
  }

  /** The model with the points of this scale, wherever no others are stated or known. */
  public UncertainProblem<?> applyTo(UncertainProblem<?> model, Scale seen) {
    double[] point = reference().orElse(seen.reference());
    UncertainProblem<?> problem = withSeenIdeal(withStated(model, stated), point, seen.ideal());
    return stated.find(IDEAL).isEmpty() ? problem : problem.withIdeal(stated.get(IDEAL));
  }

  /** An ideal that was seen may fail to beat the reference. Stated, it would then be refused. */
  private static UncertainProblem<?> withSeenIdeal(
      UncertainProblem<?> problem, double[] reference, double[] ideal) {
    Scale seen = Scale.fit(problem.objectives(), reference, null, List.of(Outcomes.of(ideal)));
    // With both points stated, the model tells its own choice of scaling without a pilot sample.
    double[] better = seen.point(DoubleStream.generate(() -> 1).limit(ideal.length).toArray());
    return problem.withScale(
        seen.withScaling(problem.withReference(reference).withIdeal(better).scale().isScaled()));
  }

  /** Any scale that agrees with a stated ideal, for checks that must not simulate. */
  Scale madeUp(List<Objective> objectives) {
    double[] ideal = stated.find(IDEAL).orElse(new double[objectives.size()]);
    return Scale.fit(objectives, null, null, List.of(Outcomes.of(ideal)));
  }

  /** The problem's keys, with this scale filled in. */
  Settings fill(Settings keys, Scale scale) {
    boolean idealIsBetter = Arrays.stream(scale.gain(scale.ideal())).allMatch(gain -> gain > 0);
    Settings pilot =
        noPoints()
            .with(REFERENCE, Optional.of(scale.reference()).filter(unused -> referenceIsFromPilot))
            .with(IDEAL, Optional.of(scale.ideal()).filter(unused -> idealIsFromPilot));
    return keys.with(REFERENCE, scale.reference())
        .with(IDEAL, Optional.of(scale.ideal()).filter(unused -> idealIsBetter))
        .with(SCALING, scale.isScaled())
        .with(PILOT, Optional.of(pilot).filter(unused -> referenceIsFromPilot || idealIsFromPilot));
  }
}
