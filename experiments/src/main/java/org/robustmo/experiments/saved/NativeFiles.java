package org.robustmo.experiments.saved;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.design.Design;
import org.robustmo.internal.Check;
import org.robustmo.internal.table.TextSource;
import org.robustmo.internal.text.Notes;
import org.robustmo.jmetal.internal.VarFile;
import org.robustmo.problem.DesignSpace;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.problem.internal.DesignTypes;

/** The files in which the frameworks themselves save designs. */
final class NativeFiles {
  private static final Pattern JMETAL_NAME = Pattern.compile("(?:.*[_.-])?(VAR|FUN)(?![a-zA-Z]).*");
  private static final Pattern JMETAL_LINE = Pattern.compile("Variables: .*|[\\d.,eE+\\-\\s]+");

  private NativeFiles() {}

  /**
   * The sets of designs in a result file of MOEA Framework or Borg, or in a jMetal VAR file;
   * nothing if it is neither.
   */
  static Optional<List<List<Design>>> read(
      Path path, TextSource text, UncertainProblem<?> problem, Notes notes) {
    Optional<List<List<List<String>>>> found =
        MoeaResultFile.recognises(text)
            ? Optional.of(new MoeaResultFile(text, problem, notes).read())
            : varFile(path, text, problem.space()).map(List::of);
    return found.map(sets -> designs(text.name(), sets, problem.space()));
  }

  private static Optional<List<List<String>>> varFile(
      Path path, TextSource text, DesignSpace<?> space) {
    try (BufferedReader reader = text.open()) {
      String first = Objects.requireNonNullElse(reader.readLine(), "");
      var name = JMETAL_NAME.matcher(String.valueOf(path.getFileName()));
      if (!name.matches() || !JMETAL_LINE.matcher(first).matches()) {
        return Optional.empty();
      }
      Check.that(
          name.group(1).equals("VAR"),
          "%s holds jMetal's objectives. The designs are in the VAR file beside it",
          text.name());
      String rest = reader.lines().collect(Collectors.joining("\n"));
      return Optional.of(VarFile.parse(first + "\n" + rest, space.names().size()));
    } catch (IOException e) {
      throw text.unreadable(e);
    }
  }

  private static List<List<Design>> designs(
      String file, List<List<List<String>>> sets, DesignSpace<?> space) {
    Check.that(sets.stream().anyMatch(set -> !set.isEmpty()), "%s holds no designs", file);
    List<List<Design>> all = new ArrayList<>();
    for (List<List<String>> set : sets) {
      String place = file + (sets.size() == 1 ? "" : ", entry " + (all.size() + 1));
      List<Design> designs = new ArrayList<>();
      for (List<String> values : set) {
        try {
          designs.add(Design.of(DesignTypes.fromFramework(values, space), space));
        } catch (InvalidInputException e) {
          throw new InvalidInputException(
              place + ", design " + (designs.size() + 1) + ": " + e.getMessage(), e);
        }
      }
      all.add(designs);
    }
    return all;
  }
}
