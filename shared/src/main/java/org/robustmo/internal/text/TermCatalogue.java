package org.robustmo.internal.text;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.robustmo.KnownTerm;

/**
 * The built-in terms of one type, such as the risks. Parsing, the choices in an error message,
 * {@code robustmo list} and the report's wording all come from its entries.
 */
public final class TermCatalogue<T> {
  /** As the most arguments that a term takes, this sets no limit. */
  public static final int ANY = Integer.MAX_VALUE;

  /**
   * One term.
   *
   * @param spellings its name, and any others that are read but never shown
   * @param wording gives the plain words for a value that this term stands for
   */
  public record Entry<T>(
      KnownTerm known,
      List<String> spellings,
      Function<Term, T> parser,
      Function<Object, Optional<String>> wording) {
    /** With a description for the list, which shows the example as the usage. */
    public Entry<T> listed(String description) {
      return listed(known.example(), description);
    }

    /** With a usage and a description for the list. */
    public Entry<T> listed(String usage, String description) {
      var listed = new KnownTerm(known.name(), usage, known.example(), description);
      return new Entry<>(listed, spellings, parser, wording);
    }

    /** With plain words for the values of a class that its parser makes. */
    public <V> Entry<T> worded(Class<V> type, Function<V, String> words) {
      Function<Object, Optional<String>> extended =
          value ->
              type.isInstance(value)
                  ? Optional.of(words.apply(type.cast(value)))
                  : wording.apply(value);
      return new Entry<>(known, spellings, parser, extended);
    }

    /** With a second spelling of its name. */
    public Entry<T> alsoSpelt(String spelling) {
      return new Entry<>(known, List.of(known.name(), spelling), parser, wording);
    }
  }

  private final List<Entry<? extends T>> entries;

  /** The entries are listed in this order. Of two that share a name, the first one parses. */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only copied.
  public TermCatalogue(Entry<? extends T>... entries) {
    this.entries = List.of(entries);
  }

  /**
   * Declares a term.
   *
   * @param example starts with the term's name
   * @param parser is given only terms that have from {@code fewest} to {@code most} arguments
   */
  public static <T> Entry<T> entry(String example, int fewest, int most, Function<Term, T> parser) {
    String name = example.split("\\(", 2)[0];
    return new Entry<>(
        new KnownTerm(name, example, example, ""),
        List.of(name),
        term -> parser.apply(term.expect(fewest, most, example)),
        value -> Optional.empty());
  }

  /** Declares a term that takes just as many arguments as its example has. */
  public static <T> Entry<T> entry(String example, Function<Term, T> parser) {
    int count = Term.parse(example).arguments().size();
    return entry(example, count, count, parser);
  }

  /** Declares a term that has no arguments. */
  public static <T> Entry<T> constant(String name, T value) {
    return entry(name, term -> value);
  }

  /** What the term stands for, or nothing if its name is not in this catalogue. */
  public Optional<T> find(Term term) {
    String name = term.name();
    return entries.stream()
        .filter(entry -> entry.spellings().contains(name))
        .findFirst()
        .map(entry -> entry.parser().apply(term));
  }

  /**
   * What the term stands for. An unknown name is refused.
   *
   * @param kind what the message calls such a term
   */
  public T parse(String kind, Term term) {
    return find(term).orElseThrow(() -> Choices.unknown(kind, term.word(), names()));
  }

  /** The plain words for a value, if an entry has some. */
  public Optional<String> inWords(T value) {
    return entries.stream().flatMap(entry -> entry.wording().apply(value).stream()).findFirst();
  }

  /** Each name once, in order. */
  public List<String> names() {
    return terms().stream().map(KnownTerm::name).distinct().toList();
  }

  /** The entries as users see them. */
  public List<KnownTerm> terms() {
    return entries.stream().map(Entry::known).toList();
  }
}
