package org.robustmo.experiments.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.robustmo.internal.text.Excerpt;
import org.robustmo.internal.text.Notes;

/** Finds the designs that lack scenarios which others have, as when a file was cut short. */
final class ScenarioCoverage {
  private static final int MOST_NAMED = 5;

  /** Each design's scenarios, by their numbers in rising order. Equal lists are held once. */
  private final List<int[]> scenarios = new ArrayList<>();

  private final List<RowKeys.Key> designs = new ArrayList<>();

  void add(RowKeys.Key design, int[] ofDesign) {
    designs.add(design);
    int[] last = scenarios.isEmpty() ? ofDesign : scenarios.get(scenarios.size() - 1);
    scenarios.add(Arrays.equals(last, ofDesign) ? last : ofDesign);
  }

  /** Designs that have no scenario in common were meant to, and are only noted. */
  void tell(List<String> names, Notes notes) {
    int total = scenarios.stream().mapToInt(own -> own[own.length - 1] + 1).max().orElse(0);
    int[] lacking =
        IntStream.range(0, scenarios.size()).filter(i -> scenarios.get(i).length < total).toArray();
    if (lacking.length == 0) {
      return;
    }
    if (scenarios.stream().mapToLong(own -> own.length).sum() == total) {
      notes.assume("each design is judged in scenarios of its own");
      return;
    }

    String examples =
        Arrays.stream(lacking)
            .limit(MOST_NAMED)
            .mapToObj(i -> describe(designs.get(i), scenarios.get(i), names, total))
            .collect(Collectors.joining("; "));
    int further = lacking.length - MOST_NAMED;
    notes.warn(
        examples
            + (further > 0 ? "; and " + further + " more designs" : "")
            + ". A design is judged only in the scenarios that it has, which may flatter it. Add the missing rows");
  }

  private static String describe(RowKeys.Key design, int[] own, List<String> names, int total) {
    int first =
        IntStream.range(0, own.length).filter(n -> own[n] != n).findFirst().orElse(own.length);
    String set =
        design.set().equals(Designs.ONLY_SET) ? "" : " of '" + Excerpt.of(design.set()) + "'";
    String lacks = names.isEmpty() ? "" : ", and lacks '" + Excerpt.of(names.get(first)) + "'";
    return "the design '%s'%s has %s of the %s scenarios%s"
        .formatted(Excerpt.of(design.name()), set, own.length, total, lacks);
  }
}
