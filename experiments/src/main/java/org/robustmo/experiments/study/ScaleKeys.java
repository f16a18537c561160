package org.robustmo.experiments.study;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.robustmo.experiments.yaml.Yaml;
import org.robustmo.internal.concurrent.Lazy;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.problem.internal.ScaleCheck;

/**
 * A problem's reference and ideal. Each is the study's, else that of the results folder, else the
 * model's own, else that of a pilot sample. A saved study records the last under {@code pilot}.
 */
final class ScaleKeys {
  static final String PILOT = "pilot";
  static final List<String> KEYS = List.of("reference", "ideal", "scaling", PILOT);

  /** A reference and an ideal, either of which may be absent. */
  private record Points(Optional<double[]> reference, Optional<double[]> ideal) {
    static Points in(Optional<Yaml> mapping) {
      return new Points(
          mapping.flatMap(keys -> keys.find("reference")).map(Yaml::numbers),
          mapping.flatMap(keys -> keys.find("ideal")).map(Yaml::numbers));
    }

    Points or(Points other) {
      return new Points(reference.or(other::reference), ideal.or(other::ideal));
    }
  }

  private final UncertainProblem<?> plain;

  /** The model, with whatever the study states. */
  private final UncertainProblem<?> model;

  private final Points stated;

  /** What was found or used earlier. */
  private final Points known;

  /** Those of the problem whose scale this one takes, in place of a pilot sample of its own. */
  private final @Nullable ScaleKeys source;

  private final boolean searchesCorners;
  private final boolean referenceIsFromPilot;
  private final boolean idealIsFromPilot;
  private final Supplier<UncertainProblem<?>> problem = new Lazy<>(this::resolve);

  /**
   * Reads the keys.
   *
   * @param stock whether the model is one that a framework ships
   * @param saved whether the study is one that a results folder has saved
   */
  ScaleKeys(Yaml yaml, UncertainProblem<?> plain, boolean stock, boolean saved) {
    this.plain = plain;
    source = null;
    stated = Points.in(Optional.of(yaml));
    known = Points.in(yaml.find(PILOT).map(value -> value.allow(List.of("reference", "ideal"))));

    UncertainProblem<?> changed =
        change(plain, yaml, "reference", (p, value) -> p.withReference(value.numbers()));
    changed = change(changed, yaml, "ideal", (p, value) -> p.withIdeal(value.numbers()));
    model = change(changed, yaml, "scaling", (p, value) -> p.withScaling(value.flag()));
    if (!model.needsPilot()) {
      yaml.find("ideal").orElse(yaml).at(model::scale);
    }
    yaml.find(PILOT).ifPresent(value -> value.at(this::requireFit));
    // Release 0.1.0 saved no ideal that fell short of the reference, and found it again by
    // sampling.
    searchesCorners = stock && !(saved && stated.reference().isPresent());
    referenceIsFromPilot =
        ScaleCheck.referenceIsFromPilot(model) || areEqual(stated.reference(), known.reference());
    idealIsFromPilot =
        ScaleCheck.idealIsFromPilot(model) || areEqual(stated.ideal(), known.ideal());
  }

  private ScaleKeys(ScaleKeys other, Points kept, @Nullable ScaleKeys source) {
    this.source = source;
    plain = other.plain;
    model = other.model;
    stated = other.stated;
    known = kept;

    searchesCorners = false;
    referenceIsFromPilot = other.referenceIsFromPilot;
    idealIsFromPilot = other.idealIsFromPilot;
  }

  private static UncertainProblem<?> change(
      UncertainProblem<?> problem,
      Yaml yaml,
      String key,
      BiFunction<UncertainProblem<?>, Yaml, UncertainProblem<?>> change) {
    Optional<Yaml> value = yaml.find(key);
    return value.isEmpty() ? problem : value.get().at(() -> change.apply(problem, value.get()));
  }

  private static boolean areEqual(Optional<double[]> a, Optional<double[]> b) {
    return a.isPresent() && b.isPresent() && Arrays.equals(a.get(), b.get());
  }

  private Points requireFit() {
    known.reference().ifPresent(model::withReference);
    known.ideal().ifPresent(model::withIdeal);
    return known;
  }

  /** The same keys, with whatever they leave out taken from this problem of a saved study. */
  Optional<ScaleKeys> keeping(Yaml savedProblem) {
    Points kept = Points.in(Optional.of(savedProblem)).or(Points.in(savedProblem.find(PILOT)));
    boolean fits =
        kept.reference().filter(point -> point.length == model.objectives().size()).isPresent();
    return Optional.of(new ScaleKeys(this, kept, null))
        .filter(unused -> fits && (stated.reference().isEmpty() || stated.ideal().isEmpty()));
  }

  /**
   * The same keys, with a made-up scale wherever the real one would take a pilot sample that is not
   * yet made.
   */
  ScaleKeys withoutPilot() {
    if (!awaitsPilot()) {
      return this;
    }
    double[] ideal = stated.ideal().orElse(new double[model.objectives().size()]);
    Scale any = Scale.fit(model.objectives(), null, null, List.of(Outcomes.of(ideal)));
    return new ScaleKeys(this, new Points(Optional.of(any.reference()), Optional.of(ideal)), null);
  }

  private boolean awaitsPilot() {
    return source != null
        ? source.awaitsPilot()
        : searchesCorners ? model.needsPilot() : problem().needsPilot();
  }

  /** The same keys, with the other's scale in place of a pilot sample, if they would need one. */
  ScaleKeys sharing(ScaleKeys other) {
    return model.needsPilot()
            && known.reference().isEmpty()
            && known.ideal().isEmpty()
            && model.objectives().equals(other.model.objectives())
        ? new ScaleKeys(this, known, other)
        : this;
  }

  /** The model with its scale. Only a stock problem is simulated by this. */
  UncertainProblem<?> problem() {
    return problem.get();
  }

  /** The model with only what the study states. It never simulates. */
  UncertainProblem<?> model() {
    return model;
  }

  private UncertainProblem<?> resolve() {
    if (source != null) {
      return model.withScaleOf(source.problem());
    }
    Optional<double[]> reference = stated.reference().or(known::reference);
    if (reference.isPresent() && stated.ideal().isEmpty() && known.ideal().isPresent()) {
      return withSeenIdeal(reference.get(), known.ideal().get());
    }
    UncertainProblem<?> problem =
        reference.<UncertainProblem<?>>map(model::withReference).orElse(model);
    if (!problem.needsPilot() || !searchesCorners) {
      return problem;
    }
    Scale wide = CornerSearch.widen(plain, plain.scale());
    UncertainProblem<?> widened = withSeenIdeal(reference.orElse(wide.reference()), wide.ideal());
    return stated.ideal().<UncertainProblem<?>>map(widened::withIdeal).orElse(widened);
  }

  /** An ideal that was seen may fail to beat the reference. Stated, it would then be refused. */
  private UncertainProblem<?> withSeenIdeal(double[] reference, double[] ideal) {
    Scale seen = Scale.fit(model.objectives(), reference, null, List.of(Outcomes.of(ideal)));
    // With both points stated, the model tells its own choice of scaling without a pilot sample.
    double[] better = seen.point(DoubleStream.generate(() -> 1).limit(ideal.length).toArray());
    return model.withScale(
        seen.withScaling(model.withReference(reference).withIdeal(better).scale().isScaled()));
  }

  boolean referenceIsFromPilot() {
    return referenceIsFromPilot;
  }

  boolean idealIsFromPilot() {
    return idealIsFromPilot;
  }

  /** The reference, if the study or the model gives one. This needs no pilot sample. */
  Optional<double[]> statedReference() {
    return stated
        .reference()
        .map(double[]::clone)
        .or(() -> model.needsPilot() ? Optional.empty() : Optional.of(model.scale().reference()));
  }

  /** Fills in the keys. This may run the pilot sample. */
  void save(Map<String, Object> keys) {
    Scale scale = problem().scale();
    keys.put("reference", StudyProblem.list(scale.reference()));
    if (Arrays.stream(scale.gain(scale.ideal())).allMatch(gain -> gain > 0)) {
      keys.put("ideal", StudyProblem.list(scale.ideal()));
    }
    keys.put("scaling", scale.isScaled());
    Map<String, Object> pilot = new LinkedHashMap<>();
    if (referenceIsFromPilot) {
      pilot.put("reference", StudyProblem.list(scale.reference()));
    }
    if (idealIsFromPilot) {
      pilot.put("ideal", StudyProblem.list(scale.ideal()));
    }
    if (!pilot.isEmpty()) {
      keys.put(PILOT, pilot);
    }
  }
}
