package org.robustmo.experiments.framework.moea;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.SMSEMOA;
import org.moeaframework.analysis.parameter.Parameter;
import org.moeaframework.analysis.parameter.ParameterSet;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.fitness.HypervolumeContributionFitnessEvaluator;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.Problem;
import org.robustmo.experiments.framework.AlgorithmNames;
import org.robustmo.experiments.framework.CompatibilityCheck;
import org.robustmo.experiments.framework.Search;
import org.robustmo.internal.Check;
import org.robustmo.internal.math.Crowding;
import org.robustmo.internal.text.Choices;
import org.robustmo.moea.RobustProblem;
import org.robustmo.moea.SequentialAlgorithm;
import org.robustmo.moea.internal.Answers;

/** Sets up MOEA Framework's algorithms so that each has the study's population. */
final class MoeaAlgorithms {
  private static final AlgorithmNames NAMES =
      AlgorithmNames.oursAnd(
          List.of(
              "NSGAII",
              "NSGAIII",
              "MOEAD",
              "SPEA2",
              "SMSEMOA",
              "GDE3",
              "SMPSO",
              "Random",
              "AGEMOEAII",
              "AMOSA",
              "CMAES",
              "DBEA",
              "eMOEA",
              "eNSGAII",
              "IBEA",
              "MSOPS",
              "OMOPSO",
              "PAES",
              "PESA2",
              "RSO",
              "RVEA",
              "UNSGAIII",
              "VEGA"));
  private static final List<String> REAL_ONLY = List.of("GDE3", "SMPSO", "OMOPSO", "CMAES");
  private static final List<String> OWN_KEYS = List.of("seed", "maxEvaluations", "populationSize");

  private MoeaAlgorithms() {}

  static List<String> names() {
    return NAMES.all();
  }

  /** The search's seed, budget and properties, as the framework's experiments describe them. */
  static ParameterSet parameters(Search search, Problem problem) {
    String name = name(search);
    CompatibilityCheck.requireTractable(name, problem.getNumberOfObjectives(), search);
    Check.that(
        !REAL_ONLY.contains(name) || problem.isType(RealVariable.class),
        "%s needs variables that are all real",
        name);
    Check.that(
        !name.equals("IBEA") || problem.getNumberOfConstraints() == 0,
        "IBEA cannot handle constraints");
    Check.that(
        !List.of("PAES", "PESA2").contains(name) || problem.getNumberOfObjectives() <= 3,
        "the grid of %s overflows above 3 objectives",
        name);
    Map<String, String> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    sizes(name, problem.getNumberOfObjectives(), search.population())
        .forEach((key, size) -> values.put(key, size.toString()));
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

  /** The sizes that would otherwise ignore the population, or explode with the objectives. */
  private static Map<String, Integer> sizes(String name, int objectives, int population) {
    return switch (name) {
      case "SPEA2" -> Map.of("offspringSize", population);
      case "SMPSO", "OMOPSO" -> Map.of("leaderSize", population);
      case "CMAES" -> Map.of("lambda", population);
      case "AMOSA" -> Map.of("softLimit", population, "hardLimit", population);
      case "RSO" -> Map.of("instances", Math.min(population, 2 * objectives));
      case "NSGAIII", "UNSGAIII", "RVEA", "DBEA" ->
          Map.of("divisions", CompatibilityCheck.divisions(objectives, population));
      case "PAES", "PESA2" -> Map.of("archiveSize", population);
      default -> Map.of();
    };
  }

  /** The algorithm, if it has a use for each of the user's properties. */
  static Algorithm create(Search search, TypedProperties properties, RobustProblem problem) {
    if (search.method().isPresent()) {
      return new SequentialAlgorithm(problem, search.method().get());
    }
    String name = name(search);
    properties.clearAccessedProperties();
    Algorithm algorithm = AlgorithmFactory.getInstance().getAlgorithm(name, properties, problem);
    Set<String> used = properties.getAccessedProperties();
    for (String key : search.id().algorithm().properties().keySet()) {
      if (!used.contains(key)) {
        throw Choices.unknown(
            "property of " + name,
            key,
            used.stream().filter(each -> !OWN_KEYS.contains(each)).toList());
      }
    }
    if (algorithm instanceof SMSEMOA sms
        && sms.getFitnessEvaluator() instanceof HypervolumeContributionFitnessEvaluator) {
      sms.setFitnessEvaluator(new MoeaContributions());
    }
    return algorithm;
  }

  /** The algorithm's answer, cut down to the population's size. */
  static List<Solution> answer(Algorithm algorithm, int size) {
    return Crowding.cut(Answers.of(algorithm), Solution::getObjectiveValues, size);
  }

  private static String name(Search search) {
    return NAMES.find(search.id().algorithm().name());
  }
}
