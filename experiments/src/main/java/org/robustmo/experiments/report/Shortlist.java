package org.robustmo.experiments.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.robustmo.decision.Candidates;
import org.robustmo.experiments.analysis.Findings;
import org.robustmo.experiments.table.CsvWriter;
import org.robustmo.experiments.table.Designs;
import org.robustmo.experiments.table.VariableCell;
import org.robustmo.internal.concurrent.Parallel;
import org.robustmo.internal.math.Order;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.risk.Risk;
import org.robustmo.value.Robustness;

/** A few designs to pick from, among the others that parallel coordinates show. */
final class Shortlist {
  static final int LENGTH = 8;
  private static final int MOST_DESIGNS = 400;
  private static final int MOST_CELLS = 6000;
  private static final int MOST_OUTCOMES = 400;
  private static final MathContext DIGITS = new MathContext(8);

  private final Scale scale;
  private final Robustness robustness;
  private final List<String> variables;
  private final List<DesignSet> owners = new ArrayList<>();
  private final List<Designs.Entry> pool = new ArrayList<>();

  /** Pools the sets, in order. */
  Shortlist(Scale scale, Robustness robustness, List<String> variables, List<DesignSet> sets) {
    this.scale = scale;
    this.robustness = robustness;
    this.variables = variables;
    for (DesignSet set : sets) {
      owners.addAll(Collections.nCopies(set.designs().size(), set));
      pool.addAll(set.designs());
    }
  }

  List<Designs.Entry> pool() {
    return pool;
  }

  /**
   * The blocks for these positions in the pool, the best first. Infeasible designs are left out.
   */
  List<Block> of(
      List<Integer> picks, String note, Optional<Explanations> explanations, Executor executor) {
    List<Integer> chosen = picks.stream().filter(this::isFeasible).toList();
    if (chosen.isEmpty()) {
      return List.of(new Block.Warning("No design is feasible, so there is no shortlist."));
    }
    int[] others =
        IntStream.range(0, pool.size()).filter(i -> isFeasible(i) && !chosen.contains(i)).toArray();
    List<String> objectives = scale.objectives().stream().map(Objective::name).toList();
    int shown =
        Math.min(
            others.length,
            Math.min(MOST_DESIGNS, MOST_CELLS / (variables.size() + objectives.size())));
    List<Block.Design> designs = new ArrayList<>();
    designs.addAll(
        Parallel.map(
            chosen.size(),
            executor,
            place -> {
              Outcomes outcomes = pool.get(chosen.get(place)).outcomes();
              return design(
                  chosen.get(place),
                  cloud(outcomes),
                  explanations
                      .filter(unused -> outcomes.size() > 1)
                      .map(each -> each.of(outcomes))
                      .orElse(null));
            }));
    IntStream.range(0, shown)
        .forEach(
            i ->
                designs.add(
                    design(others[(int) ((long) i * others.length / shown)], List.of(), null)));
    List<Risk> risks = robustness.risks();
    List<Object> header = List.of("set", "design", objectives, variables);
    boolean showsFailed = chosen.stream().anyMatch(i -> failed(i) > 0);
    List<List<Object>> rows = new ArrayList<>();
    rows.add(showsFailed ? List.of(header, "failed_scenarios") : header);
    chosen.forEach(i -> rows.add(showsFailed ? List.of(row(i), failed(i)) : row(i)));
    return List.of(
        new Block.Heading("Shortlist, with each objective's own risk"),
        new Block.Note(
            (note + " " + Findings.ownRisks(robustness)).strip()
                + (robustness.isObjectiveWise()
                    ? ""
                    : " These are not values under "
                        + robustness
                        + ", which judges the objectives together.")),
        new Block.Choice(
            Block.Axis.of(scale),
            IntStream.range(0, objectives.size())
                .mapToObj(m -> risks.get(risks.size() == 1 ? 0 : m).toString())
                .toList(),
            variables,
            new CsvWriter(header).toString(),
            designs),
        new Block.Fold(
            "The shortlist with its variables",
            List.of(Sheets.of("The shortlist, with each objective's own risk", rows))));
  }

  private boolean isFeasible(int position) {
    return pool.get(position).outcomes().isFeasible();
  }

  private int failed(int position) {
    return pool.get(position).outcomes().failedScenarios();
  }

  private double[] risks(int position) {
    return Candidates.of(scale, List.of(pool.get(position).outcomes())).riskValues(0, robustness);
  }

  private List<Object> row(int position) {
    Designs.Entry entry = pool.get(position);
    return List.of(
        entry.set(),
        entry.name(),
        Arrays.stream(risks(position)).boxed().toList(),
        VariableCell.of(entry.variables()));
  }

  private Block.Design design(
      int position, List<double[]> cloud, Block.@Nullable Explained explained) {
    Designs.Entry entry = pool.get(position);
    DesignSet owner = owners.get(position);
    return new Block.Design(
        DesignSet.label(entry),
        owner.label(),
        owner.colour(),
        entry.variables(),
        risks(position),
        new CsvWriter(row(position)).toString(),
        cloud,
        entry.outcomes().size(),
        failed(position),
        explained);
  }

  /** All the outcomes, or a seeded sample. A regular stride would follow the pattern of a grid. */
  private static List<double[]> cloud(Outcomes outcomes) {
    int[] kept =
        Arrays.stream(Order.sample(outcomes.size(), MOST_OUTCOMES))
            .filter(n -> !outcomes.failed(n))
            .toArray();
    return IntStream.range(0, outcomes.objectiveCount())
        .mapToObj(
            m ->
                Arrays.stream(kept)
                    .mapToDouble(n -> new BigDecimal(outcomes.get(n, m), DIGITS).doubleValue())
                    .toArray())
        .toList();
  }
}
