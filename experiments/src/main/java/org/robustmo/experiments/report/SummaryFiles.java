package org.robustmo.experiments.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.robustmo.experiments.analysis.Curve;
import org.robustmo.experiments.analysis.DesignRisks;
import org.robustmo.experiments.analysis.League;
import org.robustmo.experiments.analysis.RunStatus;
import org.robustmo.experiments.analysis.Summary;
import org.robustmo.experiments.analysis.TimeToTarget;
import org.robustmo.experiments.design.Design;
import org.robustmo.experiments.document.Cell;
import org.robustmo.experiments.document.Csv;
import org.robustmo.experiments.document.DataTable;
import org.robustmo.experiments.layout.ResultsLayout;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.experiments.store.BudgetUnit;
import org.robustmo.experiments.store.FailedRun;
import org.robustmo.experiments.store.ResultsFolder;
import org.robustmo.experiments.store.RunCounts;
import org.robustmo.experiments.store.RunId;
import org.robustmo.experiments.store.RunScore;
import org.robustmo.experiments.store.ScenarioSet;
import org.robustmo.experiments.store.StoredRun;
import org.robustmo.experiments.table.Designs;
import org.robustmo.internal.Check;
import org.robustmo.outcome.Objective;

/** The CSV files that sum up a results folder. */
public final class SummaryFiles {
  private record CurvePoint(String problem, Curve curve, Curve.Point point) {}

  private SummaryFiles() {}

  /** Writes them into the folder. */
  public static void write(Summary summary, ResultsFolder folder) throws IOException {
    for (ProblemSpec problem : summary.study().problems()) {
      folder.write(ResultsLayout.designsFile(problem.name()), designs(summary, problem));
    }
    folder.write("runs.csv", Csv.of(runs(summary)));
    folder.write("indicators.csv", Csv.of(indicators(summary)));
    for (ScenarioSet scenarios : ScenarioSet.values()) {
      DataTable<CurvePoint> curves = curves(summary, scenarios);
      if (scenarios == ScenarioSet.SEARCH || !curves.isEmpty()) {
        folder.write(scenarios.curvesFile(), Csv.of(curves));
      }
    }
    folder.write("targets.csv", Csv.of(targets(summary)));
  }

  /** The file is built run by run, so that only one run's variables are held at a time. */
  private static String designs(Summary summary, ProblemSpec problem) {
    var csv = new StringBuilder(Csv.header(designs(problem, "", 0, List.of(), List.of())));
    for (StoredRun run : Summary.finished(summary.runs(), problem)) {
      RunId id = run.id();
      List<Design> values = run.designs();
      List<DesignRisks> risks = summary.designs().getOrDefault(id, List.of());
      Check.that(
          values.size() == risks.size(),
          "%s is damaged. Remove it to have it run again",
          run.folder());
      csv.append(Csv.rows(designs(problem, id.algorithm().label(), id.seed(), values, risks)));
    }
    return csv.toString();
  }

  private static DataTable<Integer> designs(
      ProblemSpec problem, String label, int seed, List<Design> values, List<DesignRisks> risks) {
    List<String> objectives = problem.objectives().stream().map(Objective::name).toList();
    return DataTable.ofPositions(values.size())
        .text("set", i -> label + " seed " + seed)
        .text("algorithm", i -> label)
        .count("seed", i -> seed)
        .text("design", Designs::name)
        .flag("feasible", i -> risks.get(i).feasible())
        .texts(problem.problem().space().names(), i -> values.get(i).values())
        .numbers(objectives, i -> risks.get(i).risks());
  }

  private static DataTable<RunStatus> runs(Summary summary) {
    return byRun(summary.runs(), RunStatus::id)
        .text("status", RunStatus::state)
        .column("evaluations", run -> unit(run, BudgetUnit.EVALUATIONS))
        .column("simulations", run -> unit(run, BudgetUnit.SIMULATIONS))
        .columns(
            List.of("failures", "feasible", "seconds", "message", "model_calls"),
            run -> run.cost().map(cost -> outcome(summary, run, cost)).orElse(List.of()));
  }

  private static Cell unit(RunStatus run, BudgetUnit unit) {
    return run.cost().flatMap(cost -> unit.of(run.id(), cost)).map(Cell::count).orElse(Cell.EMPTY);
  }

  /** The failure that stopped a run counts among its failures. */
  private static List<Cell> outcome(Summary summary, RunStatus run, RunCounts cost) {
    List<DesignRisks> designs = summary.designs().get(run.id());
    return List.of(
        Cell.count(cost.failures().calls() + (run.failure().isPresent() ? 1 : 0)),
        designs == null ? Cell.EMPTY : Cell.number(DesignRisks.feasibleShare(designs)),
        Cell.number(cost.seconds()),
        Cell.text(run.failure().map(FailedRun::reason).orElse(cost.failures().first())),
        cost.calls() == null ? Cell.EMPTY : Cell.count(cost.calls().total()));
  }

  private static DataTable<RunScore> indicators(Summary summary) {
    return byRun(summary.scores(), score -> score.run().id())
        .text("scenarios", score -> score.measure().scenarios().toString())
        .text("robustness", score -> score.measure().robustness().toString())
        .text("indicator", score -> score.measure().indicator().toString())
        .number("value", RunScore::value)
        .number("error", score -> score.score().error());
  }

  private static DataTable<CurvePoint> curves(Summary summary, ScenarioSet scenarios) {
    List<CurvePoint> points = new ArrayList<>();
    for (League league : summary.leagues()) {
      for (Curve curve : league.curves(scenarios)) {
        curve
            .points()
            .forEach(each -> points.add(new CurvePoint(league.problem().name(), curve, each)));
      }
    }
    return DataTable.of(points)
        .text("problem", CurvePoint::problem)
        .text("algorithm", row -> row.curve().algorithm().label())
        .text("robustness", row -> row.curve().robustness())
        .text("indicator", row -> row.curve().indicator())
        .count("runs", row -> row.curve().runs())
        .count("evaluations", row -> row.point().evaluations())
        .number("simulations", row -> row.point().simulations())
        .numbers(List.of("q10", "q25", "median", "q75", "q90"), row -> row.point().quantiles());
  }

  private static DataTable<TimeToTarget> targets(Summary summary) {
    List<TimeToTarget> times =
        summary.leagues().stream().flatMap(league -> league.targets().stream()).toList();
    return byRun(times, TimeToTarget::run)
        .text("scenarios", time -> time.scenarios().toString())
        .number("level", TimeToTarget::level)
        .number("target", TimeToTarget::target)
        .columns(
            List.of("simulations"),
            time -> time.simulations().stream().mapToObj(Cell::count).toList());
  }

  /** A table whose first columns name a run. */
  private static <R> DataTable<R> byRun(List<R> rows, Function<R, RunId> run) {
    return DataTable.of(rows)
        .text("problem", row -> run.apply(row).problem().name())
        .text("algorithm", row -> run.apply(row).algorithm().label())
        .count("seed", row -> run.apply(row).seed());
  }
}
