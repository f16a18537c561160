package org.robustmo.experiments.saved;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.design.Design;
import org.robustmo.experiments.layout.ResultsLayout;
import org.robustmo.experiments.table.Designs;
import org.robustmo.experiments.table.OutcomeColumns;
import org.robustmo.experiments.table.PointTable;
import org.robustmo.experiments.table.TableFile;
import org.robustmo.internal.Check;
import org.robustmo.internal.table.Table;
import org.robustmo.internal.table.TextSource;
import org.robustmo.internal.text.Excerpt;
import org.robustmo.internal.text.Notes;
import org.robustmo.outcome.Objective;
import org.robustmo.problem.UncertainProblem;

/**
 * Reads one problem's saved designs, wherever they are wanted: to be judged, to start a search, or
 * as imported runs. Each file is one of a framework's {@link NativeFiles}, or else a {@link
 * DesignTable}.
 *
 * @param name the problem's, which picks among those of a results folder or a table
 * @param notes is told of whatever is skipped or guessed
 */
public record DesignReader(String name, UncertainProblem<?> problem, Notes notes) {
  private static final int FOLDERS_SEARCHED = 6;

  /**
   * What a file holds.
   *
   * @param designs reads its designs
   * @param outcomes its table, if that has outcomes rather than designs
   */
  public record Content(Supplier<List<SavedDesign>> designs, Optional<Table> outcomes) {
    private static Content of(List<SavedDesign> designs) {
      return new Content(() -> designs, Optional.empty());
    }
  }

  private <T> T read(
      TableFile file,
      BiFunction<String, List<List<Design>>, T> ofSets,
      BiFunction<TextSource, Notes, T> ofTable) {
    return file.read(
        notes,
        (text, to) ->
            NativeFiles.read(file.path(), text, problem, to)
                .map(sets -> ofSets.apply(text.name(), sets))
                .orElseGet(() -> ofTable.apply(text, to)));
  }

  private DesignTable table(TextSource text, Notes to) {
    return new DesignTable(PointTable.open(text, variables(), to), problem);
  }

  /**
   * The designs to start a search from, the most promising first if the file shows that. Of several
   * sets, the last is taken.
   */
  public List<Design> initial(TableFile file) {
    return read(
        file,
        (unused, sets) -> sets.get(sets.size() - 1),
        (text, to) -> table(text, to).bestFirst());
  }

  /**
   * The runs in a file, or in a folder with one file for each.
   *
   * @param baseName the problem's name without any swept value
   * @param label picks among the algorithms of a table that has several
   */
  public SavedRuns runs(TableFile source, String baseName, String label) {
    return Files.isDirectory(source.path())
        ? SavedRuns.inFolder(
            source.path(),
            file -> runs(TableFile.of(file, source.decimalMark()), baseName, label),
            notes)
        : read(
            source,
            SavedRuns::inOrder,
            (text, to) -> SavedRuns.inTable(table(text, to), List.of(name, baseName), label));
  }

  /**
   * Opens what is to be judged: a table, a results folder, an MOEA Framework result file, or
   * jMetal's VAR files.
   */
  public Content open(TableFile source) {
    if (!Files.isDirectory(source.path())) {
      return read(source, (file, sets) -> Content.of(named(file, sets)), this::designsOrOutcomes);
    }
    return ResultsLayout.designsIn(source.path(), name)
        .map(own -> new DesignReader(name, problem, Notes.NONE).open(TableFile.of(own, null)))
        .map(content -> withTests(content, source.path().resolve(ResultsLayout.TESTED)))
        .orElseGet(() -> Content.of(varFilesIn(source)));
  }

  /** A folder of {@code optimise} has both its chosen designs and their outcomes. */
  private Content withTests(Content designs, Path tests) {
    return Files.isRegularFile(tests)
        ? new Content(
            designs.designs(),
            new DesignReader(name, problem, Notes.NONE).open(TableFile.of(tests, null)).outcomes())
        : designs;
  }

  private Content designsOrOutcomes(TextSource text, Notes to) {
    Table table =
        Table.of(
                text, header -> hasVariables(header) || hasOutcomes(header), variables().size(), to)
            .withNumericHeader(Optional.empty())
            .withValues(Stream.concat(variables().stream(), objectives().stream()).toList());
    List<String> header = table.header();
    Check.that(
        !table.hasNames() || hasVariables(header) || hasOutcomes(header),
        "%s needs a header with the variables (%s), or with 'design' and the objectives (%s). Of the variables it lacks %s. It has: %s",
        text.name(),
        Excerpt.of(variables()),
        Excerpt.of(objectives()),
        Excerpt.of(variables().stream().filter(each -> !Table.has(header, each)).toList()),
        Excerpt.of(header.stream().filter(each -> !each.isEmpty()).toList()));
    boolean outcomes =
        hasOutcomes(header) && (!hasVariables(header) || table.find("scenario") >= 0);
    return new Content(
        () -> {
          Check.that(!outcomes, "%s holds outcomes, not designs", text.name());
          return new DesignTable(PointTable.withValues(table, variables()), problem).named();
        },
        outcomes ? Optional.of(table) : Optional.empty());
  }

  private List<String> variables() {
    return problem.space().names();
  }

  private List<String> objectives() {
    return problem.objectives().stream().map(Objective::name).toList();
  }

  private boolean hasVariables(List<String> header) {
    return Table.has(header, variables());
  }

  private boolean hasOutcomes(List<String> header) {
    boolean lacksVariables = variables().stream().noneMatch(each -> Table.has(header, each));
    return (OutcomeColumns.namesDesigns(header) || lacksVariables)
        && Table.has(header, objectives());
  }

  /** Each file is a set. */
  private List<SavedDesign> varFilesIn(TableFile source) {
    Path folder = source.path();
    List<Path> files;
    try (Stream<Path> all = Files.walk(folder, FOLDERS_SEARCHED)) {
      files =
          all.filter(path -> String.valueOf(path.getFileName()).matches("VAR.*\\.(csv|tsv)"))
              .filter(Files::isRegularFile)
              .sorted(
                  Comparator.comparing((Path path) -> path.toString().replaceAll("\\d", ""))
                      .thenComparingInt(path -> path.toString().length())
                      .thenComparing(Path::toString))
              .toList();
    } catch (IOException | UncheckedIOException e) {
      throw new InvalidInputException(
          "cannot read the folder " + folder + ": " + e.getMessage(), e);
    }
    Check.that(
        !files.isEmpty(),
        "%s is neither a results folder nor a folder with jMetal's VAR files",
        folder);
    return files.stream()
        .flatMap(
            path ->
                open(TableFile.of(path, source.decimalMark())).designs().get().stream()
                    .map(design -> design.from(folder.relativize(path).toString())))
        .toList();
  }

  private List<SavedDesign> named(String file, List<List<Design>> sets) {
    List<SavedDesign> designs = new ArrayList<>();
    for (int s = 0; s < sets.size(); s++) {
      String set = sets.size() == 1 ? Designs.ONLY_SET : "entry " + (s + 1);
      for (int d = 0; d < sets.get(s).size(); d++) {
        designs.add(new SavedDesign(set, Designs.name(d), sets.get(s).get(d), false));
      }
    }
    if (sets.size() > 1) {
      notes.assume(file + ": each of its " + sets.size() + " entries is a set");
    }
    return designs;
  }
}
