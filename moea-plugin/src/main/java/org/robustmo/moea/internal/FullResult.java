package org.robustmo.moea.internal;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moeaframework.algorithm.AbstractEvolutionaryAlgorithm;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.MOEAD;
import org.moeaframework.analysis.series.ResultSeries;
import org.moeaframework.core.Solution;

/** Finds an algorithm's result without the dominance filter of {@code getResult()}. */
public final class FullResult {
  private FullResult() {}

  /** The whole population, or the archive of an algorithm that keeps its result there. */
  public static List<Solution> of(Algorithm algorithm) {
    if (algorithm instanceof AbstractEvolutionaryAlgorithm evolutionary
        && evolutionary.getArchive() == null) {
      return evolutionary.getPopulation().asList();
    }
    return algorithm instanceof MOEAD && algorithm.isInitialized()
        ? savedSolutions(algorithm)
        : algorithm.getResult().asList();
  }

  /** MOEA/D shows its whole population only when it saves its state. */
  private static List<Solution> savedSolutions(Algorithm algorithm) {
    IdentityHashMap<Solution, Solution> seen = new IdentityHashMap<>();
    List<Solution> solutions = new ArrayList<>();
    try (var out =
        new ObjectOutputStream(OutputStream.nullOutputStream()) {
          {
            enableReplaceObject(true);
          }

          @Override
          protected @Nullable Object replaceObject(Object object) {
            if (object instanceof Solution solution && seen.put(solution, solution) == null) {
              solutions.add(solution);
            }
            // An instrumenter's series holds the solutions of earlier generations.
            return object instanceof Solution || object instanceof ResultSeries ? null : object;
          }
        }) {
      algorithm.saveState(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return solutions;
  }
}
