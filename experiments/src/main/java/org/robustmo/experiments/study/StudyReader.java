package org.robustmo.experiments.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.robustmo.experiments.layout.Format;
import org.robustmo.experiments.yaml.Yaml;
import org.robustmo.indicator.Indicator;
import org.robustmo.internal.text.Choices;
import org.robustmo.risk.Risk;
import org.robustmo.value.Robustness;

/**
 * Reads a study file, and refuses it at the first line that cannot be used. Nothing is simulated.
 */
public final class StudyReader {
  /** The robustness of a study or a table that states none. */
  public static final Robustness DEFAULT_ROBUSTNESS = Robustness.str(Risk.cvar(0.9));

  /** The indicators of a study or a table that states none. */
  public static final List<Indicator> DEFAULT_INDICATORS =
      List.of(Indicator.hypervolume(), Indicator.r2(), Indicator.igdPlus());

  private static final List<String> KEYS =
      Stream.of(
              List.of(
                  "problems",
                  "robustness",
                  "framework",
                  "algorithms",
                  "population",
                  "evaluations",
                  "simulations",
                  "seeds",
                  "indicators",
                  "scored",
                  Snapshots.KEY),
              Presentation.KEYS,
              List.of("format"))
          .flatMap(List::stream)
          .toList();

  private static final int MAX_ITEMS = 1000;

  private StudyReader() {}

  /** Reads the study. */
  public static Study read(Path file, Reading reading) {
    Yaml yaml = Yaml.read(file);
    var unused = Format.of(yaml);
    yaml.allow(KEYS);
    List<Robustness> robustness =
        yaml.find("robustness")
            .map(value -> value.terms(Robustness::parse))
            .orElse(List.of(DEFAULT_ROBUSTNESS));
    Set<String> weights = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    robustness.forEach(each -> weights.addAll(each.weightNames()));
    for (Yaml item : yaml.find("algorithms").map(Yaml::items).orElse(List.of())) {
      weights.addAll(item.at(() -> new SearchKeys(item, robustness.get(0)).weightNames()));
    }
    Path folder = file.toAbsolutePath().resolveSibling("");
    var problemReader =
        new ProblemReader(folder, List.copyOf(weights), reading, yaml.find("format").isPresent());
    List<StudyProblem> problems =
        named(
            yaml.get("problems"),
            Format1.problemsOf(yaml),
            "problem",
            item -> problemReader.read(item, robustness.get(0), MAX_ITEMS),
            StudyProblem::name);
    List<StudyAlgorithm> algorithms =
        yaml.find("algorithms")
            .map(
                list ->
                    named(
                        list,
                        list.items(),
                        "label",
                        item ->
                            List.of(
                                new StudyAlgorithm(
                                    item,
                                    robustness.get(0),
                                    problems,
                                    folder,
                                    List.copyOf(weights),
                                    reading)),
                        StudyAlgorithm::label))
            .orElse(List.of());
    yaml.find("robustness")
        .ifPresent(
            value ->
                problems.forEach(
                    problem ->
                        robustness.forEach(each -> value.at(() -> problem.requireFit(each)))));
    return new Study(
        problems,
        robustness.stream().distinct().toList(),
        frameworkOf(yaml),
        algorithms,
        BudgetKeys.read(yaml).over(StudyBudget.DEFAULT),
        yaml.find("seeds").map(value -> (int) value.whole(1, Study.MAX_SEEDS)).orElse(10),
        yaml
            .find("indicators")
            .map(value -> value.terms(Indicator::parse))
            .orElse(DEFAULT_INDICATORS)
            .stream()
            .distinct()
            .toList(),
        yaml.find("scored").map(value -> value.as(StudyReader::scoresAll)).orElse(false),
        Snapshots.read(yaml, problems),
        Presentation.read(yaml, algorithms));
  }

  /**
   * The framework that a study states, else the one whose own problem it has, else MOEA Framework.
   */
  public static FrameworkName frameworkOf(Yaml study) {
    return study
        .find("framework")
        .map(value -> value.as(FrameworkName::parse))
        .or(
            () ->
                study.find("problems").map(Yaml::items).orElse(List.of()).stream()
                    .filter(Yaml::isMapping)
                    .flatMap(
                        item ->
                            Stream.concat(
                                Stream.of(item),
                                item.find(SweepKeys.KEY).filter(Yaml::isMapping).stream()))
                    .flatMap(
                        item ->
                            Stream.of(FrameworkName.values())
                                .filter(each -> item.find(each.toString()).isPresent()))
                    .findFirst())
        .orElse(FrameworkName.MOEA);
  }

  private static <T> List<T> named(
      Yaml list,
      List<Yaml> entries,
      String kind,
      Function<Yaml, List<T>> reader,
      Function<T, String> name) {
    if (list.items().size() > MAX_ITEMS) {
      throw list.error(
          "the list has " + list.items().size() + " items, but the limit is " + MAX_ITEMS);
    }
    List<T> items = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Yaml item : entries) {
      for (T read : item.at(() -> reader.apply(item))) {
        if (!seen.add(name.apply(read).toLowerCase(Locale.ROOT))) {
          throw item.error("the " + kind + " '" + name.apply(read) + "' appears twice");
        }
        items.add(read);
      }
      if (items.size() > MAX_ITEMS) {
        throw item.error(
            "with its sweeps, the list is beyond the limit of " + MAX_ITEMS + " items");
      }
    }
    if (items.isEmpty()) {
      throw list.error("the list is empty");
    }
    return List.copyOf(items);
  }

  private static boolean scoresAll(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "all" -> true;
      case "final" -> false;
      default -> throw Choices.unknown("value of 'scored'", text, List.of("final", "all"));
    };
  }
}
