package org.robustmo.experiments.figure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.robustmo.internal.math.Vectors;

/** Lines and areas on two axes, under a title and a legend. Later ones cover earlier ones. */
public final class Plot {
  private static final int HEIGHT = 230;
  private static final int RIGHT = Svg.WIDTH - 2 * Svg.MARGIN;
  private static final int SAMPLE_WIDTH = 24;
  private static final double BAND_OPACITY = 0.15;

  /** Points, and what draws them once they are on the page. */
  private record Shape(List<Point> points, BiConsumer<Svg, List<Point>> painter) {}

  private record Key(String label, Style style) {}

  private final String title;
  private final Axis x;
  private final Axis y;
  private final List<Shape> areas = new ArrayList<>();
  private final List<Shape> lines = new ArrayList<>();
  private final List<Key> legend = new ArrayList<>();

  /** An empty plot. */
  public Plot(String title, Axis x, Axis y) {
    this.title = title;
    this.x = x;
    this.y = y;
  }

  /** Adds a line, with its entry in the legend. A single point is drawn as a dot. */
  public void line(String label, Style style, List<Point> points) {
    key(label, style);
    add(lines, points, (svg, placed) -> svg.line(style, placed));
    if (points.size() == 1) {
      dots(style, points);
    }
  }

  /** Adds a dot at each point. */
  public void dots(Style style, List<Point> points) {
    add(lines, points, (svg, placed) -> placed.forEach(point -> svg.dot(style, point)));
  }

  /** Shades between two lines, faintly and under every line. */
  public void band(Style style, List<Point> one, List<Point> other) {
    fill(style, BAND_OPACITY, one, other);
  }

  /** Fills between two lines, under every line. */
  public void area(Style style, List<Point> one, List<Point> other) {
    fill(style, 1, one, other);
  }

  private void fill(Style style, double opacity, List<Point> one, List<Point> other) {
    List<Point> outline = new ArrayList<>(other);
    Collections.reverse(outline);
    outline.addAll(one);
    add(areas, outline, (svg, placed) -> svg.area(style, opacity, placed));
  }

  /** Adds an entry to the legend. */
  public void key(String label, Style style) {
    legend.add(new Key(label, style));
  }

  /** Makes the axes reach this point. */
  public void include(Point point) {
    add(areas, List.of(point), (svg, placed) -> {});
  }

  private static void add(
      List<Shape> shapes, List<Point> points, BiConsumer<Svg, List<Point>> painter) {
    shapes.add(new Shape(points.stream().filter(Point::isFinite).toList(), painter));
  }

  /** The whole document. */
  public String svg() {
    List<Shape> shapes = Stream.concat(areas.stream(), lines.stream()).toList();
    List<Point> points = shapes.stream().flatMap(shape -> shape.points().stream()).toList();
    Axis.Range across = x.fit(points.stream().mapToDouble(Point::x).summaryStatistics());
    Axis.Range up = y.fit(points.stream().mapToDouble(Point::y).summaryStatistics());
    var svg = new Svg(title);
    double top = drawLegend(svg);
    double bottom = top + HEIGHT;
    double left = drawVerticalAxis(svg, up, top);
    double end = drawHorizontalAxis(svg, across, left, top);
    svg.line(Style.INK, new Point(left, top), new Point(left, bottom), new Point(RIGHT, bottom));
    UnaryOperator<Point> onPage =
        at ->
            new Point(
                left + across.share(at.x()) * (RIGHT - left), bottom - up.share(at.y()) * HEIGHT);
    for (Shape shape : shapes) {
      shape.painter().accept(svg, shape.points().stream().map(onPage).toList());
    }
    return svg.document(end);
  }

  /** Draws the legend, and returns the y coordinate at which the data can start. */
  private double drawLegend(Svg svg) {
    double level = svg.top() + Svg.MARGIN / 2.0;
    double start = Svg.MARGIN;
    for (Key key : legend) {
      String label = Svg.fitted(key.label(), RIGHT - SAMPLE_WIDTH - Svg.MARGIN);
      double width = SAMPLE_WIDTH + 4 + Svg.width(label);
      if (start > Svg.MARGIN && start + width > Svg.WIDTH - Svg.MARGIN) {
        start = Svg.MARGIN;
        level += Svg.LINE_HEIGHT;
      }
      svg.line(key.style(), new Point(start, level), new Point(start + SAMPLE_WIDTH, level));
      svg.text(new Point(start + SAMPLE_WIDTH + 4, level), label, Svg.Anchor.START);
      start += width + Svg.MARGIN;
    }
    return level + Svg.LINE_HEIGHT;
  }

  /** Draws the y axis, and returns the left edge of the data. */
  private double drawVerticalAxis(Svg svg, Axis.Range range, double top) {
    List<String> name = Svg.wrapped(y.title(), HEIGHT + 2 * Svg.LINE_HEIGHT, 2);
    for (int i = 0; i < name.size(); i++) {
      svg.uprightText(new Point(Svg.LINE_HEIGHT * (i + 0.75), top + HEIGHT / 2.0), name.get(i));
    }
    double left =
        Svg.LINE_HEIGHT * (name.size() + 0.75)
            + range.ticks().stream().mapToDouble(tick -> Svg.width(tick.label())).max().orElse(0);
    for (Axis.Tick tick : range.ticks()) {
      double level = top + (1 - range.share(tick.value())) * HEIGHT;
      svg.line(Style.GRID, new Point(left, level), new Point(RIGHT, level));
      svg.text(new Point(left - 5, level), tick.label(), Svg.Anchor.END);
    }
    return left;
  }

  /** Draws the x axis, and returns the height of the figure. */
  private double drawHorizontalAxis(Svg svg, Axis.Range range, double left, double top) {
    double level = top + HEIGHT + Svg.LINE_HEIGHT * 0.75;
    List<Axis.Tick> ticks = range.ticks();
    double[] places =
        Vectors.of(ticks.size(), i -> left + range.share(ticks.get(i).value()) * (RIGHT - left));
    double gap =
        IntStream.range(1, places.length)
            .mapToDouble(i -> places[i] - places[i - 1])
            .min()
            .orElse(RIGHT - left);
    // Crowded labels are thinned out, not cut, unless one word would take a third of the axis.
    double widest =
        ticks.stream()
            .flatMap(tick -> Stream.of(tick.label().split(" ", -1)))
            .mapToDouble(Svg::width)
            .max()
            .orElse(0);
    int stride = (int) Math.ceil((Math.min(widest, (RIGHT - left) / 3 - 5) + 4) / gap);
    int rows = 1;
    for (int i = 0; i < places.length; i++) {
      svg.line(Style.GRID, new Point(places[i], top), new Point(places[i], top + HEIGHT));
      List<String> label =
          i % stride == 0 ? Svg.wrapped(ticks.get(i).label(), stride * gap - 4, 3) : List.of();
      centre(svg, label, places[i], level);
      rows = Math.max(rows, label.size());
    }
    List<String> name = Svg.wrapped(x.title(), RIGHT - left, 2);
    centre(svg, name, (left + RIGHT) / 2, level + rows * Svg.LINE_HEIGHT + 2);
    return level + (rows + name.size()) * Svg.LINE_HEIGHT;
  }

  private static void centre(Svg svg, List<String> lines, double place, double level) {
    for (int i = 0; i < lines.size(); i++) {
      double inside = Math.min(place, Svg.WIDTH - 1 - Svg.width(lines.get(i)) / 2);
      svg.text(new Point(inside, level + i * Svg.LINE_HEIGHT), lines.get(i), Svg.Anchor.MIDDLE);
    }
  }
}
