package org.robustmo.experiments.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.robustmo.experiments.store.ScenarioSet;
import org.robustmo.experiments.store.StoredRun;
import org.robustmo.experiments.study.Study;
import org.robustmo.experiments.study.StudyAlgorithm;
import org.robustmo.experiments.study.StudyProblem;
import org.robustmo.indicator.Indicator;
import org.robustmo.internal.text.Numbers;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.problem.internal.ScaleCheck;

/** Says where a reference or an ideal from a pilot sample may have decided one problem's league. */
final class ScaleWarnings {
  /** A scale this many times the front's size leaves the indicators blind to its shape. */
  private static final double DWARFING = 50;

  /**
   * A front that the scale dwarfs has at least this gain, where one that is merely narrow has not.
   */
  private static final double NEAR_IDEAL = 0.9;

  /** The median and the best of a run's risk values in each objective, as gains. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Extent(double[] median, double[] best) {
    boolean isDwarfed() {
      return IntStream.range(0, best.length)
          .allMatch(m -> median[m] > NEAR_IDEAL && (best[m] - median[m]) * DWARFING < 1);
    }
  }

  private final Study study;
  private final StudyProblem problem;
  private final Scale scale;

  ScaleWarnings(Study study, StudyProblem problem) {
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
    Map<StudyAlgorithm, List<Extent>> extents = new LinkedHashMap<>();
    for (StoredRun run : runs) {
      List<Outcomes> outcomes = run.outcomes(sets.get(sets.size() - 1));
      checks.forEach(check -> check.add(outcomes));
      extent(outcomes)
          .ifPresent(
              extents.computeIfAbsent(run.id().algorithm(), unused -> new ArrayList<>())::add);
    }
    List<Indicator> indicators =
        Stream.concat(
                study.indicators().stream(),
                study.algorithms().stream().flatMap(each -> each.aims().stream()))
            .toList();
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

  private Optional<Extent> extent(List<Outcomes> designs) {
    int objectives = scale.objectives().size();
    List<double[]> risks =
        designs.stream()
            .filter(Outcomes::isFeasible)
            .map(design -> study.robustness().get(0).riskValues(scale.gains(design)))
            .toList();
    if (risks.size() < 2 || objectives < 2) {
      return Optional.empty();
    }
    DoubleFunction<double[]> quantile =
        level ->
            IntStream.range(0, objectives)
                .mapToDouble(
                    m ->
                        Statistics.quantile(
                            risks.stream().mapToDouble(gain -> gain[m]).toArray(), level))
                .toArray();
    return Optional.of(new Extent(quantile.apply(0.5), quantile.apply(1)));
  }

  /** One narrow front proves nothing, so it takes most of an algorithm's runs. */
  private Optional<String> dwarfing(Collection<List<Extent>> byAlgorithm) {
    List<Extent> dwarfed =
        byAlgorithm.stream()
            .filter(runs -> 2 * runs.stream().filter(Extent::isDwarfed).count() > runs.size())
            .flatMap(List::stream)
            .filter(Extent::isDwarfed)
            .toList();
    if (dwarfed.isEmpty()) {
      return Optional.empty();
    }
    // The median of a front can lie much nearer to its best end than to its worst.
    double[] nearer =
        IntStream.range(0, scale.objectives().size())
            .mapToDouble(
                m ->
                    dwarfed.stream()
                        .mapToDouble(run -> run.best()[m] - 5 * (run.best()[m] - run.median()[m]))
                        .min()
                        .orElseThrow())
            .toArray();
    return Optional.of(
        "the reference "
            + Numbers.rounded(scale.reference())
            + " comes from a pilot sample and dwarfs the fronts found, so the scores hardly differ. State a nearer one, such as "
            + key(
                "reference",
                Arrays.stream(scale.point(nearer)).mapToObj(Numbers::rounded).toList()));
  }

  /** Scores on different scales cannot be compared, yet a sweep's plot invites that. */
  static List<String> alongSweeps(Study study) {
    Map<String, Set<String>> scales = new LinkedHashMap<>();
    for (StudyProblem problem : study.problems()) {
      Scale scale = problem.problem().scale();
      if (problem.swept().isPresent()
          && (problem.referenceIsFromPilot() || problem.idealIsFromPilot())) {
        scales
            .computeIfAbsent(problem.baseName(), unused -> new HashSet<>())
            .add(Arrays.toString(scale.reference()) + Arrays.toString(scale.ideal()));
      }
    }
    return scales.entrySet().stream()
        .filter(sweep -> sweep.getValue().size() > 1)
        .map(
            sweep ->
                "each value in the sweep of '"
                    + sweep.getKey()
                    + "' took its scale from a pilot sample of its own, so scores cannot be compared along the sweep. State its 'reference' and 'ideal'")
        .toList();
  }
}
