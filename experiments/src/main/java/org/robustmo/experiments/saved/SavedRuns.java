package org.robustmo.experiments.saved;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.robustmo.experiments.design.Design;
import org.robustmo.experiments.table.Folders;
import org.robustmo.experiments.table.SetColumns;
import org.robustmo.internal.Check;
import org.robustmo.internal.table.Row;
import org.robustmo.internal.table.Table;
import org.robustmo.internal.text.Excerpt;
import org.robustmo.internal.text.Notes;
import org.robustmo.internal.text.Numbers;

/**
 * The final sets of runs that were made elsewhere.
 *
 * @param bySeed the designs, by the seeds as their source numbers them
 * @param files those that were read, if the source is a folder
 * @param problems the names in the source's column of problems; none if it has no such column
 */
public record SavedRuns(
    NavigableMap<Long, List<Design>> bySeed, List<Path> files, Set<String> problems) {
  private static final Pattern LAST_NUMBER = Pattern.compile("(\\d{1,18})\\D*$");

  /** Those of a folder in which each file is one run, and has its seed at the end of its name. */
  static SavedRuns inFolder(Path folder, Function<Path, SavedRuns> reader, Notes notes) {
    List<Path> numbered =
        Folders.entries(folder).stream()
            .filter(Files::isRegularFile)
            .filter(file -> !stem(file).startsWith(".") && numberIn(stem(file)).isPresent())
            .toList();
    Check.that(
        !numbered.isEmpty(),
        "%s has no files of runs, such as VAR0.csv or seed-1.csv, and no folder with the problem's name",
        folder);
    List<Path> ofJMetal =
        numbered.stream().filter(file -> stem(file).matches("VAR\\.?\\d+")).toList();
    List<Path> files = ofJMetal.isEmpty() ? numbered : ofJMetal;
    NavigableMap<Long, List<Design>> sets = new TreeMap<>();
    for (Path file : files) {
      long seed = numberIn(stem(file)).orElseThrow();
      NavigableMap<Long, List<Design>> history = reader.apply(file).bySeed();
      if (history.size() > 1) {
        notes.assume(folder + ": the last set in each file is that run's answer");
      }
      Check.that(
          sets.put(seed, history.lastEntry().getValue()) == null,
          "%s has two files for seed %d. Keep one file for each run",
          folder,
          seed);
    }
    return new SavedRuns(sets, files, Set.of());
  }

  private static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.\\p{Alpha}\\w*$", "");
  }

  private static Optional<Long> numberIn(String text) {
    Matcher number = LAST_NUMBER.matcher(text);
    return number.find() ? Optional.of(Long.valueOf(number.group(1))) : Optional.empty();
  }

  /** Those of a framework's file, in which each set is a run. */
  static SavedRuns inOrder(String file, List<List<Design>> sets) {
    Check.that(sets.stream().noneMatch(List::isEmpty), "%s has a set without designs", file);
    NavigableMap<Long, List<Design>> bySeed = new TreeMap<>();
    sets.forEach(set -> bySeed.put(bySeed.size() + 1L, set));
    return new SavedRuns(bySeed, List.of(), Set.of());
  }

  /**
   * Those of a table, which may also have the runs of other problems and algorithms.
   *
   * @param problemNames the names that the problem may have there, the preferred one first
   */
  static SavedRuns inTable(DesignTable designs, List<String> problemNames, String label) {
    Table table = designs.table();
    if (table.hasNames()) {
      designs.problem().space().names().forEach(table::require);
    }
    IntStream numbering = Stream.of("seed", "run", "set").mapToInt(designs::column);
    int seeds = numbering.filter(found -> found >= 0).findFirst().orElse(-1);
    int problems = designs.column("problem");
    int algorithms = designs.column("algorithm");
    Set<String> named = valuesIn(table, problems, row -> true);
    Predicate<Row> ofProblem =
        problems < 0 ? row -> true : rowsWith(table, problems, named, "problem", problemNames);
    Set<String> labels = valuesIn(table, algorithms, ofProblem);
    NavigableMap<Long, List<Design>> sets = new TreeMap<>();
    Map<Long, String> spellings = new HashMap<>();
    boolean byBlocks = seeds < 0 && SetColumns.areBlocks(table);
    designs.forEach(
        labels.size() > 1
            ? ofProblem.and(rowsWith(table, algorithms, labels, "algorithm", List.of(label)))
            : ofProblem,
        IntStream.of(seeds, problems, algorithms),
        (row, design) -> {
          long seed =
              seeds >= 0 ? seedOf(row.text(seeds), spellings) : byBlocks ? row.block() + 1 : 1;
          sets.computeIfAbsent(seed, unused -> new ArrayList<>()).add(design);
        });
    Check.that(!sets.isEmpty(), "%s holds no designs", table.name());
    return new SavedRuns(sets, List.of(), named);
  }

  private static Set<String> valuesIn(Table table, int column, Predicate<Row> among) {
    Set<String> values = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    if (column >= 0) {
      table.preview(
          row -> {
            if (among.test(row)) {
              values.add(row.text(column));
            }
          });
    }
    return values;
  }

  /** The rows that have the first of these names that is among the column's values. */
  private static Predicate<Row> rowsWith(
      Table table, int column, Set<String> values, String kind, List<String> names) {
    Optional<String> name = names.stream().filter(values::contains).findFirst();
    Check.that(
        name.isPresent(),
        "%s has no rows for the %s '%s', only for: %s",
        table.name(),
        kind,
        names.get(names.size() - 1),
        Excerpt.of(values));
    return row -> row.text(column).equalsIgnoreCase(name.orElseThrow());
  }

  /** A whole number, or a name such as "run 3" that ends in one. */
  private static long seedOf(String text, Map<Long, String> spellings) {
    double number = Numbers.parseOrNaN(text.replace(',', '.'));
    Check.that(
        Double.isNaN(number) ? numberIn(text).isPresent() : number == (long) number,
        "a seed must be a whole number, but is '%s'",
        Excerpt.of(text));
    if (!Double.isNaN(number)) {
      return text.matches("\\d{1,18}") ? Long.parseLong(text) : (long) number;
    }
    long seed = numberIn(text).orElseThrow();
    String earlier = spellings.computeIfAbsent(seed, unused -> text);
    Check.that(
        earlier.equals(text),
        "the sets '%s' and '%s' would both be seed %d. Add a 'seed' column",
        Excerpt.of(earlier),
        Excerpt.of(text),
        seed);
    return seed;
  }
}
