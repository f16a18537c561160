package org.robustmo.experiments.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.robustmo.decision.Candidates;
import org.robustmo.decision.FrontPoint;
import org.robustmo.experiments.document.Block;
import org.robustmo.experiments.document.DataTable;
import org.robustmo.experiments.table.Designs;
import org.robustmo.indicator.Scorer;
import org.robustmo.outcome.Objective;
import org.robustmo.risk.Risk;
import org.robustmo.value.Preferences;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "front",
    description = "Print points of the robust front of all the designs in a table.")
final class FrontCommand extends TableCommand {
  private static final int DEFAULT_DIRECTIONS = 100;

  @Option(
      names = "--statistic",
      paramLabel = "RISK",
      description = "Take the best design in each scenario first, then this risk.")
  private @Nullable String statistic;

  FrontCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  InputRequest request() {
    return statistic == null
        ? InputRequest.NOTHING
        : InputRequest.ofWeights(Risk.parse(statistic).weightNames());
  }

  @Override
  Result result(TableOptions.Input input, Executor executor) {
    Designs designs = input.designs();
    List<String> objectives = input.scale().objectives().stream().map(Objective::name).toList();
    Preferences directions =
        preferences(input)
            .orElse(Preferences.evenlySpread(objectives.size() == 1 ? 1 : DEFAULT_DIRECTIONS));
    if (statistic != null) {
      designs.requireSharedScenarios("a front statistic");
    }
    Candidates candidates = Candidates.of(input.scale(), designs.pooled()).withExecutor(executor);
    List<FrontPoint> front =
        statistic == null
            ? candidates.front(input.robustness(), directions)
            : candidates.frontStatistic(Risk.parse(statistic), directions);

    Function<FrontPoint, Optional<Designs.Entry>> entry =
        point -> point.design().stream().mapToObj(designs.entries()::get).findFirst();
    DataTable<FrontPoint> points =
        DataTable.of(front)
            .numbers(objectives, FrontPoint::values)
            .text("design", point -> entry.apply(point).map(Designs.Entry::name).orElse(""))
            .text("set", point -> entry.apply(point).map(Designs.Entry::set).orElse(""))
            .onlyIf(front.get(0).design().isPresent() && designs.bySet().size() > 1);
    Optional<Risk> risk = Optional.ofNullable(statistic).map(Risk::parse);
    String caption =
        risk.isEmpty() ? "Robustness: " + input.robustness() : "Statistic:  " + risk.get();
    Scorer scorer = Scorer.of(input.scale(), input.robustness());
    List<String> warnings = new ArrayList<>(scorer.referenceWarnings(designs.pooled()));
    warnings.addAll(input.scaleCheck().apply(List.of()));
    return new Result(
        new Block.Table(caption, points), List.of(), warnings, report -> report.addFront(risk));
  }
}
