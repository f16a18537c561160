package org.robustmo.internal.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.robustmo.InvalidInputException;

/** The error for a name that is not among the valid ones. */
public final class Choices {
  private static final int LONGEST_COMPARED = 100;

  private Choices() {}

  /** An error that names the nearest valid choice, if one is near, and lists them all. */
  public static InvalidInputException unknown(String kind, String name, Collection<String> valid) {
    String hint = nearest(name, valid).map(near -> " Did you mean '" + near + "'?").orElse("");
    String unknown = "unknown " + kind + " '" + Excerpt.of(name) + "'.";
    return new InvalidInputException(unknown + hint + " Choose from: " + Excerpt.of(valid));
  }

  /** The position of a name among the valid ones, whatever its case. Any other name is refused. */
  public static int position(String kind, String name, List<String> valid) {
    return IntStream.range(0, valid.size())
        .filter(i -> valid.get(i).equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(() -> unknown(kind, name, valid));
  }

  /** Whether two names are the same but for case and punctuation, as NSGA-II and nsgaii are. */
  public static boolean areAlike(String a, String b) {
    return a.replaceAll("[-/_ ]", "").equalsIgnoreCase(b.replaceAll("[-/_ ]", ""));
  }

  private static Optional<String> nearest(String name, Collection<String> valid) {
    if (name.length() > LONGEST_COMPARED) {
      return Optional.empty();
    }
    return valid.stream()
        .filter(choice -> choice.length() <= 2 * LONGEST_COMPARED)
        .min(
            Comparator.comparingInt((String choice) -> distance(name, choice))
                .thenComparingInt(choice -> -choice.length()))
        .filter(choice -> distance(name, choice) <= Math.max(2, name.length() / 2));
  }

  /** Levenshtein's edit distance, ignoring case. */
  private static int distance(String first, String second) {
    String a = first.toLowerCase(Locale.ROOT);
    String b = second.toLowerCase(Locale.ROOT);
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[b.length()];
  }
}
