package org.robustmo.experiments.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.robustmo.experiments.digest.Digest;
import org.robustmo.experiments.external.ExternalSimulator;
import org.robustmo.experiments.journal.ModelJournal;
import org.robustmo.experiments.layout.FileNames;
import org.robustmo.experiments.yaml.Yaml;
import org.robustmo.internal.concurrent.Lazy;
import org.robustmo.problem.UncertainProblem;

/** What decides a model's answer to a request, and so which journal is its own. */
final class ModelIdentity {
  static final String JOURNAL = "journal";

  /**
   * The scenarios, the constraints' limits and the scale decide which requests are made, but no
   * answer.
   */
  private static final List<String> DECISIVE =
      List.of(
          "model",
          "moea",
          "jmetal",
          "class",
          "command",
          CommandKeys.PYTHON,
          CommandKeys.PROTOCOL,
          CommandKeys.CONSTANTS,
          "variables",
          "noise",
          NoiseKeys.OUTPUT,
          NoiseKeys.BOUNDS,
          PartKeys.TYPED_LABELS,
          "scenario-index");

  private ModelIdentity() {}

  /** The problem's journal, if it is to have one. A stated key is put in {@code keys}. */
  static Optional<ModelJournal> journal(
      Yaml yaml,
      String name,
      UncertainProblem<?> problem,
      ModelReader reader,
      ProblemFiles files,
      Map<String, Object> keys) {
    Optional<Boolean> stated = yaml.find(JOURNAL).map(Yaml::flag);
    stated.ifPresent(wanted -> keys.put(JOURNAL, wanted));
    if (!stated.orElse(reader.simulator().isPresent())) {
      return Optional.empty();
    }
    List<String> outputs = problem.outputs();
    Map<String, Object> definition = new TreeMap<>(Format1.settingsOf(keys));
    definition.keySet().retainAll(DECISIVE);
    definition.put(
        "names", List.of(problem.space().names(), problem.uncertainty().names(), outputs));
    if (problem.uncertainty().labels().stream().anyMatch(labels -> !labels.isEmpty())) {
      definition.put("labels", problem.uncertainty().labels());
    }
    Supplier<String> table =
        () ->
            reader
                .table()
                .map(
                    file ->
                        Digest.of(file.path())
                            + file.sheet()
                            + keys.get(ProblemFiles.DECIMAL_MARK)
                            + (file.wasMisread(problem.space().names(), outputs) ? " reread" : ""))
                .orElse("");
    return Optional.of(
        new ModelJournal(
            new ModelJournal.Model(
                FileNames.of(name),
                new Lazy<>(() -> brief(SettingText.of(definition) + table.get())),
                new Lazy<>(
                    () ->
                        brief(
                            files.code().entrySet().stream()
                                .map(each -> each.getKey() + each.getValue().get())
                                .toList()
                                .toString())),
                outputs.size(),
                reader.sendsScenarioNumbers(),
                reader.simulator().filter(ExternalSimulator::canSlip))));
  }

  private static String brief(String text) {
    return Digest.of(text).replaceFirst(".*-", "");
  }
}
