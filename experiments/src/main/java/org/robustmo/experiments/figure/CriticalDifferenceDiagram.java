package org.robustmo.experiments.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Demšar's diagram: the algorithms on an axis of mean ranks, with a bar across each group whose
 * ranks are all within the critical difference of each other.
 */
public final class CriticalDifferenceDiagram {
  private static final int LEFT = 2 * Svg.MARGIN;

  private static final Style BAR = Style.INK.with("", 4);
  private static final int BAR_GAP = 8;

  /** An algorithm, with its mean rank. */
  public record Entry(String label, double rank, Style style) {}

  private final List<Entry> entries;
  private final double difference;

  /** The rank at the right end. With few problems, the critical difference is beyond the last. */
  private final int last;

  /** Where the axis ends, and the labels begin. */
  private final double right;

  /** Takes two or more algorithms, in any order. */
  public CriticalDifferenceDiagram(List<Entry> entries, double difference) {
    this.entries = entries.stream().sorted(Comparator.comparingDouble(Entry::rank)).toList();
    this.difference = difference;
    this.last = Math.max(entries.size(), (int) Math.ceil(1 + difference));
    Stream<String> labels = entries.stream().map(entry -> entry.label() + " (00.00)");
    double widest = labels.mapToDouble(Svg::width).max().orElseThrow();
    this.right = Svg.WIDTH - Math.min(Svg.WIDTH / 2.0, widest + LEFT);
  }

  /** The largest groups that cannot be told apart. */
  List<List<Entry>> groups() {
    List<List<Entry>> groups = new ArrayList<>();
    int covered = 0;
    for (int first = 0; first < entries.size(); first++) {
      double limit = entries.get(first).rank() + difference;
      int end = (int) entries.stream().filter(entry -> entry.rank() < limit).count();
      if (end > first + 1 && end > covered) {
        groups.add(entries.subList(first, end));
        covered = end;
      }
    }
    return groups;
  }

  /** The whole document. */
  public String svg(String title) {
    var svg = new Svg(title);
    double axis = drawScale(svg);
    List<List<Entry>> groups = groups();
    double level = axis + BAR_GAP * (groups.size() + 1.5);
    // From the worst to the best, each label stands a row lower, so that no lines cross.
    for (int i = entries.size() - 1; i >= 0; i--) {
      level += Svg.LINE_HEIGHT / 2.0;
      label(svg, entries.get(i), axis, level);
      level += Svg.LINE_HEIGHT / 2.0;
    }
    for (int i = 0; i < groups.size(); i++) {
      List<Entry> group = groups.get(i);
      double height = axis + BAR_GAP * (i + 1.25);
      var from = new Point(place(group.get(0).rank()) - 4, height);
      svg.line(BAR, from, new Point(place(group.get(group.size() - 1).rank()) + 4, height));
    }
    return svg.document(level + Svg.MARGIN);
  }

  private void label(Svg svg, Entry entry, double axis, double level) {
    double place = place(entry.rank());
    String rank = String.format(Locale.ROOT, " (%.2f)", entry.rank());
    var onAxis = new Point(place, axis);
    svg.line(
        entry.style().with("", 1.6), onAxis, new Point(place, level), new Point(right + 4, level));
    svg.dot(entry.style(), onAxis);
    String label = Svg.fitted(entry.label(), Svg.WIDTH - right - 10 - Svg.width(rank));
    svg.text(new Point(right + 8, level), label + rank, Svg.Anchor.START);
  }

  /** Draws the critical difference and the ranks. Returns the height of the axis. */
  private double drawScale(Svg svg) {
    double level = svg.top() + Svg.MARGIN / 2.0;
    String label = String.format(Locale.ROOT, "Critical difference: %.2f", difference);
    svg.text(new Point(LEFT, level), label, Svg.Anchor.START);
    level += Svg.LINE_HEIGHT * 0.75;
    double end = place(1 + difference);
    svg.line(
        Style.INK,
        new Point(LEFT, level + 4),
        new Point(LEFT, level),
        new Point(end, level),
        new Point(end, level + 4));
    double axis = level + 2 * Svg.LINE_HEIGHT;
    svg.line(Style.INK, new Point(LEFT, axis), new Point(right, axis));
    for (int rank = 1; rank <= last; rank += 1 + last / 11) {
      svg.line(Style.INK, new Point(place(rank), axis - 5), new Point(place(rank), axis));
      var above = new Point(place(rank), axis - Svg.LINE_HEIGHT * 0.85);
      svg.text(above, Integer.toString(rank), Svg.Anchor.MIDDLE);
    }
    return axis;
  }

  private double place(double rank) {
    return LEFT + (rank - 1) / (last - 1) * (right - LEFT);
  }
}
