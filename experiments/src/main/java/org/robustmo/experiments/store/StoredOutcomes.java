package org.robustmo.experiments.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.robustmo.experiments.design.Design;
import org.robustmo.experiments.design.OutcomeSource;
import org.robustmo.experiments.layout.ResultsLayout;
import org.robustmo.experiments.spec.AlgorithmSpec;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.experiments.spec.StudySpec;
import org.robustmo.internal.table.Table;
import org.robustmo.internal.text.Notes;
import org.robustmo.outcome.Outcomes;
import org.robustmo.scenario.Scenarios;

/**
 * The outcomes that results folders hold in their runs. A run counts only if its model, constraints
 * and scenarios are the problem's. Whether its {@linkplain #codeChangedIn code} is, is for the
 * caller to see.
 */
public final class StoredOutcomes implements OutcomeSource.Store {
  private record Place(Path run, int position) {}

  private final ProblemSpec problem;
  private final Scenarios scenarios;
  private final Map<Design, Place> places = new LinkedHashMap<>();
  private final Optional<ScenarioSet> set;
  private final List<String> outputs;
  private Path lastRun = Path.of("");
  private List<Outcomes> lastOutcomes = List.of();

  /**
   * Looks in these results folders.
   *
   * @param wanted names of outputs. A run that lacks one that the problem has is not used
   */
  public StoredOutcomes(
      StudySpec study,
      ProblemSpec problem,
      Scenarios scenarios,
      List<String> wanted,
      List<Path> roots,
      Notes notes) {
    this.outputs =
        problem.model().outputs().stream()
            .skip(problem.objectives().size())
            .filter(name -> Table.has(wanted, List.of(name)))
            .toList();
    this.problem = problem;
    this.scenarios = scenarios;
    this.set =
        ScenarioSet.of(problem).stream()
            .filter(each -> each.in(problem).equals(scenarios))
            .findFirst();

    List<List<String>> weights =
        Stream.concat(
                Stream.of(List.<String>of()),
                study.algorithms().stream().map(AlgorithmSpec::weightNames))
            .distinct()
            .toList();
    for (Path root : set.isPresent() ? roots : List.<Path>of()) {
      String file = StoredRun.outcomeFile(set.orElseThrow());
      List<Path> runs = ResultsLayout.searchesOf(root, problem.name());
      List<Path> agreeing =
          runs.stream()
              .filter(run -> Files.exists(run.resolve(file)) && agrees(run, weights))
              .toList();
      agreeing.forEach(this::index);
      if (agreeing.isEmpty() && runs.stream().anyMatch(run -> ResultsLayout.seedOf(run) > 0)) {
        notes.assume(
            "the runs in "
                + root
                + " had another model, other constraints or other scenarios, so their outcomes are not used");
      }
    }
  }

  private boolean agrees(Path run, List<List<String>> weights) {
    try {
      RunRecord record = RunRecord.readVerified(run);
      return weights.stream()
          .anyMatch(
              names ->
                  problem.hasOutcomesOf(
                      record.settings(), set.orElseThrow() == ScenarioSet.HOLDOUT, names));
    } catch (RunRecord.Damaged e) {
      return false; // Its designs are simulated again.
    }
  }

  private void index(Path run) {
    List<Design> designs = StoredRun.designsIn(run, problem.model().space().names());
    IntStream.range(0, designs.size())
        .forEach(i -> places.putIfAbsent(designs.get(i), new Place(run, i)));
  }

  @Override
  public Map<Design, Outcomes> find(Set<Design> designs) {
    Map<Design, Outcomes> found = new HashMap<>();
    // In the order of the runs, so that each file is read once.
    designs.stream()
        .filter(places::containsKey)
        .sorted(Comparator.comparing(design -> Objects.requireNonNull(places.get(design)).run()))
        .forEach(design -> found.put(design, stored(Objects.requireNonNull(places.get(design)))));
    found
        .values()
        .removeIf(
            outcomes -> !outcomes.isMissing() && !outcomes.outputNames().containsAll(outputs));
    return found;
  }

  private Outcomes stored(Place place) {
    if (!place.run().equals(lastRun)) {
      lastOutcomes =
          StoredRun.withFailuresMarked(
              StoredRun.read(
                  place.run().resolve(StoredRun.outcomeFile(set.orElseThrow())),
                  scenarios.probabilities(),
                  false),
              problem);
      lastRun = place.run();
    }
    return lastOutcomes.get(place.position());
  }

  /** The designs that it has outcomes for, in the order of their runs. */
  public List<Design> designs() {
    return List.copyOf(places.keySet());
  }

  /** The settings for the model's code in which the runs in a folder differ from the problem. */
  public static List<String> codeChangedIn(Path root, ProblemSpec problem) {
    for (Path run : ResultsLayout.runsOf(root, problem.name())) {
      try {
        return problem.codeChangedSince(RunRecord.read(run).settings());
      } catch (RunRecord.Damaged e) {
        // Every run of a folder has the same code.
      }
    }
    return List.of();
  }
}
