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
import org.robustmo.internal.Check;
import org.robustmo.internal.table.TextSource;
import org.robustmo.internal.text.Notes;
import org.robustmo.jmetal.internal.VarFile;
import org.robustmo.problem.DesignSpace;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.problem.internal.DesignTypes;

/** The files in which the frameworks themselves save designs. */
public final class NativeFiles {
  private static final Pattern JMETAL_NAME = Pattern.compile("(?:.*[_.-])?(VAR|FUN)(?![a-zA-Z]).*");
  private static final Pattern JMETAL_LINE = Pattern.compile("Variables: .*|[\\d.,eE+\\-\\s]+");

  private NativeFiles() {}

  /**
   * The sets of designs in a result file of MOEA Framework or Borg, or a jMetal VAR file, each
   * design as one piece of text per variable; nothing if it is neither.
   */
  public static Optional<List<List<List<String>>>> read(
      Path path, TextSource text, UncertainProblem<?> problem, Notes notes) {
    if (MoeaResultFile.recognises(text)) {
      return Optional.of(new MoeaResultFile(text, problem, notes).read());
    }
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
      return Optional.of(
          List.of(VarFile.parse(first + "\n" + rest, problem.space().names().size())));
    } catch (IOException e) {
      throw text.unreadable(e);
    }
  }

  /**
   * One of those sets, with each design as its space writes it.
   *
   * @param place names the set in the refusal of a design that is not valid
   */
  public static List<List<String>> checked(
      String place, List<List<String>> set, DesignSpace<?> space) {
    List<List<String>> designs = new ArrayList<>();
    for (List<String> values : set) {
      try {
        designs.add(DesignTypes.canonical(DesignTypes.fromFramework(values, space), space));
      } catch (InvalidInputException e) {
        throw new InvalidInputException(
            place + ", design " + (designs.size() + 1) + ": " + e.getMessage(), e);
      }
    }
    return designs;
  }
}
