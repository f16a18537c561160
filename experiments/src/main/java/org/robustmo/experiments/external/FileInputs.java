package org.robustmo.experiments.external;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.robustmo.experiments.spec.Argument;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Excerpt;
import org.robustmo.internal.text.Notes;

/** Writes a request into a simulation's folder: by templates, or else as JSON. Thread-safe. */
public final class FileInputs {
  /** The file that is written if there are no templates. */
  public static final Path JSON = Path.of("input.json");

  private final Map<Path, Template> templates = new TreeMap<>();
  private final JsonRequests requests;

  /**
   * Reads the templates, and refuses them unless they use every variable and name nothing else than
   * the simulator's inputs.
   *
   * @param sources the templates, by the paths of the files that they become
   */
  public FileInputs(Map<Path, Path> sources, Program program, Signature signature, Notes notes) {
    requests = new JsonRequests(signature, program.scenarioIndex());
    var names = new Placeholders(signature, program.scenarioIndex());
    if (sources.isEmpty()) {
      return;
    }
    sources.forEach(
        (target, source) ->
            templates.put(
                target,
                new Template(program.folder().resolve(source), target, program.command(), names)));
    Set<String> used =
        templates.values().stream().flatMap(Template::used).collect(Collectors.toSet());
    for (String variable : names.variables()) {
      Check.that(
          used.contains(variable),
          "no template uses the variable '%s'. Write {{%s}} where its value belongs",
          variable,
          variable);
    }
    Check.that(
        !program.scenarioIndex() || used.contains(Placeholders.SCENARIO),
        "'scenario-index' is true, but no template has {{scenario}}");
    List<String> unused =
        signature.parameters().stream()
            .map(Argument::name)
            .filter(name -> !used.contains(name))
            .toList();
    if (!unused.isEmpty()) {
      notes.warn(
          "no template uses these uncertain parameters, so they have no effect: "
              + Excerpt.of(unused));
    }
  }

  void write(Path folder, Placeholders.Request request) throws IOException {
    if (templates.isEmpty()) {
      Files.writeString(folder.resolve(JSON), requests.flat(request) + "\n");
    }
    for (Map.Entry<Path, Template> each : templates.entrySet()) {
      if (each.getKey().getParent() != null) {
        Files.createDirectories(folder.resolve(each.getKey().getParent()));
      }
      each.getValue().write(folder.resolve(each.getKey()), request);
    }
  }
}
