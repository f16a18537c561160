package org.robustmo.experiments.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robustmo.decision.ScenarioBasis;
import org.robustmo.experiments.analysis.Explainer;
import org.robustmo.experiments.analysis.ScenarioBases;
import org.robustmo.experiments.design.OutcomeSource;
import org.robustmo.experiments.layout.ResultsLayout;
import org.robustmo.experiments.report.Findings;
import org.robustmo.experiments.saved.DesignReader;
import org.robustmo.experiments.saved.SavedDesign;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.experiments.store.Failures;
import org.robustmo.experiments.store.ScenarioSet;
import org.robustmo.experiments.table.Designs;
import org.robustmo.experiments.table.OutcomeColumns;
import org.robustmo.experiments.table.OutcomeTable;
import org.robustmo.internal.Check;
import org.robustmo.internal.table.Table;
import org.robustmo.internal.text.Excerpt;
import org.robustmo.internal.text.Notes;
import org.robustmo.outcome.Outcomes;
import org.robustmo.scenario.Probabilities;
import org.robustmo.scenario.Scenarios;

/**
 * What a file holds for a study's problem: outcomes, or designs that are still to be simulated. It
 * is read and checked in full before the first simulation.
 */
final class JudgedDesigns {
  private final ProblemSpec problem;
  private final List<String> otherWeights;
  private final Notes notes;

  /** The further outputs that its designs will have. */
  private final List<String> further;

  private final List<String> variables;
  private final List<String> origin;
  private final DecisionContext context;
  private final Function<Executor, Designs> loader;

  /**
   * Reads the file.
   *
   * @param weights the value of {@code --weights}
   */
  JudgedDesigns(
      StudyModel model,
      Path file,
      ScenarioOptions options,
      List<String> otherWeights,
      InputRequest request,
      @Nullable String weights,
      Notes notes) {
    this.problem = model.problem();
    this.otherWeights = otherWeights;
    this.notes = notes;
    DesignReader.Content content = model.read(options.table(file));
    if (content.outcomes().isPresent()) {
      Table table = content.outcomes().get();
      if (options.statesScenarios()) {
        notes.warn(table.name() + " holds outcomes, not designs, so --scenarios has no effect");
      }
      if (problem.hasLinearConstraints()) {
        notes.warn(
            table.name()
                + " holds outcomes, not designs, so the linear constraints were not checked");
      }
      List<String> own = problem.model().uncertainty().names();
      List<String> parameters =
          request.explains() && request.parameters().isEmpty() && Table.has(table.header(), own)
              ? own
              : request.parameters();
      List<String> outputs = request.outputsOf(problem);
      OutcomeColumns columns =
          OutcomeColumns.of(table, model.beforePilot(), parameters, otherWeights, weights);
      Designs read = OutcomeTable.read(columns, problem.model().constraints(), outputs);
      further =
          read.pooled().stream()
              .filter(each -> !each.isMissing())
              .findFirst()
              .map(Outcomes::outputNames)
              .orElse(outputs);
      variables = List.of();
      Outcomes first = read.outcomes(0);
      // A table does not say where its scenarios came from, but their number does.
      context =
          context(
              Explainer.of(columns, read),
              set -> set.size() == first.probabilitiesWithSkipped().size(),
              areFound(file, read.entries().stream().map(Designs.Entry::set)));
      origin = columns.assumption();
      loader =
          executor ->
              new Designs(
                  read.entries(),
                  read.shareScenarios() && problem.source().observations().isEmpty());
    } else {
      Check.that(
          weights == null, "--weights names a column of outcomes, but %s holds designs", file);
      ScenarioOptions.Chosen chosen = options.scenarios(problem, file, otherWeights, notes);
      otherWeights.forEach(chosen.scenarios().probabilities()::alternative);
      Check.that(
          request.parameters().isEmpty(),
          "--parameters names columns of outcomes, but %s holds designs. The study gives their parameters",
          file);
      List<SavedDesign> all = content.designs().get();
      Optional<SavedDesign> named =
          request
              .design()
              .map(name -> all.get(Designs.find(all, SavedDesign::name, SavedDesign::title, name)));
      Check.that(
          !request.explains() || named.isPresent() || all.size() == 1,
          "%s holds %d designs. Name one with --design",
          file,
          all.size());
      List<SavedDesign> saved = request.explains() ? named.map(List::of).orElse(all) : all;
      context =
          context(
              Explainer.of(problem.model(), chosen.scenarios()),
              chosen.scenarios()::equals,
              areFound(file, all.stream().map(SavedDesign::set)));
      variables = problem.model().space().names();
      further = problem.model().outputs().stream().skip(problem.objectives().size()).toList();
      origin = List.of("Scenarios:  " + chosen);

      loader =
          executor ->
              judge(
                  saved,
                  model
                      .outcomes(
                          chosen.scenarios(),
                          request.outputsOf(problem),
                          open -> OutcomeSource.simulating(open, chosen.scenarios(), executor))
                      .of(saved.stream().map(SavedDesign::design).toList()));
    }
  }

  /** Designs are a search's if they are in its folder, or come in sets as those of its runs do. */
  private static boolean areFound(Path file, Stream<String> sets) {
    return ResultsLayout.around(file).isPresent() || !sets.allMatch(Designs.ONLY_SET::equals);
  }

  private DecisionContext context(
      Optional<Explainer> explainer, Predicate<Scenarios> areUsed, boolean areFound) {
    return ScenarioSet.of(problem).stream()
        .filter(set -> areUsed.test(set.in(problem)))
        .findFirst()
        .map(
            set -> {
              ScenarioBasis basis = ScenarioBases.of(problem, set, areFound);
              return new DecisionContext(
                  explainer, problem.requirement(), basis, Findings.caveat(problem, set, basis));
            })
        .orElseGet(() -> new DecisionContext(explainer, problem.requirement(), Findings.caveat()));
  }

  /** The variables' names, or nothing if the file holds outcomes. */
  List<String> variables() {
    return variables;
  }

  /** Lines that say where the outcomes or their weights come from. */
  List<String> origin() {
    return origin;
  }

  DecisionContext context() {
    return context;
  }

  /** One design with outcomes of the right shape, on which to try a command's options. */
  Designs madeUp() {
    Probabilities probabilities = Probabilities.equal(2);
    for (String name : otherWeights) {
      probabilities = probabilities.withAlternative(name, 1, 1);
    }
    double[][] columns = new double[problem.objectives().size()][];
    Arrays.fill(columns, new double[] {0, 1});
    return new Designs(
        List.of(
            new Designs.Entry(
                Designs.ONLY_SET,
                Designs.name(0),
                List.of(),
                Outcomes.ofColumns(columns, probabilities)
                    .withOutputs(
                        further.stream()
                            .distinct()
                            .collect(
                                Collectors.toMap(
                                    name -> name,
                                    name -> columns[0],
                                    (a, b) -> a,
                                    LinkedHashMap::new))))),
        problem.source().observations().isEmpty());
  }

  Designs load(Executor executor) {
    return loader.apply(executor);
  }

  private Designs judge(List<SavedDesign> saved, List<Outcomes> outcomes) {
    outcomes.stream()
        .map(Failures::of)
        .reduce(Failures.NONE, Failures::plus)
        .warning(problem.name())
        .ifPresent(notes::warn);
    List<Designs.Entry> entries = new ArrayList<>();
    List<String> overruled = new ArrayList<>();
    for (int i = 0; i < saved.size(); i++) {
      boolean violates = saved.get(i).knownInfeasible() && outcomes.get(i).isFeasible();
      entries.add(saved.get(i).with(violates ? outcomes.get(i).asInfeasible() : outcomes.get(i)));
      if (violates) {
        overruled.add(saved.get(i).title());
      }
    }
    if (!overruled.isEmpty()) {
      notes.warn(
          "these designs meet the constraints here, but count as infeasible, since they are recorded as that in other scenarios: "
              + Excerpt.of(overruled));
    }
    return new Designs(entries, problem.source().observations().isEmpty());
  }
}
