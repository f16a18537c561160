package org.robustmo.moea.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.moeaframework.algorithm.NSGAII;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.core.spi.ProblemProvider;
import org.robustmo.KnownTerm;
import org.robustmo.builtin.BuiltIns;
import org.robustmo.internal.Check;
import org.robustmo.internal.math.Vectors;
import org.robustmo.internal.text.Choices;
import org.robustmo.internal.text.Term;
import org.robustmo.moea.RobustProblem;
import org.robustmo.problem.Formulation;
import org.robustmo.problem.Holds;
import org.robustmo.problem.Noise;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Sampling;
import org.robustmo.value.Preferences;
import org.robustmo.value.Robustness;

/** Provides {@code Robust(PROBLEM, OPTION, …)}, for a built-in or any problem that has a name. */
public final class RobustProblemProvider extends ProblemProvider {
  private static final Pattern ROBUST = Pattern.compile("(?is)\\s*robust\\s*\\(.*");
  private static final Pattern STUDY_FILE = Pattern.compile("(?i)\\.ya?ml\\s*[,)]");
  private static final List<String> ROBUSTNESSES = names(Robustness.terms());
  private static final List<String> SAMPLINGS = names(Sampling.terms());
  private static final int REFERENCE_SET_EVALUATIONS = 10_000;

  /** A lake design costs as much as thousands of any other built-in's. */
  private static final int LAKE_EVALUATIONS = 300;

  private final Map<String, NondominatedPopulation> referenceSets = new ConcurrentHashMap<>();

  /** For the service loader. */
  public RobustProblemProvider() {}

  /** Study files are left to the provider in {@code robustmo-experiments}. Nothing is simulated. */
  @Override
  public @Nullable RobustProblem getProblem(String name) {
    if (!ROBUST.matcher(name).matches() || STUDY_FILE.matcher(name).find()) {
      return null;
    }
    Term term =
        Term.parse(name).expect(1, Integer.MAX_VALUE, "Robust(DTLZ2_2, noise(normal(0, 0.05)))");
    String inner = term.arguments().get(0).text();
    RobustProblem problem =
        BuiltIns.names().contains(term.arguments().get(0).name())
            ? RobustProblem.of(BuiltIns.named(inner))
            : RobustProblem.of(ProblemFactory.getInstance().getProblem(inner)).withFullPilot();
    for (Term option : term.arguments().subList(1, term.arguments().size())) {
      problem = apply(option, problem);
    }
    Check.that(
        !problem.uncertainProblem().uncertainty().names().isEmpty(),
        "nothing is uncertain in %s. Add noise(normal(0, 0.05)) or uncertain(x1, uniform(0, 1))",
        name);
    return problem.withName(term.text());
  }

  private static RobustProblem apply(Term option, RobustProblem problem) {
    List<Term> arguments = option.arguments();
    if (ROBUSTNESSES.contains(option.name())) {
      return problem.withRobustness(Robustness.parse(option.text()));
    }
    if (SAMPLINGS.contains(option.name())) {
      int count = option.expect(1, 2, "sobol(COUNT), or sobol(COUNT, SEED)").whole(0);
      Sampling sampling = Sampling.named(option.name(), count);
      return problem.withScenarios(
          arguments.size() > 1 ? sampling.withSeed(option.whole(1)) : sampling);
    }
    return switch (option.name()) {
      case "noise" -> problem.withNoise(noise(option));
      case "relative-noise" -> problem.withNoise(noise(option).relative());
      case "uncertain" -> {
        option.expect(2, 2, "uncertain(x1, uniform(0, 1))");
        yield problem.withUncertainVariable(
            arguments.get(0).word(), Distribution.parse(arguments.get(1).text()));
      }
      case "holds" ->
          problem.withHolds(
              Holds.parse(option.expect(1, 1, "holds(chance(0.95))").arguments().get(0).text()));
      case "reference" -> problem.withReference(numbers(option));
      case "ideal" -> problem.withIdeal(numbers(option));
      case "preferences" ->
          problem.withFormulation(
              Formulation.preferences(
                  Preferences.evenlySpread(option.expect(1, 1, "preferences(8)").whole(0))));
      case "nominal" -> {
        option.expect(0, 0, "nominal");
        yield problem.withFormulation(Formulation.nominal());
      }
      default -> throw Choices.unknown("option of Robust", option.word(), options());
    };
  }

  private static List<String> options() {
    List<String> options = new ArrayList<>(ROBUSTNESSES);
    options.addAll(List.of("noise", "relative-noise", "uncertain", "holds"));
    options.addAll(SAMPLINGS);
    options.addAll(List.of("reference", "ideal", "preferences", "nominal"));
    return options;
  }

  private static List<String> names(List<KnownTerm> terms) {
    return terms.stream().map(KnownTerm::name).distinct().toList();
  }

  private static Noise noise(Term option) {
    return Noise.of(
        option.arguments().stream()
            .map(each -> Distribution.parse(each.text()))
            .toArray(Distribution[]::new));
  }

  private static double[] numbers(Term option) {
    return Vectors.of(option.arguments().size(), option::number);
  }

  @Override
  public Set<String> getDiagnosticToolProblems() {
    return BuiltIns.names().stream()
        .map(name -> "Robust(" + name + ")")
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /**
   * For a built-in without options, the result of one seeded NSGA-II run, which is enough for the
   * diagnostic tool's charts. Any other problem may be too costly to search unasked.
   */
  @Override
  public @Nullable NondominatedPopulation getReferenceSet(String name) {
    return getDiagnosticToolProblems().stream()
        .filter(name::equalsIgnoreCase)
        .findFirst()
        .map(known -> referenceSets.computeIfAbsent(known, this::search).copy())
        .orElse(null);
  }

  /** Searches on a thread of its own, so that the caller's {@code PRNG} stream is not disturbed. */
  private NondominatedPopulation search(String name) {
    var nsga = new NSGAII(getProblem(name));
    Runnable run =
        () -> {
          PRNG.setSeed(1);
          nsga.run(name.equals("Robust(lake)") ? LAKE_EVALUATIONS : REFERENCE_SET_EVALUATIONS);
        };
    CompletableFuture.runAsync(run, task -> new Thread(task).start()).join();
    return nsga.getResult();
  }
}
