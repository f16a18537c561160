package org.robustmo.experiments.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.outcome.Outcomes;

/**
 * The designs of a table, in the order in which they first appear.
 *
 * @param shareScenarios whether all have the same scenarios, which are then in the same order
 */
public record Designs(List<Entry> entries, boolean shareScenarios) {
  /** The name of the only set in a table that has no {@code set} column. */
  public static final String ONLY_SET = "all";

  private static final int MAX_DESIGNS = 2_000_000;

  /** The name of the design at this position, from 0, of a set that does not name its own. */
  public static String name(int position) {
    return "d" + (position + 1);
  }

  /** Refuses a table with more designs than can be held and compared. */
  public static void requireWithinLimit(int designs) {
    if (designs > MAX_DESIGNS) {
      throw new InvalidInputException(
          String.format(Locale.ROOT, "the table is beyond the limit of %,d designs", MAX_DESIGNS));
    }
  }

  /** One design. Its variables are empty if the table held only outcomes. */
  public record Entry(String set, String name, List<String> variables, Outcomes outcomes) {}

  /** Every design's outcomes. */
  public List<Outcomes> pooled() {
    return entries.stream().map(Entry::outcomes).toList();
  }

  /** The outcomes of each set's designs. */
  public Map<String, List<Outcomes>> bySet() {
    return entries.stream()
        .collect(
            Collectors.groupingBy(
                Entry::set,
                LinkedHashMap::new,
                Collectors.mapping(Entry::outcomes, Collectors.toList())));
  }

  /** Refuses designs that cannot be compared scenario by scenario, for the sake of this thing. */
  public void requireSharedScenarios(Object purpose) {
    Check.that(
        shareScenarios,
        "%s needs all the designs to have the same scenarios. A model of observations draws each design's outcomes on their own",
        purpose);
  }
}
