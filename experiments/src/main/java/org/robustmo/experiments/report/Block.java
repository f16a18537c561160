package org.robustmo.experiments.report;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.robustmo.experiments.analysis.Curve;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Scale;

/**
 * One part of a report. The page's script has a function for each kind, under its name in lower
 * case. A {@code colour} is a position in the palette, which means one algorithm or set everywhere.
 */
sealed interface Block {
  record Heading(String text) implements Block {}

  record Text(String text) implements Block {}

  /** Small print. */
  record Note(String text) implements Block {}

  record Warning(String text) implements Block {}

  record Code(String text) implements Block {}

  /** Shown only on request. */
  record Fold(String title, List<Block> blocks) implements Block {}

  /** Charts that stand side by side where there is room. */
  record Row(List<Block> blocks) implements Block {}

  /**
   * A table: its header and rows as they are shown, and the files that it can be saved as.
   *
   * @param note small print under it, which LaTeX has in the caption; it may be empty
   * @param bold the row and column of each cell that is emphasised
   */
  record Sheet(
      String caption,
      String note,
      List<List<String>> rows,
      List<Boolean> numeric,
      List<List<Integer>> bold,
      String csv,
      String latex)
      implements Block {}

  /** Figures that are already drawn, of which the reader sees one at a time. */
  record Figures(String title, List<Figure> figures) implements Block {}

  /**
   * What a figure is chosen by, the name that it is saved under without an extension, and its
   * document.
   */
  record Figure(String label, String file, String svg) {}

  /** Box plots of the same algorithms in several sets of scenarios, on one scale. */
  record Boxes(String title, String axis, List<String> panels, List<Box> boxes) implements Block {}

  /** By panel: each run's value, and the least, the three quartiles and the greatest. */
  record Box(String label, int colour, List<double[]> values, List<double[]> summaries) {}

  record Curves(List<Measure> measures) implements Block {}

  /**
   * The curves of one measure, with its best value where that is known.
   *
   * @param note says how their ends relate to the league table
   */
  record Measure(String name, String axis, String note, @Nullable Double best, List<Line> lines) {}

  /** One algorithm's curve, with its median in the league table if there is one of this measure. */
  record Line(String label, int colour, List<Curve.Point> points, @Nullable Double league) {}

  /** An objective. A gain g is the value {@code reference + g × unit}. */
  record Axis(String name, boolean maximised, double reference, double unit) {
    static List<Axis> of(Scale scale) {
      return IntStream.range(0, scale.objectives().size())
          .mapToObj(
              m -> {
                Objective objective = scale.objectives().get(m);
                return new Axis(
                    objective.name(),
                    objective.maximised(),
                    scale.reference()[m],
                    objective.sign() * scale.unit(m));
              })
          .toList();
    }
  }

  /**
   * Groups of fronts, of which the reader sees one at a time.
   *
   * @param planes the pairs of objectives that the fronts are projected on; none for a surface
   * @param steps the divisions of each edge of a surface
   */
  record Fronts(
      String title, List<Axis> axes, List<List<Integer>> planes, int steps, List<Group> groups)
      implements Block {}

  record Group(String name, List<Front> fronts) {}

  /**
   * One front.
   *
   * @param dash solid, dashed or dotted
   * @param designs the labels of the designs that make it up
   * @param traces one for each plane, or the one of a surface
   */
  record Front(String label, int colour, String dash, List<String> designs, List<Trace> traces) {}

  /**
   * A front's length in some directions.
   *
   * @param angles as a {@link Projection} has them; none for a surface, whose mesh is fixed
   * @param designs for each length, a position in the front's designs, or -1 for no single one
   */
  record Trace(List<Float> angles, List<Float> lengths, List<Integer> designs) {}

  /**
   * Designs to choose from. Those on the shortlist come first, and have outcomes.
   *
   * @param risks for each objective, the risk that a design's value in it is
   */
  record Choice(
      List<Axis> axes,
      List<String> risks,
      List<String> variables,
      String header,
      List<Design> designs)
      implements Block {}

  /**
   * A design, with its line of CSV and some of its outcomes, objective by objective.
   *
   * @param failed the number of scenarios in which the model failed
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Design(
      String label,
      String set,
      int colour,
      List<String> variables,
      double[] risks,
      String csv,
      List<double[]> cloud,
      int scenarios,
      int failed,
      @Nullable Explained explained) {}

  /**
   * Where a design fails, if there are conditions, and which parameters matter to each of its
   * results.
   */
  record Explained(String text, @Nullable Scatter scatter, List<Bars> sensitivity) {}

  /**
   * Some scenarios by two parameters, as pairs of coordinates.
   *
   * @param box rectangles, each as its least and greatest x, and then y
   */
  record Scatter(
      List<Parameter> axes,
      List<double[]> failing,
      List<double[]> passing,
      List<double[]> box,
      int scenarios) {}

  /** An axis of a scatter plot. A label lies at its position. */
  record Parameter(String name, List<String> labels) {}

  /** The largest first-order indices of one result. */
  record Bars(String result, String text, List<String> parameters, List<Double> indices) {}
}
