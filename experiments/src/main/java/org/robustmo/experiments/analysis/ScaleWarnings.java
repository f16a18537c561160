package org.robustmo.experiments.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.robustmo.experiments.spec.AlgorithmSpec;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.experiments.spec.StudySpec;
import org.robustmo.experiments.store.ScenarioSet;
import org.robustmo.experiments.store.StoredRun;
import org.robustmo.indicator.Indicator;
import org.robustmo.internal.text.Numbers;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.problem.internal.ScaleCheck;

/** Says where a reference or an ideal from a pilot sample may have decided one problem's league. */
final class ScaleWarnings {
  /** A scale this many times the front's size leaves the indicators blind to its shape. */
  private static final double DWARFING = 50;

  /** One objective's front may well be narrow, so it takes this many times to dwarf that alone. */
  private static final double DWARFING_ONE = 1000;

  /** A front counts as dwarfed only if its best gain is above this. Otherwise it is just narrow. */
  private static final double NEAR_IDEAL = 0.9;

  /**
   * Where one run's designs lie in one objective. The values are in the user's units, since gains
   * on a huge scale keep none of their digits, and are signed so that more is better.
   *
   * @param best the best outcome
   * @param lead of the best design's risk value over the median one
   * @param end a reference that would suit the designs
   */
  private record Span(double best, double lead, double end) {
    double length() {
      return best - end;
    }
  }

  private final StudySpec study;
  private final ProblemSpec problem;
  private final Scale scale;

  ScaleWarnings(StudySpec study, ProblemSpec problem) {
    this.study = study;
    this.problem = problem;
    this.scale = problem.problem().scale().withScaling(true);
  }

  /** The warnings that these runs of the problem call for. */
  List<String> of(List<StoredRun> runs) {
    if (!problem.referenceIsFromPilot() && !problem.idealIsFromPilot()) {
      return List.of();
    }
    List<ScenarioSet> sets = ScenarioSet.of(problem);
    List<ScaleCheck> checks =
        study.robustness().stream().map(each -> new ScaleCheck(scale, each)).toList();
    Map<AlgorithmSpec, List<List<Span>>> extents = new LinkedHashMap<>();
    for (StoredRun run : runs) {
      List<Outcomes> outcomes = run.outcomes(sets.get(sets.size() - 1));
      checks.forEach(check -> check.add(outcomes));
      extent(outcomes)
          .ifPresent(
              extents.computeIfAbsent(run.id().algorithm(), unused -> new ArrayList<>())::add);
    }
    List<Indicator> indicators = new ArrayList<>(study.indicators());
    for (AlgorithmSpec algorithm : study.algorithms()) {
      algorithm.search().ifPresent(search -> indicators.addAll(search.aims()));
    }
    List<Optional<String>> found = new ArrayList<>();
    if (problem.referenceIsFromPilot()) {
      found.add(
          first(checks, check -> check.cutOff(ScaleWarnings::key))
              .or(() -> dwarfing(extents.values())));
    }
    if (problem.idealIsFromPilot()) {
      found.add(first(checks, check -> check.beatenIdeal(indicators, ScaleWarnings::key)));
    }
    return found.stream()
        .flatMap(Optional::stream)
        .map(warning -> "in '" + problem.name() + "', " + warning + ", and run into a new folder")
        .toList();
  }

  private static Optional<String> first(
      List<ScaleCheck> checks, Function<ScaleCheck, Optional<String>> warning) {
    return checks.stream().flatMap(check -> warning.apply(check).stream()).findFirst();
  }

  private static String key(String name, List<String> values) {
    return "'" + name + ": [" + String.join(", ", values) + "]'";
  }

  /** Whether the design's risk values beat the reference. */
  private boolean counts(Outcomes design) {
    return Arrays.stream(study.robustness().get(0).riskValues(scale.gains(design)))
        .allMatch(gain -> gain > 0);
  }

  private Optional<List<Span>> extent(List<Outcomes> designs) {
    List<Outcomes> feasible =
        ScaleCheck.ordinary(scale.objectives(), designs.stream().filter(this::counts).toList());
    int objectives = scale.objectives().size();
    if (feasible.size() < 2 || objectives < 2) {
      return Optional.empty();
    }
    Scale own = Scale.fit(scale.objectives(), null, null, feasible);
    List<double[]> risks =
        feasible.stream().map(own::gains).map(study.robustness().get(0)::riskValues).toList();
    List<Span> spans = new ArrayList<>();
    for (int objective = 0; objective < objectives; objective++) {
      int m = objective;
      double sign = scale.objectives().get(m).sign();
      double best = sign * own.ideal()[m];
      double[] risk = risks.stream().mapToDouble(gain -> gain[m] * own.unit(m)).toArray();
      double[] worst =
          feasible.stream()
              .mapToDouble(
                  each -> Arrays.stream(each.column(m)).map(y -> sign * y).min().orElseThrow())
              .toArray();
      double end = ScaleCheck.endOfFront(risks, m, 1);
      double worstOnFront =
          IntStream.range(0, worst.length)
              .filter(i -> risks.get(i)[m] >= end)
              .mapToDouble(i -> worst[i])
              .min()
              .orElse(best);
      // A few outlying designs can make the rest of a front seem small, so the median counts too.
      double typical = 5 * (best - Statistics.quantile(worst, 0.5));
      double length =
          Math.max(
              1.5 * (best - worstOnFront), Math.min(best - sign * own.reference()[m], typical));
      double lead = Statistics.quantile(risk, 1) - Statistics.quantile(risk, 0.5);
      spans.add(new Span(best, lead, best - length));
    }
    return Optional.of(spans);
  }

  /**
   * Whether a run's best outcome is near the ideal, and beyond this distance from the reference.
   */
  private boolean isFarther(int m, Span span, double distance) {
    double reach = span.best() - scale.objectives().get(m).sign() * scale.reference()[m];
    return reach > NEAR_IDEAL * scale.unit(m) && reach > distance;
  }

  private boolean isDwarfed(List<Span> run) {
    return IntStream.range(0, run.size())
            .allMatch(m -> isFarther(m, run.get(m), DWARFING * run.get(m).lead()))
        || IntStream.range(0, run.size())
            .filter(m -> run.get(m).length() > 0)
            .anyMatch(m -> isFarther(m, run.get(m), DWARFING_ONE * run.get(m).length()));
  }

  /** Whether the run beats all these others in some objective, by a tenth of their fronts. */
  private static boolean goesBeyond(List<Span> run, List<List<Span>> others) {
    return IntStream.range(0, run.size())
        .anyMatch(
            m ->
                others.stream()
                    .map(other -> other.get(m))
                    .allMatch(other -> run.get(m).best() > other.best() + other.length() / 10));
  }

  /**
   * One run's front may be narrow by chance, so this warns only if most of an algorithm's runs are
   * dwarfed.
   */
  private Optional<String> dwarfing(Collection<List<List<Span>>> byAlgorithm) {
    List<List<Span>> dwarfed =
        byAlgorithm.stream()
            .filter(runs -> 2 * runs.stream().filter(this::isDwarfed).count() > runs.size())
            .flatMap(List::stream)
            .filter(this::isDwarfed)
            .toList();
    // The advice must also cover any run that found a further part of the front.
    List<List<Span>> covered =
        byAlgorithm.stream()
            .flatMap(List::stream)
            .filter(run -> dwarfed.contains(run) || goesBeyond(run, dwarfed))
            .toList();
    double[] reference = scale.reference();
    double[] ideal = scale.ideal();
    for (int objective = 0; objective < reference.length && !dwarfed.isEmpty(); objective++) {
      int m = objective;
      double sign = scale.objectives().get(m).sign();
      double best = covered.stream().mapToDouble(run -> run.get(m).best()).max().orElseThrow();
      double end = covered.stream().mapToDouble(run -> run.get(m).end()).min().orElseThrow();
      if (end < best && 2 * (best - end) < best - sign * reference[m]) {
        reference[m] = sign * end;
        ideal[m] = sign * best;
      }
    }
    if (Arrays.equals(reference, scale.reference())) {
      return Optional.empty();
    }
    // The pilot sample's ideal may not even beat the nearer reference.
    String advice =
        key("reference", text(reference))
            + (problem.idealIsFromPilot() ? " with " + key("ideal", text(ideal)) : "");
    return Optional.of(
        "the reference %s comes from a pilot sample and dwarfs the fronts found, so the scores hardly differ. State a nearer one, such as %s"
            .formatted(Numbers.rounded(scale.reference()), advice));
  }

  private static List<String> text(double[] point) {
    return Arrays.stream(point).mapToObj(Numbers::rounded).toList();
  }

  /** Scores on different scales cannot be compared, yet a sweep's plot invites that. */
  static List<String> alongSweeps(StudySpec study) {
    Map<String, Set<String>> scales = new LinkedHashMap<>();
    for (ProblemSpec problem : study.problems()) {
      Scale scale = problem.problem().scale();
      if (problem.swept().isPresent()
          && (problem.referenceIsFromPilot() || problem.idealIsFromPilot())) {
        scales
            .computeIfAbsent(problem.baseName(), unused -> new HashSet<>())
            .add(Arrays.toString(scale.reference()) + Arrays.toString(scale.ideal()));
      }
    }
    String warning =
        "each value in the sweep of '%s' took its scale from a pilot sample of its own, so scores cannot be compared along the sweep. State its 'reference' and 'ideal'";
    scales.values().removeIf(own -> own.size() == 1);
    return scales.keySet().stream().map(warning::formatted).toList();
  }
}
