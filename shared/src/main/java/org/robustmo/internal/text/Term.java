package org.robustmo.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.robustmo.internal.Check;

/**
 * A parsed term such as {@code str(cvar(0.9))}: a word, and perhaps arguments that are terms too.
 * This is the one grammar of the command line, study files and the Java API.
 *
 * @param word the text before the bracket, as written
 * @param arguments the terms inside the brackets
 */
public record Term(String word, List<Term> arguments) {
  private static final int MAX_DEPTH = 16;
  private static final int MAX_LENGTH = 10_000;

  /** Copies the arguments. */
  public Term {
    arguments = List.copyOf(arguments);
  }

  /** Reads exactly one term. */
  public static Term parse(String text) {
    List<Term> terms = parseList(text);
    Check.that(terms.size() == 1, "expected one term, but '%s' has %d", text, terms.size());
    return terms.get(0);
  }

  /** Reads terms separated by commas, as in {@code hv, igd(1, 2)}. */
  public static List<Term> parseList(String text) {
    Check.that(text.length() <= MAX_LENGTH, "a term may have at most %d characters", MAX_LENGTH);
    return new Parser(text).whole();
  }

  /** Prints a word with its arguments, in the form that {@link #parse} reads. */
  public static String print(String word, Object... arguments) {
    return Arrays.stream(arguments)
        .map(each -> each instanceof Double number ? Numbers.exact(number) : each.toString())
        .collect(Collectors.joining(",", word + "(", ")"));
  }

  /** The word in lower case, without spaces. */
  public String name() {
    return word.replaceAll("\\s", "").toLowerCase(Locale.ROOT);
  }

  /**
   * Returns this term if it has an allowed number of arguments.
   *
   * @param example a valid term, for the error message
   */
  public Term expect(int min, int max, String example) {
    Check.that(
        arguments.size() >= min && arguments.size() <= max,
        "'%s' has the wrong number of arguments. Write it like this: %s",
        this,
        example);
    return this;
  }

  /** The argument at this position, as text for another parser. */
  public String argument(int position) {
    return arguments.get(position).text();
  }

  /** The argument at this position as a number, or the fallback if there are too few. */
  public double number(int position, double fallback) {
    return position < arguments.size() ? number(position) : fallback;
  }

  /** The argument at this position, as a number. */
  public double number(int position) {
    return Numbers.parse("argument " + (position + 1) + " of " + name(), argument(position));
  }

  /** The argument at this position, as a whole number. */
  public int whole(int position) {
    double value = number(position);
    Check.that(
        value == (int) value,
        "argument %d of %s must be a whole number, but is %s",
        position + 1,
        name(),
        Numbers.exact(value));
    return (int) value;
  }

  /** The term with its words as they were written, to hand to another parser. */
  public String text() {
    return arguments.isEmpty() ? word : print(word, arguments.stream().map(Term::text).toArray());
  }

  /** The term in lower case, without spaces. */
  @Override
  public String toString() {
    return arguments.isEmpty() ? name() : print(name(), arguments.toArray());
  }

  private static final class Parser {
    private final String text;
    private int position;

    Parser(String text) {
      this.text = text;
    }

    List<Term> whole() {
      List<Term> terms = list(0);
      require(position == text.length(), "unexpected text");
      return terms;
    }

    private List<Term> list(int depth) {
      Check.that(depth <= MAX_DEPTH, "a term may be nested at most %d deep", MAX_DEPTH);
      List<Term> terms = new ArrayList<>();
      do {
        terms.add(term(depth));
      } while (take(','));
      return terms;
    }

    private Term term(int depth) {
      int start = position;
      while (position < text.length() && "(),".indexOf(text.charAt(position)) < 0) {
        position++;
      }
      String word = text.substring(start, position).strip();
      require(!word.isEmpty(), "a name or number is missing");
      if (!take('(') || take(')')) {
        return new Term(word, List.of());
      }
      List<Term> arguments = list(depth + 1);
      require(take(')'), "')' is missing");
      return new Term(word, arguments);
    }

    private boolean take(char expected) {
      skipSpaces();
      if (position == text.length() || text.charAt(position) != expected) {
        return false;
      }
      position++;
      skipSpaces();
      return true;
    }

    private void skipSpaces() {
      while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
        position++;
      }
    }

    private void require(boolean condition, String fault) {
      Check.that(condition, "cannot read '%s': %s at character %d", text, fault, position + 1);
    }
  }
}
