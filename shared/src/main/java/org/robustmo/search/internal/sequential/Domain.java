package org.robustmo.search.internal.sequential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.robustmo.internal.Check;
import org.robustmo.internal.concurrent.Stage;
import org.robustmo.internal.math.Seeds;
import org.robustmo.internal.math.Vectors;
import org.robustmo.problem.Region;
import org.robustmo.problem.Variable;
import org.robustmo.problem.internal.adapter.Axis;

/** Where the next design may lie: among a list of candidates, or anywhere in a region. */
final class Domain {
  /** Designs this near, as a share of each variable's range, are one design that was rounded. */
  private static final double SAME = 1e-4;

  /** An experiment this near to one without a result would teach little that the other does not. */
  private static final double CROWDED = 0.05;

  private static final int MOST_TRIED_IN_FULL = 4096;
  private static final int POOL = 1024;
  private static final int LEADERS = 4;
  private static final int NEIGHBOURS = 16;
  private static final double[] RADII = {0.2, 0.1, 0.05, 0.025, 0.012, 0.006};

  /** A neighbour draws a label afresh with this chance, times its radius. */
  private static final double LABEL_CHANGE = 2.5;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Scored(double[] design, double score) {}

  private final Region region;
  private final List<Variable> variables;
  private final List<Axis> axes;
  private final List<double[]> candidates;
  private final RegionSampler sampler;

  /** Candidates that break a linear constraint are never chosen. */
  Domain(Region region, List<double[]> listed) {
    this.region = region;
    this.variables = region.variables();
    this.axes = RegionSampler.axes(variables);
    this.candidates =
        listed.stream().map(this::checked).filter(design -> region.violation(design) == 0).toList();
    this.sampler = new RegionSampler(region);
    Check.that(
        listed.isEmpty() || !candidates.isEmpty(), "no candidate meets the linear constraints");
  }

  /** The design, if it is within its bounds. */
  double[] checked(double[] design) {
    Check.oneValueEach(design.length, variables.stream().map(Variable::name).toList());
    return Vectors.of(
        design.length, i -> variables.get(i).parse(variables.get(i).format(design[i])));
  }

  /** The squared distance, with each axis scaled by its width. Unordered labels are 1 apart. */
  private double distance(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < variables.size(); i++) {
      Axis axis = axes.get(i);
      double gap =
          axis.width() > 0 ? (axis.coordinate(a[i]) - axis.coordinate(b[i])) / axis.width() : 0;
      sum += variables.get(i).isUnordered() && gap != 0 ? 1 : gap * gap;
    }
    return sum;
  }

  private double clearance(double[] design, List<double[]> others) {
    double least = Double.POSITIVE_INFINITY;
    for (double[] other : others) {
      least = Math.min(least, distance(design, other));
    }
    return least;
  }

  boolean isNew(double[] design, List<double[]> tried) {
    return clearance(design, tried) > SAME * SAME;
  }

  /** From 0 at one of the others, up to 1 where none of them is near. */
  double openness(double[] design, List<double[]> others) {
    return Math.min(1, clearance(design, others) / (CROWDED * CROWDED));
  }

  /** Keeps designs away from the pending ones: by less than usual, if these fill the whole pool. */
  Predicate<double[]> clearOf(List<double[]> pending, List<double[]> pool) {
    double widest =
        pool.stream().mapToDouble(design -> clearance(design, pending)).max().orElseThrow();
    double least = Math.min(CROWDED * CROWDED, widest / 4);
    return design -> clearance(design, pending) >= least;
  }

  /** The designs that are new or, once there are none, all of them again. */
  private List<double[]> untried(List<double[]> designs, List<double[]> tried) {
    List<double[]> fresh = designs.stream().filter(design -> isNew(design, tried)).toList();
    return fresh.isEmpty() ? designs : fresh;
  }

  /** The untried design that is nearest to a point. */
  double[] nearest(double[] point, List<double[]> tried) {
    if (!candidates.isEmpty()) {
      return nearestOf(untried(candidates, tried), point);
    }
    double[] design = region.nearest(point);
    // Rounding to whole values can land on a design that is tried, or infeasible.
    return region.violation(design) == 0 && isNew(design, tried)
        ? design
        : nearestOf(untried(feasibleSample(POOL, tried.size()), tried), point);
  }

  private double[] nearestOf(List<double[]> designs, double[] point) {
    return Collections.min(designs, Comparator.comparingDouble(design -> distance(design, point)));
  }

  /** The next design of an even sequence. */
  double[] sobol(int position, List<double[]> tried, long seed) {
    return nearest(sampler.sample(position + 1, seed).get(position), tried);
  }

  /** The design that is farthest from all that were tried. The first is a central one. */
  double[] spreadOut(List<double[]> tried, long seed) {
    List<double[]> pool = candidates.isEmpty() ? feasibleSample(POOL / 8, seed) : candidates;
    if (tried.isEmpty()) {
      double[] centre = RegionSampler.centre(pool.stream().map(this::coordinates).toList());
      return nearestOf(pool, Vectors.of(centre.length, i -> axes.get(i).value(centre[i])));
    }
    return Collections.max(pool, Comparator.comparingDouble(design -> clearance(design, tried)));
  }

  private double[] coordinates(double[] design) {
    return Vectors.of(design.length, i -> axes.get(i).coordinate(design[i]));
  }

  private List<double[]> feasibleSample(int count, long seed) {
    List<double[]> sample =
        sampler.sample(count, seed).stream()
            .map(region::nearest)
            .filter(design -> region.violation(design) == 0)
            .toList();
    Check.that(
        !sample.isEmpty(),
        "no design with whole values was found that meets the linear constraints. List some as candidates");
    return sample;
  }

  /**
   * The untried design with the highest score. A short list is scored in full. Otherwise an even
   * sample is, and then ever nearer neighbours of its best few.
   *
   * @param pending those of the tried designs that have no result, from which it keeps a distance
   */
  double[] best(
      ToDoubleFunction<double[]> score,
      List<double[]> tried,
      List<double[]> pending,
      long seed,
      Executor executor) {
    UniformRandomProvider random = Seeds.generator(seed);
    List<double[]> open = untried(candidates, tried);
    List<double[]> batch = pool(open, tried, seed, random);
    Set<List<Double>> seen = new HashSet<>();
    Predicate<double[]> isWanted =
        clearOf(pending, batch).and(design -> seen.add(Arrays.stream(design).boxed().toList()));
    List<Scored> scored =
        new ArrayList<>(scoreAll(batch.stream().filter(isWanted), score, executor));
    for (int round = 0; round < RADII.length && !isShort(open); round++) {
      double radius = RADII[round];
      Stream<double[]> neighbours =
          leaders(scored).stream()
              .flatMap(leader -> Collections.nCopies(NEIGHBOURS, leader).stream())
              .map(leader -> neighbour(leader, radius, random))
              .map(point -> open.isEmpty() ? region.nearest(point) : nearestOf(open, point))
              .filter(design -> region.violation(design) == 0 && isNew(design, tried));
      scored.addAll(scoreAll(neighbours.filter(isWanted), score, executor));
    }
    return leaders(scored).get(0);
  }

  private static List<Scored> scoreAll(
      Stream<double[]> designs, ToDoubleFunction<double[]> score, Executor executor) {
    List<double[]> all = designs.toList();
    IntFunction<Scored> task = i -> new Scored(all.get(i), score.applyAsDouble(all.get(i)));
    return Stage.map("candidates scored", all.size(), executor, task);
  }

  /**
   * At most so many untried designs near these, which take turns. Their distances vary as in the
   * rounds of {@link #best}. A short list of candidates gives none, since it is scored in full.
   */
  List<double[]> near(
      List<double[]> centres, int count, List<double[]> tried, UniformRandomProvider random) {
    if (!candidates.isEmpty() && candidates.size() <= MOST_TRIED_IN_FULL) {
      return List.of();
    }
    List<double[]> found = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double[] point =
          neighbour(centres.get(i % centres.size()), RADII[random.nextInt(RADII.length)], random);
      found.add(candidates.isEmpty() ? region.nearest(point) : nearestOf(candidates, point));
    }
    return found.stream()
        .filter(design -> region.violation(design) == 0 && isNew(design, tried))
        .toList();
  }

  /**
   * As {@link #pool(List, long)}, but only the first so many unless it is a short list of
   * candidates.
   */
  List<double[]> smallPool(int count, List<double[]> tried, long seed) {
    if (candidates.isEmpty()) {
      return untried(feasibleSample(count, seed), tried);
    }
    List<double[]> pool = pool(tried, seed);
    return candidates.size() <= MOST_TRIED_IN_FULL
        ? pool
        : pool.subList(0, Math.min(count, pool.size()));
  }

  private double[] neighbour(double[] design, double radius, UniformRandomProvider random) {
    var normal = ZigguratSampler.NormalizedGaussian.of(random);
    double[] moved = design.clone();
    for (int i = 0; i < moved.length; i++) {
      Variable variable = variables.get(i);
      if (!variable.isUnordered()) {
        Axis axis = axes.get(i);
        moved[i] = axis.value(axis.coordinate(moved[i]) + radius * axis.width() * normal.sample());
      } else if (random.nextDouble() < LABEL_CHANGE * radius) {
        moved[i] = random.nextInt(variable.labels().size());
      }
    }
    return moved;
  }

  /** The untried designs with which {@link #best} starts under this seed. */
  List<double[]> pool(List<double[]> tried, long seed) {
    return pool(untried(candidates, tried), tried, seed, Seeds.generator(seed));
  }

  private List<double[]> pool(
      List<double[]> open, List<double[]> tried, long seed, UniformRandomProvider random) {
    if (open.isEmpty()) {
      return untried(feasibleSample(POOL, seed), tried);
    }
    return isShort(open)
        ? open
        : random.ints(2 * POOL, 0, open.size()).mapToObj(open::get).toList();
  }

  private static boolean isShort(List<double[]> open) {
    return !open.isEmpty() && open.size() <= MOST_TRIED_IN_FULL;
  }

  private static List<double[]> leaders(List<Scored> scored) {
    return scored.stream()
        .sorted(Comparator.comparingDouble(each -> -each.score()))
        .limit(LEADERS)
        .map(Scored::design)
        .toList();
  }
}
