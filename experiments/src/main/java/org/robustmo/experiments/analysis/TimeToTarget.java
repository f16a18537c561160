package org.robustmo.experiments.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.robustmo.experiments.spec.StudySpec;
import org.robustmo.experiments.store.RunId;
import org.robustmo.experiments.store.RunScore;
import org.robustmo.experiments.store.ScenarioSet;
import org.robustmo.experiments.store.Snapshot;
import org.robustmo.experiments.store.StoredRun;
import org.robustmo.indicator.Indicator;

/**
 * When a run first reached a target. A target is a share of the best hypervolume under the headline
 * robustness: the best that is known, or else the best that a run ended with.
 *
 * @param scenarios the holdout if every run on the problem has a curve there
 * @param level the share
 * @param simulations those at its first snapshot that reached the target, if any did
 * @param spent its simulations in all
 */
public record TimeToTarget(
    RunId run,
    ScenarioSet scenarios,
    double level,
    double target,
    OptionalLong simulations,
    long spent) {

  /** By level and then by run. Imported runs have no snapshots, and are left out. */
  static List<TimeToTarget> of(StudySpec study, Ranking ranking, RunSnapshots snapshots) {
    RunScore.Measure headline = ranking.measure();
    List<StoredRun> runs =
        ranking.runs().stream()
            .filter(StoredRun::isNative)
            .sorted(
                Comparator.comparing(
                        (StoredRun run) -> study.algorithms().indexOf(run.id().algorithm()))
                    .thenComparing(run -> run.id().seed()))
            .toList();
    ScenarioSet scenarios =
        runs.stream().anyMatch(run -> snapshots.of(run, headline.scenarios()).isEmpty())
            ? ScenarioSet.SEARCH
            : headline.scenarios();
    String hypervolume = Indicator.hypervolume().toString();
    Map<RunId, List<Snapshot>> curves = new LinkedHashMap<>();
    for (StoredRun run : runs) {
      List<Snapshot> curve = new ArrayList<>(snapshots.of(run, scenarios));
      curve.removeIf(each -> !each.indicator().equals(hypervolume));
      curve.removeIf(each -> !each.robustness().equals(headline.robustness().toString()));
      curves.put(run.id(), curve);
    }
    curves.values().removeIf(List::isEmpty);
    // Scores in different draws cannot be compared, so each draw has its own best.
    boolean bySeed = scenarios == ScenarioSet.SEARCH && ranking.problem().drawsForEachSeed();
    Map<Integer, Double> highest = new HashMap<>();
    curves.forEach(
        (run, curve) -> highest.merge(bySeed ? run.seed() : 0, last(curve).value(), Math::max));
    Double known = ranking.problem().best(headline.robustness()).get(hypervolume);
    boolean hasTargets = known != null || highest.values().stream().anyMatch(best -> best > 0);
    List<TimeToTarget> times = new ArrayList<>();
    for (double level : hasTargets ? study.targetLevels() : List.<Double>of()) {
      for (Map.Entry<RunId, List<Snapshot>> each : curves.entrySet()) {
        RunId run = each.getKey();
        double best = known != null ? known : highest.getOrDefault(bySeed ? run.seed() : 0, 0.0);
        OptionalLong reached = firstAt(each.getValue(), level * best);
        long spent = last(each.getValue()).simulations();
        times.add(new TimeToTarget(run, scenarios, level, level * best, reached, spent));
      }
    }
    return times;
  }

  /** A score of 0 never reaches a target, even if no run did better and the target is 0. */
  private static OptionalLong firstAt(List<Snapshot> curve, double target) {
    return curve.stream()
        .filter(each -> each.value() >= target && each.value() > 0)
        .mapToLong(Snapshot::simulations)
        .min();
  }

  private static Snapshot last(List<Snapshot> curve) {
    return curve.get(curve.size() - 1);
  }
}
