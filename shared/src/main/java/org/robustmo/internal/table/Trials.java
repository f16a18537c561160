package org.robustmo.internal.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.robustmo.internal.text.Numbers;

/** What is particular to the tables of trials that Optuna and Ax save. */
public final class Trials {
  private static final Pattern STATE = Pattern.compile("(?i)(trial[_ ])?state|trial[_ ]status");
  private static final Pattern COMPLETE = Pattern.compile("(?i)(Trial\\w+\\.)?completed?\\.?");
  private static final Pattern STOPPED =
      Pattern.compile("(?i)(Trial\\w+\\.)?(pruned|early_stopped)");
  private static final Pattern UNFINISHED =
      Pattern.compile(
          "(?i)(Trial\\w+\\.)?(pruned|fail(ed)?|running|waiting|candidate|staged|abandoned|early_stopped|stale)");
  private static final Pattern BOOKKEEPING =
      Pattern.compile(
          "(?i)number|trial_index|arm_name|generation_(method|node)|(fail_|status_)?reason");
  private static final Pattern PREFIX = Pattern.compile("(?i)^(params|values|user_attrs)[_ ]");

  private static final Pattern BETWEEN_NUMBERS = Pattern.compile("[\\[\\](), ]+");

  private Trials() {}

  /** Whether the column holds the trials' states. */
  static boolean holdsStates(Column column) {
    return STATE.matcher(column.name()).matches()
        && (column.cells().stream()
                .anyMatch(COMPLETE.asMatchPredicate().or(STOPPED.asMatchPredicate()))
            || (!column.isEmpty()
                && column.cells().stream().allMatch(UNFINISHED.asMatchPredicate())));
  }

  /** A row that was added by hand may have no state. */
  static boolean isFinished(String state) {
    return state.isEmpty()
        || COMPLETE.matcher(Normalizer.normalize(state, Normalizer.Form.NFKC)).matches();
  }

  /** The header, with Optuna's {@code params_x} called {@code x} if that is wanted and missing. */
  static List<String> renamed(List<String> header, List<String> wanted) {
    List<String> names = new ArrayList<>();
    for (String column : header) {
      String name = PREFIX.matcher(column).replaceFirst("");
      boolean renames = !name.equals(column) && Table.has(wanted, name) && !Table.has(header, name);
      names.add(renames ? name : column);
    }
    return List.copyOf(names);
  }

  /** Whether a column of a table of trials only says which they were, and when and how they ran. */
  public static boolean isBookkeeping(Column column) {
    return BOOKKEEPING.matcher(column.name()).matches()
        || (column.name().equalsIgnoreCase("duration") && !column.holdsNumbers());
  }

  /** The columns in which Optuna saves the values of constraints. */
  public static int[] constraints(Table table) {
    String prefix = "system_attrs_constraints";
    return table.positions(column -> Table.key(column.name()).startsWith(prefix)).toArray();
  }

  /** Whether none of the values in those cells, each a number or a list, is above 0. */
  public static boolean isFeasible(Row row, int[] constraints) {
    return constraints.length == 0
        || Arrays.stream(constraints)
            .filter(column -> !row.isAbsent(column))
            .mapToObj(row::plain)
            .flatMap(BETWEEN_NUMBERS::splitAsStream)
            .noneMatch(value -> value.equals("inf") || Numbers.parseOrNaN(value) > 0);
  }

  /** Whether this is a column in which Optuna saves anything but an objective. */
  public static boolean isNoObjective(String column) {
    return column.matches(
        "(?i)(params|user.attrs|system.attrs|intermediate.values|datetime)[_ ].*");
  }
}
