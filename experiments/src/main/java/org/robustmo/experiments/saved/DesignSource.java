package org.robustmo.experiments.saved;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.layout.ResultsLayout;
import org.robustmo.experiments.store.StoredRun;
import org.robustmo.experiments.study.StudyProblem;
import org.robustmo.experiments.table.Designs;
import org.robustmo.experiments.table.OutcomeColumns;
import org.robustmo.experiments.table.TableFile;
import org.robustmo.internal.Check;
import org.robustmo.internal.table.Table;
import org.robustmo.internal.table.TextSource;
import org.robustmo.internal.text.Excerpt;
import org.robustmo.internal.text.Notes;
import org.robustmo.outcome.Objective;
import org.robustmo.problem.DesignSpace;

/** Works out what a file or folder holds for one problem, and reads it. */
public final class DesignSource {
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

  private final StudyProblem problem;
  private final DesignSpace<?> space;
  private final List<String> objectives;
  private final Function<Path, TableFile> tables;
  private final Notes notes;

  /** The notes are told of whatever is skipped or guessed. */
  public DesignSource(StudyProblem problem, Function<Path, TableFile> tables, Notes notes) {
    this.tables = tables;
    this.problem = problem;
    this.space = problem.problem().space();
    this.objectives = problem.objectives().stream().map(Objective::name).toList();
    this.notes = notes;
  }

  /** Opens a table, a results folder, an MOEA Framework result file, or jMetal's VAR files. */
  public Content open(Path path) {
    Content content;
    if (Files.isDirectory(path)) {
      Optional<Path> own = ResultsLayout.designsIn(path, problem.name());
      content =
          own.isPresent()
              ? file(TableFile.of(own.get(), null), Notes.NONE)
              : Content.of(varFilesIn(path));
    } else {
      content = file(tables.apply(path), notes);
    }
    return new Content(() -> withVerdicts(path, content.designs().get()), content.outcomes());
  }

  /**
   * What a results folder records of feasibility holds unless the study has relaxed a constraint.
   */
  private List<SavedDesign> withVerdicts(Path path, List<SavedDesign> designs) {
    Path run = path.endsWith("designs.csv") ? path.resolveSibling("") : path;
    BitSet recorded = ResultsLayout.isRun(run) ? StoredRun.infeasibleIn(run) : new BitSet();
    boolean applies =
        ResultsLayout.around(path)
            .flatMap(root -> ResultsLayout.savedProblem(root, problem.name()))
            .map(problem::isAsStrictAs)
            .orElse(true);
    IntStream.range(0, designs.size())
        .filter(i -> designs.get(i).knownInfeasible())
        .forEach(recorded::set);
    if (!applies && !recorded.isEmpty()) {
      notes.assume(
          path
              + " records designs as infeasible under other constraints than the study's, so they are judged afresh");
    }
    return IntStream.range(0, designs.size())
        .mapToObj(i -> designs.get(i).withKnownInfeasible(applies && recorded.get(i)))
        .toList();
  }

  private Content file(TableFile file, Notes to) {
    return file.read(to, (text, sheetNotes) -> text(file.path(), text, sheetNotes));
  }

  private Content text(Path path, TextSource text, Notes to) {
    Optional<List<List<List<String>>>> sets = NativeFiles.read(path, text, problem.problem(), to);
    if (sets.isPresent()) {
      return Content.of(searched(text.name(), sets.get()));
    }
    Table table =
        Table.of(
                text,
                header -> hasVariables(header) || hasOutcomes(header),
                space.names().size(),
                to)
            .withNumericHeader(Optional.empty())
            .withValues(Stream.concat(space.names().stream(), objectives.stream()).toList());
    List<String> header = table.header();
    if (table.hasNames() && !hasVariables(header) && !hasOutcomes(header)) {
      throw new InvalidInputException(
          text.name()
              + " needs a header with the variables ("
              + Excerpt.of(space.names())
              + "), or with 'design' and the objectives ("
              + Excerpt.of(objectives)
              + "). Of the variables it lacks "
              + Excerpt.of(
                  space.names().stream().filter(name -> !Table.has(header, List.of(name))).toList())
              + ". It has: "
              + Excerpt.of(header.stream().filter(name -> !name.isEmpty()).toList()));
    }
    boolean outcomes =
        hasOutcomes(header) && (!hasVariables(header) || table.find("scenario") >= 0);
    return new Content(
        () -> {
          Check.that(!outcomes, "%s holds outcomes, not designs", text.name());
          return DesignTable.read(table, problem.problem());
        },
        outcomes ? Optional.of(table) : Optional.empty());
  }

  private boolean hasVariables(List<String> header) {
    return Table.has(header, space.names());
  }

  private boolean hasOutcomes(List<String> header) {
    boolean lacksVariables =
        space.names().stream().noneMatch(name -> Table.has(header, List.of(name)));
    return (OutcomeColumns.namesDesigns(header) || lacksVariables) && Table.has(header, objectives);
  }

  /** Each file is a set. */
  private List<SavedDesign> varFilesIn(Path folder) {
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
                file(tables.apply(path), notes).designs().get().stream()
                    .map(design -> design.from(folder.relativize(path).toString())))
        .toList();
  }

  /** The designs of a framework's file, which may have several sets. */
  private List<SavedDesign> searched(String file, List<List<List<String>>> sets) {
    List<SavedDesign> designs = new ArrayList<>();
    for (int s = 0; s < sets.size(); s++) {
      String set = sets.size() == 1 ? Designs.ONLY_SET : "entry " + (s + 1);
      List<List<String>> own =
          NativeFiles.checked(sets.size() == 1 ? file : file + ", " + set, sets.get(s), space);
      for (int d = 0; d < own.size(); d++) {
        designs.add(new SavedDesign(set, Designs.name(d), own.get(d), false));
      }
    }
    Check.that(!designs.isEmpty(), "%s holds no designs", file);
    if (sets.size() > 1) {
      notes.assume(file + ": each of its " + sets.size() + " entries is a set");
    }
    return designs;
  }
}
