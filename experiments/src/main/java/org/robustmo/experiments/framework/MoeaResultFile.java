package org.robustmo.experiments.framework;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.moeaframework.core.variable.BinaryIntegerVariable;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.Excerpt;

/**
 * Reads the designs in a result file of MOEA Framework. The framework's own reader would construct
 * whatever problem the header names, and passes over a damaged entry without a word.
 */
final class MoeaResultFile {
  private static final Pattern FIRST_LINE = Pattern.compile("# (Version=\\d+|Problem = .*)\\s*");
  private static final Pattern COUNT =
      Pattern.compile("# (?:NumberOf)?(Variables|Objectives|Constraints) ?= ?(\\d{1,8})");
  private static final Pattern INTEGER =
      Pattern.compile(
          "# Variable\\.(\\d{1,8})\\.Definition=BinaryIntegerVariable\\((?:.*,)?(-?\\d+),(-?\\d+)(,true|,false)?\\)");

  private final String name;
  private final int variables;
  private final Map<String, Integer> counts = new HashMap<>();
  private final Map<Integer, BinaryIntegerVariable> integers = new HashMap<>();

  MoeaResultFile(String name, int variables) {
    this.name = name;
    this.variables = variables;
  }

  /** Whether a result file, of version 5 or earlier, begins with this line. */
  static boolean startsWith(String line) {
    return FIRST_LINE.matcher(line).matches();
  }

  /** Reads on from the second line. Each entry, which ends in a line of #, is one set. */
  List<List<List<String>>> read(BufferedReader reader, Consumer<String> notes) throws IOException {
    List<List<List<String>>> entries = new ArrayList<>();
    List<List<String>> entry = new ArrayList<>();
    int number = 1;
    for (String raw = reader.readLine(); raw != null; raw = reader.readLine()) {
      String line = raw.strip();
      number++;
      try {
        if (line.equals("#")) {
          entries.add(entry);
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
        throw new InvalidInputException(name + ", line " + number + ": " + fault, e);
      }
    }
    if (!entry.isEmpty()) {
      if (!entries.isEmpty()) {
        notes.accept(name + ": the last entry has no closing #, so it may be incomplete");
      }
      entries.add(entry);
    }
    return entries;
  }

  private void readHeader(String line) {
    Matcher count = COUNT.matcher(line);
    Matcher integer = INTEGER.matcher(line);
    if (count.matches()) {
      counts.put(count.group(1), Integer.parseInt(count.group(2)));
    } else if (integer.matches()) {
      integers.put(
          Integer.parseInt(integer.group(1)) - 1,
          new BinaryIntegerVariable(
              Integer.parseInt(integer.group(2)),
              Integer.parseInt(integer.group(3)),
              !",false".equals(integer.group(4))));
    }
  }

  private List<String> design(String line) {
    int saved = counts.getOrDefault("Variables", 0);
    Check.that(
        saved == variables,
        "its designs have %d variables, but the problem has %d",
        saved,
        variables);
    String[] words = line.split("\\s+", -1);
    int expected = counts.values().stream().mapToInt(Integer::intValue).sum();
    Check.that(
        words.length >= expected,
        "the line has %d values, but should have %d",
        words.length,
        expected);
    return IntStream.range(0, variables).mapToObj(i -> value(i, words[i])).toList();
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
