package org.robustmo.experiments.framework;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.moeaframework.algorithm.AbstractEvolutionaryAlgorithm;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.analysis.parameter.Parameter;
import org.moeaframework.analysis.parameter.ParameterSet;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.population.Population;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.problem.Problem;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.Choices;

/** Sets up MOEA Framework's algorithms, and knows where each one keeps its answer. */
final class MoeaAlgorithms {
  private static final AlgorithmNames NAMES =
      new AlgorithmNames(List.of("NSGAII", "SPEA2", "Random"));
  private static final List<String> OWN_KEYS = List.of("seed", "maxEvaluations", "populationSize");

  private MoeaAlgorithms() {}

  static List<String> names() {
    return NAMES.all();
  }

  /** The search's seed, budget and properties, as the framework's experiments describe them. */
  static ParameterSet parameters(Search search) {
    Map<String, String> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    if (name(search).equals("SPEA2")) {
      // Left alone it breeds 100 a generation, whatever the population.
      values.put("offspringSize", Integer.toString(search.population()));
    }
    values.putAll(search.id().algorithm().properties());
    for (String key : OWN_KEYS) {
      Check.that(
          !values.containsKey(key),
          "the property '%s' is set by the study's own keys, so that all get the same",
          key);
    }
    List<Parameter<?>> parameters = new ArrayList<>();
    parameters.add(Parameter.named("seed").withValues(search.id().seed()));
    parameters.add(Parameter.named("maxEvaluations").asConstant(search.evaluations()));
    parameters.add(Parameter.named("populationSize").asConstant(search.population()));
    values.forEach((key, value) -> parameters.add(Parameter.named(key).asConstant(value)));
    return new ParameterSet(parameters);
  }

  /** The algorithm, if it accepts the properties and has a use for each of the user's. */
  static Algorithm create(Search search, TypedProperties properties, Problem problem) {
    String name = name(search);
    properties.clearAccessedProperties();
    Algorithm algorithm;
    try {
      algorithm = AlgorithmFactory.getInstance().getAlgorithm(name, properties, problem);
    } catch (RuntimeException e) {
      Throwable cause = e;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      throw new InvalidInputException(name + " cannot be set up: " + cause.getMessage(), e);
    }
    Set<String> used = properties.getAccessedProperties();
    for (String key : search.id().algorithm().properties().keySet()) {
      if (!used.contains(key)) {
        throw Choices.unknown(
            "property of " + name,
            key,
            used.stream().filter(each -> !OWN_KEYS.contains(each)).toList());
      }
    }
    return algorithm;
  }

  /** The whole population where there is no archive, since {@code getResult()} filters it. */
  static List<Solution> answer(Algorithm algorithm, int size) {
    Population answer =
        algorithm instanceof AbstractEvolutionaryAlgorithm evolutionary
                && evolutionary.getArchive() == null
            ? evolutionary.getPopulation()
            : algorithm.getResult();
    return Crowding.cut(answer.asList(), Solution::getObjectiveValues, size);
  }

  private static String name(Search search) {
    return NAMES.find(search.id().algorithm().name());
  }
}
