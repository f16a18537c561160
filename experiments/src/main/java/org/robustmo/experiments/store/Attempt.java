package org.robustmo.experiments.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.robustmo.experiments.layout.AtomicFiles;
import org.robustmo.experiments.layout.Format;
import org.robustmo.experiments.layout.ResultsLayout;
import org.robustmo.experiments.yaml.Yaml;

/**
 * What fixes the course of one {@code optimise}. The same attempt replays from the journal. Another
 * budget or question starts a new one, which learns from all the simulations before it.
 *
 * @param question a digest of the problem, its requirements and the robustness
 * @param options the budget, the seed and the time, as they were given
 * @param number how many attempts came before it
 * @param segments those of the journal that it learns from
 * @param designs those that a search without a model starts from
 * @param earlier the calls that the folder had paid for before it
 * @param calls those that its search and its tests may make
 * @param lost the most calls that kills can have left uncounted, in all attempts
 */
public record Attempt(
    String question,
    String options,
    int number,
    List<String> segments,
    List<List<String>> designs,
    long earlier,
    long calls,
    int lag,
    long lost) {
  /** The latest one of a results folder. */
  public static Optional<Attempt> readIn(Path root) {
    return Optional.of(root.resolve(ResultsLayout.ATTEMPT))
        .filter(Files::isRegularFile)
        .map(Yaml::read)
        .filter(keys -> Format.of(keys).isPresent())
        .map(
            keys ->
                new Attempt(
                    keys.get("question").text(),
                    keys.get("options").text(),
                    (int) keys.get("number").whole(0, Integer.MAX_VALUE),
                    keys.get("segments").items().stream().map(Yaml::verbatim).toList(),
                    keys.get("designs").items().stream()
                        .map(each -> each.items().stream().map(Yaml::verbatim).toList())
                        .toList(),
                    keys.get("earlier").whole(0, Long.MAX_VALUE),
                    keys.get("calls").whole(0, Long.MAX_VALUE),
                    keys.get("lag").count(),
                    keys.get("lost").whole(0, Long.MAX_VALUE)));
  }

  /** The same, with these calls for its search and tests, and these lost. */
  public Attempt with(long otherCalls, long otherLost) {
    return new Attempt(
        question, options, number, segments, designs, earlier, otherCalls, lag, otherLost);
  }

  /** Makes it the folder's latest. */
  public void writeIn(Path root) throws IOException {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put(Format.KEY, Format.VERSION);
    keys.put("question", question);
    keys.put("options", options);
    keys.put("number", number);
    keys.put("segments", segments);
    keys.put("designs", designs);
    keys.put("earlier", earlier);
    keys.put("calls", calls);
    keys.put("lag", lag);
    keys.put("lost", lost);
    AtomicFiles.write(root.resolve(ResultsLayout.ATTEMPT), Yaml.write(keys));
  }
}
