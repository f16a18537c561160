package org.robustmo.experiments.saved;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.study.SavedDesigns;
import org.robustmo.experiments.study.StudyProblem;
import org.robustmo.experiments.table.Designs;
import org.robustmo.experiments.table.Folders;
import org.robustmo.experiments.table.PointTable;
import org.robustmo.experiments.table.SetColumns;
import org.robustmo.experiments.table.TableFile;
import org.robustmo.internal.Check;
import org.robustmo.internal.table.Row;
import org.robustmo.internal.table.Table;
import org.robustmo.internal.text.Excerpt;
import org.robustmo.internal.text.Notes;
import org.robustmo.internal.text.Numbers;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.problem.internal.DesignTypes;

/** Reads the final sets of runs that were made elsewhere, for one problem. */
final class RunSets {
  private static final Pattern LAST_NUMBER = Pattern.compile("(\\d{1,18})\\D*$");
  private static final List<String> SEED_COLUMNS = List.of("seed", "run", "set");

  private final StudyProblem problem;
  private final UncertainProblem<?> model;
  private final String label;

  RunSets(StudyProblem problem, String label) {
    this.problem = problem;
    this.model = problem.model();
    this.label = label;
  }

  SavedDesigns.Runs read(TableFile source, Notes notes) {
    return Files.isDirectory(source.path()) ? folder(source, notes) : file(source, notes);
  }

  /** Each file is one run, and has its seed at the end of its name. */
  private SavedDesigns.Runs folder(TableFile source, Notes notes) {
    List<Path> files = numberedFiles(source.path());
    NavigableMap<Long, List<List<String>>> sets = new TreeMap<>();
    for (Path file : files) {
      long seed = numberIn(stem(file)).orElseThrow();
      // A file with several sets is a run's history, whose last is its answer.
      NavigableMap<Long, List<List<String>>> own =
          file(TableFile.of(file, source.decimalMark()), notes).bySeed();
      if (own.size() > 1) {
        notes.assume(source.path() + ": the last set in each file is that run's answer");
      }
      Check.that(
          sets.put(seed, own.lastEntry().getValue()) == null,
          "%s has two files for seed %d. Keep one file for each run",
          source.path(),
          seed);
    }
    return new SavedDesigns.Runs(sets, files, Set.of());
  }

  private static List<Path> numberedFiles(Path folder) {
    List<Path> numbered =
        Folders.entries(folder).stream()
            .filter(
                file ->
                    Files.isRegularFile(file)
                        && !stem(file).startsWith(".")
                        && numberIn(stem(file)).isPresent())
            .toList();
    List<Path> ofJMetal =
        numbered.stream().filter(file -> stem(file).matches("VAR\\.?\\d+")).toList();
    Check.that(
        !numbered.isEmpty(),
        "%s has no files of runs, such as VAR0.csv or seed-1.csv, and no folder with the problem's name",
        folder);
    return ofJMetal.isEmpty() ? numbered : ofJMetal;
  }

  private static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.\\p{Alpha}\\w*$", "");
  }

  private static Optional<Long> numberIn(String text) {
    return LAST_NUMBER
        .matcher(text)
        .results()
        .findFirst()
        .map(match -> Long.valueOf(match.group(1)));
  }

  private SavedDesigns.Runs file(TableFile file, Notes notes) {
    return file.read(
        notes,
        (text, to) ->
            NativeFiles.read(file.path(), text, model, to)
                .map(sets -> entries(text.name(), sets))
                .orElseGet(() -> table(PointTable.open(text, model.space().names(), to))));
  }

  private SavedDesigns.Runs entries(String file, List<List<List<String>>> entries) {
    NavigableMap<Long, List<List<String>>> sets = new TreeMap<>();
    for (List<List<String>> entry : entries) {
      Check.that(!entry.isEmpty(), "%s has a set without designs", file);
      sets.put(
          sets.size() + 1L,
          NativeFiles.checked(
              entries.size() == 1 ? file : file + ", entry " + (sets.size() + 1),
              entry,
              model.space()));
    }
    Check.that(!sets.isEmpty(), "%s holds no designs", file);
    return new SavedDesigns.Runs(sets, List.of(), Set.of());
  }

  private SavedDesigns.Runs table(Table table) {
    List<String> names = model.space().names();
    int[] variables =
        table.hasNames()
            ? names.stream().mapToInt(table::require).toArray()
            : PointTable.columns(table, names, "variables");
    ToIntFunction<String> column = name -> Table.has(names, List.of(name)) ? -1 : table.find(name);
    int seeds =
        SEED_COLUMNS.stream().mapToInt(column).filter(found -> found >= 0).findFirst().orElse(-1);
    int problems = column.applyAsInt("problem");
    int algorithms = column.applyAsInt("algorithm");
    List<String> results =
        Stream.of(List.of("set", "design", "feasible"), model.outputs())
            .flatMap(List::stream)
            .toList();
    table.noteUnused(
        IntStream.concat(Arrays.stream(variables), IntStream.of(seeds, problems, algorithms)),
        unused -> unused.resemblesNumbers() && !Table.has(results, List.of(unused.name())),
        "");

    // The other rows may be for problems with other variables, so they are never parsed.
    Set<String> problemNames = valuesIn(table, problems, row -> true);
    Predicate<Row> ofProblem =
        problems < 0
            ? row -> true
            : rowsWith(
                table, problems, problemNames, "problem", problem.name(), problem.baseName());
    Set<String> labels = valuesIn(table, algorithms, ofProblem);
    Predicate<Row> wanted =
        labels.size() > 1
            ? ofProblem.and(rowsWith(table, algorithms, labels, "algorithm", label))
            : ofProblem;
    NavigableMap<Long, List<List<String>>> sets = new TreeMap<>();
    Map<Long, String> spellings = new HashMap<>();
    boolean byBlocks = seeds < 0 && SetColumns.areBlocks(table);
    table.forEachRow(
        row -> {
          if (wanted.test(row)) {
            List<List<String>> set =
                sets.computeIfAbsent(
                    seeds < 0
                        ? (byBlocks ? row.block() + 1 : 1)
                        : seedOf(row.text(seeds), spellings),
                    unused -> new ArrayList<>());
            set.add(
                DesignTypes.canonical(
                    PointTable.design(row, variables, model.space()), model.space()));
            Designs.requireWithinLimit(set.size());
          }
        });
    Check.that(!sets.isEmpty(), "%s holds no designs", table.name());
    return new SavedDesigns.Runs(sets, List.of(), problemNames);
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
      Table table, int column, Set<String> values, String kind, String... names) {
    String name =
        Arrays.stream(names)
            .filter(values::contains)
            .findFirst()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        table.name()
                            + " has no rows for the "
                            + kind
                            + " '"
                            + names[names.length - 1]
                            + "', only for: "
                            + Excerpt.of(values)));
    return row -> row.text(column).equalsIgnoreCase(name);
  }

  /** A whole number, or a name such as "run 3" that ends in one. */
  private static long seedOf(String text, Map<Long, String> spellings) {
    double number = Numbers.parseOrNaN(text.replace(',', '.'));
    if (!Double.isNaN(number)) {
      Check.that(
          number == (long) number, "a seed must be a whole number, but is '%s'", Excerpt.of(text));
      return text.matches("\\d{1,18}") ? Long.parseLong(text) : (long) number;
    }
    long seed =
        numberIn(text)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "a seed must be a whole number, but is '" + Excerpt.of(text) + "'"));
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
