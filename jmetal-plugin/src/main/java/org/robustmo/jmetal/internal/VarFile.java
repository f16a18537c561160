package org.robustmo.jmetal.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the designs that jMetal saved for one run. */
public final class VarFile {
  /** jMetal saves each part of a composite by its {@code toString}, over several lines. */
  private static final Pattern PART = Pattern.compile("Variables: (.*?)Objectives: ");

  private static final Pattern SEPARATOR = Pattern.compile("[,\\s]+");

  private VarFile() {}

  /** Each design as one piece of text per variable. */
  public static List<List<String>> read(Path file, int variables) throws IOException {
    return parse(Files.readString(file), variables);
  }

  /** As {@link #read}, from the file's text. */
  public static List<List<String>> parse(String text, int variables) {
    if (!text.startsWith("Variables: ")) {
      return text.lines()
          .map(line -> SEPARATOR.splitAsStream(line.strip()).toList())
          .filter(values -> !String.join("", values).isEmpty())
          .toList();
    }
    List<String> values =
        PART.matcher(text)
            .results()
            .flatMap(part -> Stream.of(part.group(1).strip().split(" ", -1)))
            .toList();
    List<List<String>> designs = new ArrayList<>();
    for (int start = 0; start < values.size(); start += variables) {
      designs.add(values.subList(start, Math.min(start + variables, values.size())));
    }
    return designs;
  }
}
