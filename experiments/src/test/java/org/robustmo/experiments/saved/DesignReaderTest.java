package org.robustmo.experiments.saved;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.design.Design;
import org.robustmo.experiments.table.TableFile;
import org.robustmo.internal.text.Notes;
import org.robustmo.problem.UncertainProblem;

class DesignReaderTest {
  private static final UncertainProblem<double[]> PROBLEM =
      UncertainProblem.builder("p")
          .variable("x", 0, 1)
          .categorical("metal", "iron", "tin")
          .minimise("f")
          .build((design, scenario) -> new double[] {0});

  private final DesignReader reader = new DesignReader("p", PROBLEM, Notes.NONE);

  @TempDir Path folder;

  private TableFile file(String name, String text) throws IOException {
    return TableFile.of(
        Files.writeString(folder.resolve(name), text.replace("/", "\n") + "\n"), null);
  }

  private static Design design(String... values) {
    return new Design(List.of(values));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.csv|metal,x/tin,0.50/iron,1",
        "a.csv|x;metal;f/0,5;tin;7/1;iron;8",
        "VAR0.csv|0.5,1/1.0,0",
        "a.txt|0.5 1 7/1.0 0 8/#"
      })
  void aFileGivesTheSameDesignsWhereverTheyAreWanted(String name, String text) throws IOException {
    TableFile file = file(name, text);
    List<Design> expected = List.of(design("0.5", "tin"), design("1", "iron"));

    assertThat(reader.open(file).designs().get())
        .extracting(SavedDesign::design)
        .isEqualTo(expected);
    assertThat(reader.initial(file)).isEqualTo(expected);
    assertThat(reader.runs(file, "p", "theirs").bySeed()).containsExactly(entry(1L, expected));
  }

  @Test
  void aDesignThatDoesNotSuitIsRefusedAtItsLineWhereverItIsWanted() throws IOException {
    TableFile file = file("a.csv", "x,metal/0.5,tin/2,tin");

    for (Supplier<?> use :
        List.<Supplier<?>>of(
            () -> reader.open(file).designs().get(),
            () -> reader.initial(file),
            () -> reader.runs(file, "p", "theirs"))) {
      assertThatThrownBy(use::get)
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContainingAll("a.csv, line 3", "'x' must be from 0 to 1");
    }
  }

  @Test
  void runsArePickedByProblemAndAlgorithm() throws IOException {
    TableFile file =
        file(
            "a.csv",
            "problem,algorithm,seed,x,metal/p,theirs,2,0,tin/q,theirs,1,9,gold/p,other,1,1,tin/P,theirs,run 5,1,iron");

    assertThat(reader.runs(file, "p", "theirs").bySeed())
        .containsExactly(
            entry(2L, List.of(design("0", "tin"))), entry(5L, List.of(design("1", "iron"))));
  }

  @Test
  void aSearchStartsFromTheBestOfAResultsFoldersDesigns() throws IOException {
    TableFile file =
        file(
            "a.csv",
            "set,algorithm,seed,design,x,metal,f,feasible/s,A,1,d1,0,tin,1,false/s,A,1,d2,0.5,tin,3,true/s,A,1,d3,1,tin,2,true/t,A,2,d1,1,tin,2,true");

    assertThat(reader.initial(file))
        .containsExactly(design("1", "tin"), design("0.5", "tin"), design("0", "tin"));
  }

  @Test
  void theColumnsOfNamesAndFeasibilityCountAsUsed() throws IOException {
    List<String> said = new ArrayList<>();
    TableFile file = file("a.csv", "design,x,metal,feasible,notes/best,0.5,tin,true,cheap");

    var designs =
        new DesignReader("p", PROBLEM, Notes.of(said::add, said::add)).open(file).designs().get();

    assertThat(designs).extracting(SavedDesign::name).containsExactly("best");
    assertThat(said).containsExactly(file.path() + ": these columns are not used: notes");
  }
}
