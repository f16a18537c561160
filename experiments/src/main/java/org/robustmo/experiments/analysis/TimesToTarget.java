package org.robustmo.experiments.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.robustmo.experiments.store.RunId;
import org.robustmo.experiments.store.RunScore;
import org.robustmo.experiments.store.ScenarioSet;
import org.robustmo.experiments.store.Snapshot;
import org.robustmo.experiments.store.StoredRun;
import org.robustmo.experiments.study.Study;
import org.robustmo.experiments.study.StudyProblem;
import org.robustmo.experiments.table.CsvWriter;
import org.robustmo.indicator.Indicator;

/**
 * When the runs on one problem first reached each target. A target is a share of the best
 * hypervolume under the headline robustness: the best that is known, or else that a run ended with.
 *
 * @param scenarios the holdout if every run has a curve there
 */
public record TimesToTarget(StudyProblem problem, ScenarioSet scenarios, List<Time> times) {

  /** One run's simulations at its first snapshot that reached the target, if any did. */
  public record Time(
      RunId run, double level, double target, OptionalLong simulations, long spent) {}

  /** Runs that were made elsewhere have no snapshots, and are left out. */
  static TimesToTarget of(Study study, Ranking ranking, RunSnapshots snapshots) {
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
      curves.put(
          run.id(),
          snapshots.of(run, scenarios).stream()
              .filter(
                  each ->
                      each.indicator().equals(hypervolume)
                          && each.robustness().equals(headline.robustness().toString()))
              .toList());
    }
    curves.values().removeIf(List::isEmpty);
    // Scores in different draws cannot be compared, so each draw has its own best.
    boolean bySeed = scenarios == ScenarioSet.SEARCH && ranking.problem().drawsForEachSeed();
    Map<Integer, Double> highest = new HashMap<>();
    curves.forEach(
        (run, curve) -> highest.merge(bySeed ? run.seed() : 0, last(curve).value(), Math::max));
    Double known = ranking.problem().best(headline.robustness()).get(hypervolume);
    boolean hasTargets = known != null || highest.values().stream().anyMatch(best -> best > 0);
    List<Time> times = new ArrayList<>();
    for (double level : hasTargets ? study.presentation().targetLevels() : List.<Double>of()) {
      curves.forEach(
          (run, curve) -> {
            double best =
                known != null ? known : highest.getOrDefault(bySeed ? run.seed() : 0, 0.0);
            times.add(timeTo(run, curve, level, level * best));
          });
    }
    return new TimesToTarget(ranking.problem(), scenarios, List.copyOf(times));
  }

  /** A score of 0 reaches nothing, even in a draw where no run did better. */
  private static Time timeTo(RunId run, List<Snapshot> curve, double level, double target) {
    OptionalLong reached =
        curve.stream()
            .filter(each -> each.value() >= target && each.value() > 0)
            .mapToLong(Snapshot::simulations)
            .min();
    return new Time(run, level, target, reached, last(curve).simulations());
  }

  private static Snapshot last(List<Snapshot> curve) {
    return curve.get(curve.size() - 1);
  }

  static String csv(List<TimesToTarget> all) {
    var csv =
        new CsvWriter(
            "problem", "algorithm", "seed", "scenarios", "level", "target", "simulations");
    for (TimesToTarget each : all) {
      for (Time time : each.times) {
        csv.row(
            Summary.key(time.run),
            each.scenarios,
            time.level,
            time.target,
            time.simulations.isPresent() ? time.simulations.getAsLong() : "");
      }
    }
    return csv.toString();
  }
}
