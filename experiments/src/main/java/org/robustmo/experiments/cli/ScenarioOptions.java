package org.robustmo.experiments.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.robustmo.experiments.layout.ResultsLayout;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.experiments.spec.ScenarioNumbers;
import org.robustmo.experiments.spec.ScenarioReader;
import org.robustmo.experiments.store.ScenarioSet;
import org.robustmo.experiments.table.TableFile;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Notes;
import org.robustmo.scenario.Scenarios;
import org.robustmo.scenario.internal.ScenarioFile;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose a study's problem, and the scenarios in which to simulate designs. */
final class ScenarioOptions {
  /** Scenarios, and in a few words where they come from. */
  record Chosen(Scenarios scenarios, String origin) {
    @Override
    public String toString() {
      return scenarios.size() + ", " + origin;
    }
  }

  @Mixin ProblemOption which = new ProblemOption();

  @Option(
      names = "--scenarios",
      paramLabel = "search|holdout|FILE",
      description =
          "Simulate in the study's scenarios, or in those of a file. Default: search, but holdout for a results folder whose seeds drew their own.")
  private @Nullable String scenarios;

  @Option(
      names = "--scenario-layout",
      paramLabel = "rows|columns",
      description = "Whether each scenario of that file is a row or a column. Default: rows.")
  private @Nullable String layout;

  @Option(
      names = "--scenario-offset",
      paramLabel = "N",
      description = "Add this to the numbers by which a simulator knows that file's scenarios.")
  private @Nullable Integer offset;

  @Mixin DecimalMarkOption numbers = new DecimalMarkOption();

  boolean statesScenarios() {
    return scenarios != null || layout != null || offset != null;
  }

  /** Whether the scenarios are the study's own, rather than a file's. */
  boolean areInStudy() {
    return scenarios == null
        || List.of("search", "holdout").contains(scenarios.toLowerCase(Locale.ROOT));
  }

  /**
   * The scenarios in which to judge these designs. Where each seed searched in scenarios of its
   * own, those that a results folder's designs share are the holdout. A file must also hold the
   * other weights with these names.
   */
  Chosen scenarios(ProblemSpec problem, Path designs, List<String> weightNames, Notes notes) {
    if (scenarios == null || areInStudy()) {
      Check.that(layout == null, "--scenario-layout needs --scenarios FILE");
      Check.that(offset == null, "--scenario-offset needs --scenarios FILE");
      boolean holdout =
          scenarios == null
              ? problem.drawsForEachSeed() && ResultsLayout.around(designs).isPresent()
              : scenarios.equalsIgnoreCase("holdout");
      Check.that(
          !holdout || problem.holdout().isPresent(),
          "'%s' has no 'holdout' in the study",
          problem.name());
      ScenarioSet set = holdout ? ScenarioSet.HOLDOUT : ScenarioSet.SEARCH;
      return new Chosen(set.in(problem), "the study's " + set + " set");
    }
    TableFile file = numbers.table(Path.of(scenarios));
    Check.that(
        scenarios.equals("-") || Files.exists(file.path()),
        "--scenarios takes search, holdout or a file, and there is no file '%s'",
        scenarios);
    boolean asColumns = layout != null && ScenarioReader.isColumns(layout);
    var format = new ScenarioFile(asColumns, Optional.empty(), weightNames);
    Scenarios own =
        file.read(notes, (text, to) -> format.read(text, problem.model().uncertainty(), true, to));
    boolean isDefault = offset == null && problem.source().isToldScenarioNumbers();
    int added =
        isDefault
            ? ScenarioNumbers.offsetFrom(problem.model().scenarios(), own)
            : Objects.requireNonNullElse(offset, 0);
    if (isDefault && added > 0) {
      notes.assume(
          "the simulator knows the scenarios of %s by their numbers plus %s, so that none has a search scenario's. --scenario-offset 0 keeps the file's numbers"
              .formatted(scenarios, added));
    }
    return new Chosen(ScenarioNumbers.offset(own, added), "from " + scenarios);
  }
}
