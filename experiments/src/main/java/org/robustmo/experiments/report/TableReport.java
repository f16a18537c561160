package org.robustmo.experiments.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.Collectors;
import org.robustmo.experiments.document.Block;
import org.robustmo.experiments.document.Document;
import org.robustmo.experiments.store.Versions;
import org.robustmo.experiments.table.Designs;
import org.robustmo.indicator.Indicator;
import org.robustmo.indicator.Pick;
import org.robustmo.indicator.Score;
import org.robustmo.internal.math.Order;
import org.robustmo.internal.text.Numbers;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.risk.Risk;
import org.robustmo.value.Robustness;

/**
 * The page that {@code --report} writes for a table of outcomes. A command adds its own parts to
 * it.
 */
public final class TableReport {
  private static final int MOST_SETS = 12;
  private static final int LONGEST_SHORTLIST = 20;

  private final Designs designs;
  private final Scale scale;
  private final Robustness robustness;
  private final List<String> variables;
  private final Executor executor;
  private final List<DesignSet> sets = new ArrayList<>();
  private final List<String> conclusions = new ArrayList<>();
  private final List<Block> charts = new ArrayList<>();

  /** Starts a report on these designs, whose variables have these names. */
  public TableReport(
      Designs designs,
      List<String> variables,
      Scale scale,
      Robustness robustness,
      Executor executor) {
    this.designs = designs;
    this.variables = variables;
    this.scale = scale;
    this.robustness = robustness;
    this.executor = executor;
    designs.entries().stream()
        .collect(Collectors.groupingBy(Designs.Entry::set, LinkedHashMap::new, Collectors.toList()))
        .forEach((name, own) -> sets.add(new DesignSet(name, sets.size(), own, Optional.empty())));
  }

  /** Names the best set by these scores, one for each set, and draws the sets' fronts. */
  public void addScores(Indicator indicator, List<Score> scores) {
    int sign = indicator.higherIsBetter() ? -1 : 1;
    int[] order = Order.ascending(sets.size(), i -> sign * scores.get(i).value());
    List<DesignSet> ranked = Arrays.stream(order).limit(MOST_SETS).mapToObj(sets::get).toList();
    double best = scores.get(order[0]).value();
    String score = score(indicator, best);
    if (sets.size() == 1) {
      conclusions.add("The designs' " + score + ".");
    } else {
      double next = scores.get(order[1]).value();
      String first = ranked.get(0).label();
      String second = ranked.get(1).label();
      conclusions.add(
          best == next
              ? first + " and " + second + " tie for first place. Their " + score + "."
              : "%s is the best set. Its %s. That is %s %s. Each set is a single sample, so no test says how sure that is."
                  .formatted(first, score, Phrases.lead(best, next), second));
    }
    String note = sets.size() > MOST_SETS ? "The " + MOST_SETS + " best sets." : "";
    charts.addAll(new FrontCharts(scale, robustness, executor).of(ranked, note));
  }

  /** Draws the front of all the designs together, or their front statistic under a risk. */
  public void addFront(Optional<Risk> statistic) {
    var fronts = new FrontCharts(scale, robustness, executor);
    var all = new DesignSet(Designs.ONLY_SET, 0, designs.entries(), Optional.empty());
    long feasible = designs.pooled().stream().filter(Outcomes::isFeasible).count();
    String count = Phrases.count(feasible, "feasible design");
    if (statistic.isPresent()) {
      conclusions.add(
          "The front statistic takes the best of %s in each scenario, and then the risk %s. No single design need come near it, so it is drawn beside the robust front."
              .formatted(count, statistic.get()));
      charts.addAll(fronts.statistic(all, statistic.get()));
    } else {
      conclusions.add("The front is that of " + count + ".");
      charts.addAll(fronts.of(List.of(all), ""));
    }
  }

  /** Shows these designs, with their explanations if there can be any. */
  public void addDesigns(
      List<Designs.Entry> chosen, String note, Optional<Explanations> explanations) {
    var shortlist = new Shortlist(scale, robustness, variables, sets);
    charts.addAll(shortlist.of(chosen, note, explanations, executor));
  }

  /**
   * Shows the first of these picks.
   *
   * @param sortedBy the column that orders them, unless the order is greedy
   */
  public void addShortlist(
      Indicator indicator,
      Optional<String> sortedBy,
      List<Pick> picks,
      Optional<Explanations> explanations) {
    if (picks.isEmpty()) {
      return;
    }
    List<Pick> shown = picks.subList(0, Math.min(picks.size(), LONGEST_SHORTLIST));
    List<Designs.Entry> chosen =
        shown.stream().map(pick -> designs.entries().get(pick.design())).toList();
    Designs.Entry first = chosen.get(0);
    if (first.outcomes().isFeasible()) {
      conclusions.add(
          sortedBy.isPresent()
              ? "By " + sortedBy.get() + ", the first design is " + first.title() + "."
              : bestSingle(indicator, first, shown));
    }
    String note =
        sortedBy.isPresent()
            ? "The designs are in order of " + sortedBy.get() + "."
            : "Each design adds most " + indicator.inWords() + " to those above it.";
    addDesigns(chosen, note, explanations);
  }

  private String bestSingle(Indicator indicator, Designs.Entry first, List<Pick> picks) {
    String name = first.name() + (sets.size() > 1 ? " of " + first.set() : "");
    String score = score(indicator, picks.get(0).value());
    String together = Numbers.rounded(picks.get(picks.size() - 1).value());
    String best = "The best single design is " + name + ". Its " + score + ".";
    String others = " That of the first " + picks.size() + " together is " + together + ".";
    return picks.size() > 1 ? best + others : best;
  }

  private static String score(Indicator indicator, double value) {
    return indicator.inWords() + " is " + Phrases.score(indicator, value);
  }

  /**
   * The page, with the table and the sentences that the command has printed.
   *
   * @param command the arguments that reproduce it
   */
  public Document document(
      Block.Table table,
      Block sentences,
      List<String> assumptions,
      List<String> warnings,
      List<String> command) {
    List<Block> opening = new ArrayList<>(List.of(Block.lines(conclusions), sentences));
    opening.add(new Block.Text(Phrases.meaning(robustness)));
    warnings.forEach(warning -> opening.add(new Block.Warning("Warning: " + warning)));

    List<Block> results = new ArrayList<>(charts);
    if (!table.data().isEmpty()) {
      results.addAll(List.of(new Block.Heading("Table"), table));
    }

    List<Block> settings = new ArrayList<>(List.of(ScaleSection.table(scale)));
    assumptions.forEach(assumption -> settings.add(new Block.Note("Assumed: " + assumption)));
    String version = Versions.robustmo();
    settings.add(new Block.Text("RobustMO " + version + " made this report with the command:"));
    String arguments = command.stream().map(TableReport::quoted).collect(Collectors.joining(" "));
    settings.add(new Block.Code("robustmo " + arguments));

    String title = Phrases.count(designs.entries().size(), "design") + " under " + robustness;
    return new Document(
        title,
        List.of(
            new Document.Section("The answer", opening),
            new Document.Section("Results", results, title),
            new Document.Section("Settings", settings)));
  }

  private static String quoted(String argument) {
    return argument.matches("[\\w./,=+:-]+")
        ? argument
        : "'" + argument.replace("'", "'\\''") + "'";
  }
}
