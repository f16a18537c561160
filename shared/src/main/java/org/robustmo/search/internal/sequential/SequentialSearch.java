package org.robustmo.search.internal.sequential;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;
import org.robustmo.internal.math.Seeds;
import org.robustmo.internal.math.Vectors;
import org.robustmo.problem.Evaluator;
import org.robustmo.scenario.Scenarios;
import org.robustmo.search.SearchAlgorithm;
import org.robustmo.search.SearchContext;

/**
 * One run of a sequential method: it chooses a design, observes it once, and so on. Under one seed,
 * all methods meet the same scenarios and errors.
 *
 * @param <S> the framework's type of solution
 */
public final class SequentialSearch<S> implements SearchAlgorithm<S> {
  private record Running<S>(SearchContext<S> context, ExperimentPlanner planner, long seed) {}

  private final SequentialSettings settings;
  private final List<double[]> rows = new ArrayList<>();
  private final List<S> tried = new ArrayList<>();
  private @Nullable Running<S> running;

  /** A search by this method. */
  public SequentialSearch(SequentialSettings settings) {
    this.settings = settings;
  }

  /** Makes the first experiment. */
  @Override
  public void initialise(SearchContext<S> context) {
    Evaluator<S> evaluator = context.evaluator();
    var planner =
        new ExperimentPlanner(
            settings, evaluator.problem(), evaluator.robustness(), context.executor());
    running = new Running<>(context, planner, context.newSeed());
    rows.clear();
    tried.clear();
    var unused = step();
  }

  /** Makes the next experiment. */
  @Override
  public boolean step() {
    Running<S> search = Objects.requireNonNull(running);
    Evaluator<S> evaluator = search.context().evaluator();
    long chance = Seeds.derive(Seeds.derive(search.seed(), -1), rows.size());
    double[] design = search.planner().next(rows, 1, search.seed()).get(0);
    Scenarios scenario = search.planner().scenarioSampler().one(chance);
    var normal = ZigguratSampler.NormalizedGaussian.of(Seeds.generator(Seeds.derive(chance, 2)));
    double[] noise = settings.noise();
    double[] errors =
        Vectors.of(
            evaluator.problem().objectives().size(),
            m -> noise.length == 0 ? 0 : noise[m % noise.length] * normal.sample());
    S solution = search.context().newSolution();
    double[] observed = evaluator.observe(solution, design.clone(), scenario, errors);
    List<String> outputs = evaluator.problem().outputs();
    List<String> modelled = ExperimentColumns.of(evaluator.problem()).outputs();
    double[] results =
        modelled.stream().mapToDouble(name -> observed[outputs.indexOf(name)]).toArray();
    rows.add(MathArrays.concatenate(design, scenario.get(0), results));
    tried.add(solution);
    return true;
  }

  /** Every design tried, in order. */
  @Override
  public List<S> result() {
    return tried;
  }

  @Override
  public String name() {
    return settings.kind().toString();
  }
}
