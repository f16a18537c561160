package org.robustmo.experiments.saved;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.moeaframework.core.variable.BinaryIntegerVariable;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.table.TextSource;
import org.robustmo.internal.text.Excerpt;
import org.robustmo.internal.text.Notes;
import org.robustmo.problem.UncertainProblem;

/**
 * Reads the designs in a result file of MOEA Framework, or in one of Borg, which has no header. The
 * framework's own reader would construct whatever problem the header names, and passes over a
 * damaged entry without a word.
 */
final class MoeaResultFile {
  private static final Pattern FIRST_LINE =
      Pattern.compile("# (Version=\\d+|Problem =.*|Variables = \\d+)|//\\w+=.*");
  private static final Pattern NUMBERS = Pattern.compile("[-+.\\deE\\s]+");
  private static final int LINES_SEARCHED = 100_000;
  private static final Pattern COUNT =
      Pattern.compile("# (?:NumberOf)?(Variables|Objectives|Constraints) ?= ?(\\d{1,8})");
  private static final Pattern INTEGER =
      Pattern.compile(
          "# Variable\\.(\\d{1,8})\\.Definition=BinaryIntegerVariable\\((?:.*,)?(-?\\d+),(-?\\d+)(,true|,false)?\\)");

  private final TextSource text;
  private final UncertainProblem<?> problem;
  private final Notes notes;
  private final int variables;
  private boolean versioned;
  private final Map<String, Integer> counts = new HashMap<>();
  private final Map<Integer, BinaryIntegerVariable> integers = new HashMap<>();

  MoeaResultFile(TextSource text, UncertainProblem<?> problem, Notes notes) {
    this.text = text;
    this.problem = problem;
    this.notes = notes.about(text.name());
    this.variables = problem.space().names().size();
  }

  /** Whether the text has such a header, or has rows of bare numbers that a lone # ends. */
  static boolean recognises(TextSource text) {
    try (BufferedReader reader = text.open()) {
      boolean hasRows = false;
      for (int number = 0; number < LINES_SEARCHED; number++) {
        String line = Objects.requireNonNullElse(reader.readLine(), "end").strip();
        if (hasRows ? line.equals("#") : FIRST_LINE.matcher(line).matches()) {
          return true;
        }
        if (!line.isEmpty() && !line.startsWith("#") && !NUMBERS.matcher(line).matches()) {
          return false;
        }
        hasRows |= NUMBERS.matcher(line).matches();
      }
      return false;
    } catch (IOException e) {
      throw text.unreadable(e);
    }
  }

  /** Each entry, which ends in a line of #, is one set. */
  List<List<List<String>>> read() {
    try (BufferedReader reader = text.open()) {
      List<List<List<String>>> entries = read(reader);
      if (!versioned) {
        UndeclaredIntegers.decode(
            entries.stream().flatMap(List::stream).toList(), problem, !counts.isEmpty(), notes);
      }
      if (counts.isEmpty()) {
        notes.assume(
            "each line is taken to start with the variables, in order: "
                + Excerpt.of(problem.space().names()));
      }
      return entries;
    } catch (IOException e) {
      throw text.unreadable(e);
    }
  }

  private List<List<List<String>>> read(BufferedReader reader) throws IOException {
    List<List<List<String>>> entries = new ArrayList<>();
    List<List<String>> entry = new ArrayList<>();
    int number = 0;
    for (String raw = reader.readLine(); raw != null; raw = reader.readLine()) {
      String line = raw.strip();
      number++;
      try {
        if (line.equals("#")) {
          if (!entry.isEmpty() || !counts.isEmpty()) {
            entries.add(entry);
          }
          entry = new ArrayList<>();
        } else if (line.startsWith("#")) {
          readHeader(line);
        } else if (!line.isEmpty() && !line.startsWith("//")) {
          entry.add(design(line));
        }
      } catch (RuntimeException e) {
        String fault =
            e instanceof InvalidInputException
                ? e.getMessage()
                : "cannot read '" + Excerpt.of(line) + "'";
        throw new InvalidInputException(text.name() + ", line " + number + ": " + fault, e);
      }
    }
    if (!entry.isEmpty()) {
      if (!entries.isEmpty()) {
        notes.warn("the last entry has no closing #, so it may be incomplete");
      }
      entries.add(entry);
    }
    return entries;
  }

  private void readHeader(String line) {
    versioned |= line.startsWith("# Version=");
    Matcher count = COUNT.matcher(line);
    Matcher integer = INTEGER.matcher(line);
    if (count.matches()) {
      counts.put(count.group(1), Integer.parseInt(count.group(2)));
    } else if (integer.matches()) {
      int min = Integer.parseInt(integer.group(2));
      int max = Integer.parseInt(integer.group(3));
      var variable = new BinaryIntegerVariable(min, max, !",false".equals(integer.group(4)));
      integers.put(Integer.parseInt(integer.group(1)) - 1, variable);
    }
  }

  private List<String> design(String line) {
    String[] words = line.split("\\s+", -1);
    if (counts.isEmpty()) {
      int objectives = problem.objectives().size();
      Check.that(
          List.of(0, objectives, objectives + problem.constraints().size())
              .contains(words.length - variables),
          "the line has %d values, but the problem has %d variables and %d objectives",
          words.length,
          variables,
          objectives);
    }
    int saved = counts.isEmpty() ? variables : counts.getOrDefault("Variables", 0);
    Check.that(
        saved == variables,
        "its designs have %d variables, but the problem has %d",
        saved,
        variables);
    int expected = counts.values().stream().mapToInt(Integer::intValue).sum();
    Check.that(
        words.length >= expected,
        "the line has %d values, but should have %d",
        words.length,
        expected);
    return IntStream.range(0, variables)
        .mapToObj(i -> value(i, words[i]))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** An integer is saved as its bits. */
  private String value(int position, String word) {
    BinaryIntegerVariable integer = integers.get(position);
    if (integer == null) {
      return word;
    }
    integer.decode(word);
    return Integer.toString(integer.getValue());
  }
}
