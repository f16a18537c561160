package org.robustmo.experiments.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.robustmo.experiments.analysis.Attainment;
import org.robustmo.experiments.analysis.Ranking;
import org.robustmo.experiments.document.Block;
import org.robustmo.experiments.document.Chart;
import org.robustmo.experiments.document.DataTable;
import org.robustmo.experiments.figure.Axis;
import org.robustmo.experiments.figure.Plot;
import org.robustmo.experiments.figure.Point;
import org.robustmo.experiments.figure.Style;
import org.robustmo.experiments.report.AdaptiveSampling.Sample;
import org.robustmo.experiments.report.FrontDirections.Reach;
import org.robustmo.experiments.spec.AlgorithmSpec;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.experiments.spec.StudySpec;
import org.robustmo.experiments.store.RunScore;
import org.robustmo.experiments.store.StoredRun;
import org.robustmo.internal.concurrent.Parallel;
import org.robustmo.outcome.Objective;

/** One problem's attainment surfaces, and the differences between its algorithms' attainment. */
final class AttainmentFigures {
  private static final int MOST_PLANES = 6;

  /** A difference is shaded more darkly for each of these that it exceeds. */
  private static final double[] MARGINS = {0.2, 0.4, 0.6, 0.8};

  /** A point of one of an algorithm's surfaces, in the plane of two objectives. */
  private record Vertex(String algorithm, String surface, List<String> objectives, Point point) {}

  private final Exports exports;
  private final ProblemSpec problem;
  private final RunScore.Measure measure;
  private final List<Projection> planes;

  /** In the study's order. */
  private final List<Ranking.Row> rows;

  /** The control, or else the algorithm that came first. */
  private final AlgorithmSpec base;

  private final List<Vertex> vertices = new ArrayList<>();

  private AttainmentFigures(StudySpec study, Ranking ranking, Exports exports) {
    this.exports = exports;
    this.problem = ranking.problem();
    this.measure = ranking.measure();
    this.planes = Projection.of(problem.problem().scale(), MOST_PLANES);
    this.rows =
        study.algorithms().stream().flatMap(algorithm -> ranking.row(algorithm).stream()).toList();
    this.base = study.control().flatMap(ranking::row).orElse(ranking.rows().get(0)).algorithm();
  }

  static List<Block> of(StudySpec study, Ranking ranking, Exports exports, Executor executor) {
    if (ranking.problem().objectives().size() == 1) {
      return List.of();
    }
    return new AttainmentFigures(study, ranking, exports).blocks(executor);
  }

  /** For each direction, and in it for each algorithm, its runs' lengths in ascending order. */
  private List<List<double[]>> lengths(FrontDirections directions, Executor executor) {
    Function<StoredRun, List<Reach>> front =
        run ->
            directions.reaches(
                measure.robustness(), run.outcomes(measure.scenarios()), Runnable::run);
    List<List<double[]>> lengths =
        Stream.<List<double[]>>generate(ArrayList::new).limit(directions.size()).toList();
    for (Ranking.Row row : rows) {
      List<StoredRun> runs = row.runs(measure);
      List<List<Reach>> fronts = Parallel.map(runs.size(), executor, i -> front.apply(runs.get(i)));
      for (int direction = 0; direction < directions.size(); direction++) {
        int k = direction;
        lengths
            .get(k)
            .add(fronts.stream().mapToDouble(each -> each.get(k).length()).sorted().toArray());
      }
    }
    return lengths;
  }

  private List<Block> blocks(Executor executor) {
    List<List<Sample<List<double[]>>>> samples =
        AdaptiveSampling.of(
            planes,
            planes.size() == 1 ? 240 : 90,
            directions -> lengths(directions, executor),
            lengths -> lengths.stream().flatMapToDouble(Arrays::stream).toArray());
    List<Chart.Figure> surfaces = new ArrayList<>();
    List<Chart.Figure> differences = new ArrayList<>();
    for (int p = 0; p < planes.size(); p++) {
      var plane = new Plane(planes.get(p), samples.get(p));
      surfaces.add(plane.medians());
      for (Ranking.Row row : rows) {
        surfaces.add(plane.surfaces(row.algorithm()));
        if (!row.algorithm().equals(base)) {
          differences.add(plane.difference(row.algorithm()));
        }
      }
    }
    exports.data(
        exports.folder(problem) + "attainment",
        DataTable.of(vertices)
            .text("algorithm", Vertex::algorithm)
            .text("surface", Vertex::surface)
            .texts(List.of("x_objective", "y_objective"), Vertex::objectives)
            .number("x", vertex -> vertex.point().x())
            .number("y", vertex -> vertex.point().y()));
    List<Block> charts =
        new ArrayList<>(List.of(new Chart.Figures("Attainment surfaces", surfaces)));
    String note =
        "The robust fronts of all the runs, in the %s scenarios. Some run reaches the best surface, half of them reach the median, and all reach the worst."
            .formatted(measure.scenarios());
    if (!differences.isEmpty()) {
      charts.add(new Chart.Figures("Differences in attainment", differences));
      note +=
          " An area has an algorithm's colour where the share of its runs that reach there is more than 20 points above the other's, and darkens at 40, 60 and 80.";
    }
    note += planes.size() > 1 ? " Each projection ignores the other objectives." : "";
    return List.of(new Block.Heading("Attainment"), new Block.Row(charts), new Block.Note(note));
  }

  /** The figures in one pair of objectives. */
  private final class Plane {
    private final Projection projection;
    private final List<Objective> objectives;
    private final double[] angles;
    private final Map<AlgorithmSpec, Attainment> attainments = new LinkedHashMap<>();

    Plane(Projection projection, List<Sample<List<double[]>>> samples) {
      this.projection = projection;
      this.objectives = projection.pair().stream().map(problem.objectives()::get).toList();
      this.angles = samples.stream().mapToDouble(Sample::angle).toArray();
      for (int a = 0; a < rows.size(); a++) {
        double[][] fronts = new double[samples.get(0).value().get(a).length][angles.length];
        for (int run = 0; run < fronts.length; run++) {
          for (int step = 0; step < angles.length; step++) {
            fronts[run][step] = samples.get(step).value().get(a)[run];
          }
        }
        attainments.put(rows.get(a).algorithm(), new Attainment(List.of(fronts)));
      }
    }

    private Attainment attainment(AlgorithmSpec algorithm) {
      return Objects.requireNonNull(attainments.get(algorithm));
    }

    Chart.Figure medians() {
      Plot plot = plot("median attainment surfaces");
      attainments.forEach(
          (algorithm, attainment) ->
              plot.line(algorithm.label(), exports.style(algorithm), points(attainment.median())));
      return figure("attainment", "The medians of all", plot);
    }

    Chart.Figure surfaces(AlgorithmSpec algorithm) {
      Attainment attainment = attainment(algorithm);
      Plot plot = plot("attainment surfaces of " + algorithm.label());
      Style style = exports.style(algorithm);
      plot.band(style, points(attainment.best()), points(attainment.worst()));
      drawSurface(plot, algorithm, "best", style.with("5 2", 1), attainment.best());
      drawSurface(plot, algorithm, "median", style.with("", 1.8), attainment.median());
      drawSurface(plot, algorithm, "worst", style.with("1.5 2", 1), attainment.worst());
      return figure("attainment-" + exports.name(algorithm), algorithm.label(), plot);
    }

    private void drawSurface(
        Plot plot, AlgorithmSpec algorithm, String name, Style style, double[] lengths) {
      List<Point> points = points(lengths);
      plot.line(name, style, points);
      List<String> names = objectives.stream().map(Objective::name).toList();
      points.forEach(point -> vertices.add(new Vertex(algorithm.label(), name, names, point)));
    }

    Chart.Figure difference(AlgorithmSpec algorithm) {
      String label = algorithm.label() + " against " + base.label();
      Plot plot = plot(label);
      drawLead(plot, algorithm, base);
      drawLead(plot, base, algorithm);
      for (AlgorithmSpec each : List.of(algorithm, base)) {
        Style style = exports.style(each).with("", 1);
        plot.line("median of " + each.label(), style, points(attainment(each).median()));
      }
      return figure("difference-" + exports.name(algorithm), label, plot);
    }

    private void drawLead(Plot plot, AlgorithmSpec leader, AlgorithmSpec other) {
      Attainment own = attainment(leader);
      Attainment rival = attainment(other);
      Style style = exports.style(leader);
      plot.key(leader.label() + " leads", style.tinted(MARGINS[MARGINS.length - 1]).with("", 9));
      for (double margin : MARGINS) {
        IntStream steps = IntStream.range(0, angles.length);
        shade(plot, style.tinted(margin), steps.mapToObj(i -> own.lead(rival, i, margin)).toList());
      }
    }

    /** Neighbouring directions that have as many intervals share their polygons. */
    private void shade(Plot plot, Style style, List<List<Attainment.Interval>> bySteps) {
      int first = 0;
      for (int end = 1; end <= bySteps.size(); end++) {
        if (end < bySteps.size() && bySteps.get(end).size() == bySteps.get(first).size()) {
          continue;
        }
        for (int i = 0; i < bySteps.get(first).size(); i++) {
          int position = i;
          List<Attainment.Interval> intervals =
              bySteps.subList(first, end).stream().map(each -> each.get(position)).toList();
          plot.area(
              style,
              edge(first, intervals.stream().mapToDouble(Attainment.Interval::from).toArray()),
              edge(first, intervals.stream().mapToDouble(Attainment.Interval::to).toArray()));
        }
        first = end;
      }
    }

    /**
     * One side of a polygon. It is extended halfway to the neighbouring directions, to leave no
     * gap.
     */
    private List<Point> edge(int first, double[] lengths) {
      int last = lengths.length - 1;
      List<Point> edge = new ArrayList<>();
      edge.add(projection.point(halfway(first, first - 1), lengths[0]));
      IntStream.rangeClosed(0, last)
          .forEach(i -> edge.add(projection.point(angles[first + i], lengths[i])));
      edge.add(projection.point(halfway(first + last, first + last + 1), lengths[last]));
      return edge;
    }

    private double halfway(int step, int neighbour) {
      return neighbour < 0 || neighbour == angles.length
          ? angles[step]
          : (angles[step] + angles[neighbour]) / 2;
    }

    private List<Point> points(double[] lengths) {
      return IntStream.range(0, angles.length)
          .mapToObj(step -> projection.point(angles[step], lengths[step]))
          .toList();
    }

    private Plot plot(String subject) {
      return new Plot(
          problem.name() + ": " + subject,
          Axis.linear(Phrases.axis(objectives.get(0))),
          Axis.linear(Phrases.axis(objectives.get(1))));
    }

    private Chart.Figure figure(String name, String label, Plot plot) {
      String path = exports.folder(problem) + name;
      if (planes.size() == 1) {
        return exports.figure(path, label, plot.svg());
      }
      String numbers = (projection.across() + 1) + "-" + (projection.up() + 1);
      String names = objectives.get(0).name() + " and " + objectives.get(1).name();
      return exports.figure(path + "-in-" + numbers, label + ", in " + names, plot.svg());
    }
  }
}
