package org.robustmo.search.internal.sequential;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.concurrent.Executor;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.robustmo.internal.concurrent.Parallel;
import org.robustmo.internal.math.Seeds;
import org.robustmo.search.internal.sequential.Acquisition.Prospect;

/**
 * Chooses many designs for little more than the work of one. Each candidate is predicted once. The
 * choice is greedy, and since no score rises as others are chosen, only a candidate that reaches
 * the top is scored again (Minoux 1978).
 */
final class BatchSelection {
  /**
   * The candidates from all over the domain. As many again lie near the latest designs, and as many
   * near the leaders.
   */
  private static final int CANDIDATES = 256;

  /**
   * So many times in a batch, the leaders' neighbours join and a random preference is drawn again.
   */
  private static final int PARTS = 8;

  private static final int LEADERS = 4;

  /**
   * A candidate, with its score when so many designs had been chosen. Of equals, the earlier number
   * wins.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Scored(double[] design, Prospect prospect, int number, double score, int chosen) {}

  private final Domain domain;
  private final Acquisition acquisition;
  private final Executor executor;
  private final List<double[]> tried;
  private final List<double[]> chosen = new ArrayList<>();
  private final PriorityQueue<Scored> ranking =
      new PriorityQueue<>(
          Comparator.<Scored>comparingDouble(each -> -each.score())
              .thenComparingInt(Scored::number));
  private int numbered;

  BatchSelection(Domain domain, Acquisition acquisition, List<double[]> tried, Executor executor) {
    this.domain = domain;
    this.acquisition = acquisition;
    this.tried = tried;
    this.executor = executor;
  }

  /**
   * From one to so many designs. There are fewer only if the candidates run out.
   *
   * @param failed the designs without a result, from which it keeps a distance
   */
  List<double[]> choose(int count, List<double[]> failed, long seed) {
    UniformRandomProvider random = Seeds.generator(seed);
    List<double[]> pool = domain.smallPool(CANDIDATES, tried, seed);
    Predicate<double[]> isClear = domain.clearOf(failed, pool);
    List<double[]> latest = tried.subList(Math.max(0, tried.size() - CANDIDATES), tried.size());
    add(
        Stream.concat(pool.stream(), domain.near(latest, CANDIDATES, tried, random).stream())
            .filter(isClear)
            .toList());
    int parts = Math.min(PARTS, count);
    for (int part = 0; part < parts; part++) {
      if (part > 0 && acquisition.redraw(random.nextLong())) {
        rescoreAll();
      }
      List<Scored> leaders = leaders();
      ranking.addAll(leaders);
      if (!leaders.isEmpty()) {
        add(
            domain
                .near(
                    leaders.stream().map(Scored::design).toList(),
                    CANDIDATES / parts,
                    tried,
                    random)
                .stream()
                .filter(isClear)
                .toList());
      }
      for (int i = Parallel.startOf(part, parts, count);
          i < Parallel.startOf(part + 1, parts, count);
          i++) {
        best()
            .ifPresent(
                best -> {
                  best.prospect().choice().run();
                  chosen.add(best.design());
                });
      }
    }
    return chosen;
  }

  private void add(List<double[]> designs) {
    int first = numbered;
    numbered += designs.size();
    ranking.addAll(
        Parallel.map(
            designs.size(),
            executor,
            i -> scored(designs.get(i), acquisition.at(designs.get(i)), first + i)));
  }

  private Scored scored(double[] design, Prospect prospect, int number) {
    return new Scored(design, prospect, number, prospect.score().getAsDouble(), chosen.size());
  }

  private Scored rescored(Scored old) {
    return scored(old.design(), old.prospect(), old.number());
  }

  private void rescoreAll() {
    List<Scored> all = List.copyOf(ranking);
    ranking.clear();
    ranking.addAll(Parallel.map(all.size(), executor, i -> rescored(all.get(i))));
  }

  /** Takes the best few out of the ranking. */
  private List<Scored> leaders() {
    return Stream.generate(this::best).limit(LEADERS).flatMap(Optional::stream).toList();
  }

  /** Takes the best out of the ranking, and any before it that have been chosen already. */
  private Optional<Scored> best() {
    while (!ranking.isEmpty()) {
      Scored top = ranking.remove();
      if (top.chosen() < chosen.size()) {
        ranking.add(rescored(top));
      } else if (domain.isNew(top.design(), chosen)) {
        return Optional.of(top);
      }
    }
    return Optional.empty();
  }
}
