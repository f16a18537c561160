package org.robustmo.experiments.external;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.model.CallFailure;
import org.robustmo.internal.table.FileErrors;
import org.robustmo.internal.text.Excerpt;

/** Reads a simulation's outputs from its files, in bounded memory. Thread-safe. */
public final class FileOutputs {
  /** The file that is read if nothing else is stated. */
  public static final Path JSON = Path.of("output.json");

  static final String STANDARD_OUTPUT = "its standard output";

  private static final int MOST_FILES_SHOWN = 30;

  private final List<String> outputs;
  private final List<Reading> readings;

  /** There is a reading for each output, in their order, or none at all. */
  public FileOutputs(List<String> outputs, List<Reading> readings) {
    this.outputs = outputs;
    this.readings = readings;
  }

  /** The paths, in a simulation's folder, of the files that are read. */
  public List<Path> files() {
    return readings.isEmpty()
        ? List.of(JSON)
        : readings.stream().flatMap(each -> each.file().stream()).distinct().toList();
  }

  boolean needsStandardOutput() {
    return readings.stream().anyMatch(each -> each.file().isEmpty());
  }

  /**
   * The outputs of a simulation that has ended.
   *
   * @param printed holds its standard output, if that is needed
   * @param checkpoint is run every so often, and says whether there is time left
   */
  double[] read(int call, Path folder, Path printed, BooleanSupplier checkpoint)
      throws CallFailure {
    double[] values = new double[outputs.size()];
    Set<Optional<Path>> tables = new HashSet<>();
    for (int i = 0; i < Math.max(1, readings.size()); i++) {
      Optional<Path> path = readings.isEmpty() ? Optional.of(JSON) : readings.get(i).file();
      var file =
          new OutputFile(
              path.map(folder::resolve).orElse(printed),
              path.map(Path::toString).orElse(STANDARD_OUTPUT),
              () -> {
                if (!checkpoint.getAsBoolean()) {
                  throw new OutOfTime();
                }
              });
      try {
        if (!Files.isRegularFile(file.path())) {
          throw new CallFailure(call, "wrote no " + file.name()).withLine(contents(folder));
        } else if (readings.isEmpty()) {
          return readJson(call, file);
        } else if (readings.get(i) instanceof Reading.Match match) {
          values[i] = readMatch(call, file, match.pattern(), outputs.get(i));
        } else if (tables.add(path)) {
          readColumns(call, file, path, values);
        }
      } catch (OutOfTime e) {
        throw new CallFailure(call, "ran out of time while " + file.name() + " was read")
            .withLine(
                !readings.isEmpty() && readings.get(i) instanceof Reading.Match
                    ? "The pattern of '%s' may backtrack without end, as (a+)+ does. If the file is only large, raise 'timeout'"
                        .formatted(outputs.get(i))
                    : "If the file is only large, raise 'timeout'");
      } catch (IOException e) {
        throw new CallFailure(
            call, "wrote " + file.name() + ", which cannot be read: " + FileErrors.reason(e));
      }
    }
    return values;
  }

  private static final class OutOfTime extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private static String contents(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return "It has removed its folder";
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return "Its folder holds: "
          + Excerpt.of(
              entries
                  .limit(MOST_FILES_SHOWN)
                  .map(entry -> String.valueOf(entry.getFileName()))
                  .sorted()
                  .toList());
    }
  }

  private double[] readJson(int call, OutputFile file) throws IOException, CallFailure {
    try (var text = new BufferedReader(new InputStreamReader(file.open(), file.charset()))) {
      text.mark(1);
      if (text.read() != '\uFEFF') {
        text.reset();
      }
      JsonResponse response = JsonResponse.readFile(text, file.name(), outputs);
      Optional<String> refusal = response.message(JsonResponse.REFUSAL);
      if (refusal.isPresent()) {
        throw new InvalidInputException(Lines.shown(refusal.get()));
      }
      Optional<String> failure = response.message(JsonResponse.FAILURE);
      if (failure.isPresent()) {
        throw new CallFailure(call, "failed with " + Lines.shown(failure.get()));
      }
      return response.rows()[0];
    } catch (JsonResponse.Malformed e) {
      throw new CallFailure(call, String.valueOf(e.getMessage()));
    }
  }

  private static double readMatch(int call, OutputFile file, Pattern pattern, String output)
      throws IOException, CallFailure {
    Optional<String> found;
    try {
      found = LastMatch.in(file, pattern);
    } catch (StackOverflowError e) {
      throw new CallFailure(
              call,
              "wrote text in %s for which the pattern of '%s' recurses too deeply"
                  .formatted(file.name(), output))
          .withLine("Repeat a class such as [\\s\\S]* in place of a group such as (.|\\n)*");
    }
    if (found.isEmpty()) {
      var failure =
          new CallFailure(
              call,
              "wrote nothing in %s that matches the pattern of '%s', %s"
                  .formatted(file.name(), output, Excerpt.of(pattern.pattern())));
      throw file.name().equals(STANDARD_OUTPUT)
          ? failure
          : Tail.of(file.path()).addedTo(failure, file.name());
    }
    return Lines.number(found.get())
        .orElseThrow(
            () ->
                new CallFailure(
                    call,
                    "wrote '%s' for '%s' in %s, which is not a number"
                        .formatted(Excerpt.of(found.get()), output, file.name())));
  }

  /** Fills in all the values that come from this table. */
  private void readColumns(int call, OutputFile file, Optional<Path> path, double[] values)
      throws IOException, CallFailure {
    Map<Integer, Reading.OfColumn> wanted = new TreeMap<>();
    for (int i = 0; i < readings.size(); i++) {
      if (readings.get(i) instanceof Reading.OfColumn column && column.file().equals(path)) {
        wanted.put(i, column);
      }
    }
    try {
      double[] found = OutputColumns.read(file, List.copyOf(wanted.values()));
      int next = 0;
      for (int place : wanted.keySet()) {
        values[place] = found[next++];
      }
    } catch (InvalidInputException e) {
      throw new CallFailure(call, "wrote a table that cannot be used: " + e.getMessage());
    }
  }
}
