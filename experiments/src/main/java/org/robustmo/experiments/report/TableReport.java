package org.robustmo.experiments.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.Collectors;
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
 * The report of {@code score}, {@code rank} or {@code front}: those parts that a table of outcomes
 * allows.
 */
public final class TableReport {
  private static final int MOST_SETS = 12;
  private static final int LONGEST_SHORTLIST = 20;

  private final Designs designs;
  private final Scale scale;
  private final Robustness robustness;
  private final Executor executor;
  private final List<Block> answer = new ArrayList<>();
  private final List<Block> charts = new ArrayList<>();

  /** Starts a report on these designs. */
  public TableReport(Designs designs, Scale scale, Robustness robustness, Executor executor) {
    this.designs = designs;
    this.scale = scale;
    this.robustness = robustness;
    this.executor = executor;
  }

  /** Names the best set by these scores, one for each set, and draws the sets' fronts. */
  public void addScores(Indicator indicator, List<Score> scores) {
    List<DesignSet> sets = sets();
    int[] order =
        Order.ascending(
            sets.size(), i -> (indicator.higherIsBetter() ? -1 : 1) * scores.get(i).value());
    double best = scores.get(order[0]).value();
    String score = indicator.inWords() + " is " + Phrases.score(indicator, best);
    if (sets.size() == 1) {
      answer.add(new Block.Text("The designs' " + score + "."));
    } else {
      double next = scores.get(order[1]).value();
      String first = sets.get(order[0]).label();
      String second = sets.get(order[1]).label();
      answer.add(
          new Block.Text(
              best == next
                  ? first + " and " + second + " tie for first place. Their " + score + "."
                  : first
                      + " is the best set. Its "
                      + score
                      + ". That is "
                      + Phrases.lead(best, next)
                      + " "
                      + second
                      + ". Each set is a single sample, so no test says how sure that is."));
    }
    charts.addAll(
        new FrontCharts(scale, robustness, executor)
            .of(
                Arrays.stream(order).limit(MOST_SETS).mapToObj(sets::get).toList(),
                sets.size() > MOST_SETS ? "The " + MOST_SETS + " best sets." : ""));
  }

  /** Draws the front of all the designs together, or their front statistic under a risk. */
  public void addFront(Optional<Risk> statistic) {
    var fronts = new FrontCharts(scale, robustness, executor);
    var all = new DesignSet(Designs.ONLY_SET, 0, designs.entries(), Optional.empty());
    String count =
        Phrases.count(
            designs.pooled().stream().filter(Outcomes::isFeasible).count(), "feasible design");
    answer.add(
        new Block.Text(
            statistic
                .map(
                    risk ->
                        "The front statistic takes the best of "
                            + count
                            + " in each scenario, and then the risk "
                            + risk
                            + ". No single design need come near it, so it is drawn beside the robust front.")
                .orElse("The front is that of " + count + ".")));
    charts.addAll(
        statistic
            .map(risk -> fronts.statistic(all, risk))
            .orElseGet(() -> fronts.of(List.of(all), "")));
  }

  /** Adds a command's own sentences to the answer. */
  public void addSentences(List<String> sentences) {
    sentences.forEach(sentence -> answer.add(new Block.Text(sentence)));
  }

  /** Shows the design at this position, with its explanation. */
  public void addExplained(int position, List<String> variables, Explanations explanations) {
    var shortlist = new Shortlist(scale, robustness, variables, sets());
    charts.addAll(
        shortlist.of(
            List.of(shortlist.pool().indexOf(designs.entries().get(position))),
            "",
            Optional.of(explanations),
            executor));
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
      List<String> variables,
      Optional<Explanations> explanations) {
    if (picks.isEmpty()) {
      return;
    }
    var shortlist = new Shortlist(scale, robustness, variables, sets());
    List<Designs.Entry> chosen =
        picks.stream()
            .limit(LONGEST_SHORTLIST)
            .map(pick -> designs.entries().get(pick.design()))
            .toList();
    if (chosen.get(0).outcomes().isFeasible() && sortedBy.isPresent()) {
      answer.add(
          new Block.Text(
              "By " + sortedBy.get() + ", the first design is " + chosen.get(0).title() + "."));
    } else if (chosen.get(0).outcomes().isFeasible()) {
      answer.add(
          new Block.Text(
              "The best single design is "
                  + chosen.get(0).name()
                  + (designs.bySet().size() > 1 ? " of " + chosen.get(0).set() : "")
                  + ". Its "
                  + indicator.inWords()
                  + " is "
                  + Phrases.score(indicator, picks.get(0).value())
                  + "."
                  + (chosen.size() > 1
                      ? " That of the first "
                          + chosen.size()
                          + " together is "
                          + Numbers.rounded(picks.get(chosen.size() - 1).value())
                          + "."
                      : "")));
    }
    charts.addAll(
        shortlist.of(
            chosen.stream().map(shortlist.pool()::indexOf).toList(),
            sortedBy
                .map(column -> "The designs are in order of " + column + ".")
                .orElse("Each design adds most " + indicator.inWords() + " to those above it."),
            explanations,
            executor));
  }

  private List<DesignSet> sets() {
    List<DesignSet> sets = new ArrayList<>();
    designs.entries().stream()
        .collect(Collectors.groupingBy(Designs.Entry::set, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (name, entries) ->
                sets.add(new DesignSet(name, sets.size(), entries, Optional.empty())));
    return sets;
  }

  /**
   * The page.
   *
   * @param caption says how the designs were judged
   * @param rows the command's own table, with its header
   * @param command the arguments that reproduce it
   */
  public String html(
      String caption,
      List<List<Object>> rows,
      List<String> assumptions,
      List<String> warnings,
      List<String> command) {
    List<Block> opening = new ArrayList<>(answer);
    opening.add(new Block.Text(Phrases.meaning(robustness)));
    warnings.forEach(warning -> opening.add(new Block.Warning("Warning: " + warning)));
    List<Block> results = new ArrayList<>(charts);
    if (rows.size() > 1) {
      results.addAll(List.of(new Block.Heading("Table"), Sheets.of(caption, rows)));
    }
    List<Block> settings = new ArrayList<>(List.of(Phrases.scale(scale)));
    assumptions.forEach(assumption -> settings.add(new Block.Note("Assumed: " + assumption)));
    settings.addAll(
        List.of(
            new Block.Text(
                "RobustMO " + Versions.robustmo() + " made this report with the command:"),
            new Block.Code(
                "robustmo "
                    + command.stream().map(TableReport::quoted).collect(Collectors.joining(" ")))));
    String title = Phrases.count(designs.entries().size(), "design") + " under " + robustness;
    return new Page(
            title,
            List.of(
                new Page.Section("The answer", opening),
                new Page.Section("Results", results, title),
                new Page.Section("Settings", settings)))
        .html();
  }

  private static String quoted(String argument) {
    return argument.matches("[\\w./,=+:-]+")
        ? argument
        : "'" + argument.replace("'", "'\\''") + "'";
  }
}
