package org.robustmo.experiments.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.design.Design;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Choices;
import org.robustmo.internal.text.Excerpt;
import org.robustmo.outcome.Outcomes;

/**
 * The designs of a table, in the order in which they first appear.
 *
 * @param shareScenarios whether all have the same scenarios, which are then in the same order
 * @param labels for each output that is a column of text, the labels whose positions it holds
 */
public record Designs(
    List<Entry> entries, boolean shareScenarios, Map<String, List<String>> labels) {
  /** Designs whose outputs are all numbers. */
  public Designs(List<Entry> entries, boolean shareScenarios) {
    this(entries, shareScenarios, Map.of());
  }

  /** The name of the only set in a table that has no {@code set} column. */
  public static final String ONLY_SET = "all";

  private static final int MOST_OFFERED = 10_000;
  private static final int MAX_DESIGNS = 2_000_000;

  /** The name of the design at this position, from 0, of a set that does not name its own. */
  public static String name(int position) {
    return "d" + (position + 1);
  }

  /** Refuses a table with more designs than can be held and compared. */
  public static void requireWithinLimit(int designs) {
    Check.that(designs <= MAX_DESIGNS, "the table is beyond the limit of %,d designs", MAX_DESIGNS);
  }

  /** One design. */
  public record Entry(String set, String name, Design design, Outcomes outcomes) {
    /** One of a table that holds only outcomes, so that its design has no values. */
    public Entry(String set, String name, Outcomes outcomes) {
      this(set, name, new Design(List.of()), outcomes);
    }

    /** How people name it. */
    public String title() {
      return Designs.title(set, name);
    }
  }

  /** A design's name, with its set unless that is the only one. */
  public static String title(String set, String name) {
    return set.equals(ONLY_SET) ? name : name + " of " + set;
  }

  /**
   * The position of the design that the user has named, by its title or by a name that only it has.
   */
  public static <T> int find(
      List<T> designs, Function<T, String> name, Function<T, String> title, String wanted) {
    for (Function<T, String> key : List.of(title, name)) {
      int[] found =
          IntStream.range(0, designs.size())
              .filter(i -> key.apply(designs.get(i)).equals(wanted.strip()))
              .toArray();
      if (found.length > 1) {
        String example = Excerpt.of(title.apply(designs.get(found[0])));
        throw new InvalidInputException(
            "%s sets have a design called '%s'. Name its set too, as in '%s'"
                .formatted(found.length, Excerpt.of(wanted), example));
      }
      if (found.length == 1) {
        return found[0];
      }
    }
    throw Choices.unknown(
        "design", wanted, designs.stream().limit(MOST_OFFERED).map(title).toList());
  }

  /** The position of the design that the user has named. */
  public int find(String wanted) {
    return find(entries, Entry::name, Entry::title, wanted);
  }

  /** Every design's outcomes. */
  public List<Outcomes> pooled() {
    return entries.stream().map(Entry::outcomes).toList();
  }

  /** The outcomes of each set's designs. */
  public Map<String, List<Outcomes>> bySet() {
    Map<String, List<Outcomes>> sets = new LinkedHashMap<>();
    for (Entry entry : entries) {
      sets.computeIfAbsent(entry.set(), unused -> new ArrayList<>()).add(entry.outcomes());
    }
    return sets;
  }

  /** Refuses designs that cannot be compared scenario by scenario, for the sake of this thing. */
  public void requireSharedScenarios(Object purpose) {
    Check.that(
        shareScenarios,
        "%s needs all the designs to have the same scenarios. A model of observations draws each design's outcomes on their own",
        purpose);
  }

  /** The outcomes of the design at this position. */
  public Outcomes outcomes(int position) {
    return entries.get(position).outcomes();
  }
}
