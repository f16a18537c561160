package org.robustmo.internal.text;

import java.util.Collection;
import java.util.stream.Collectors;

/** Users' text, cut to a length that suits a message. */
public final class Excerpt {
  private static final int MOST_CHARACTERS = 200;
  private static final int MOST_ITEMS = 60;

  private Excerpt() {}

  /** The text, or its start. */
  public static String of(String text) {
    return text.length() <= MOST_CHARACTERS ? text : text.substring(0, MOST_CHARACTERS) + "...";
  }

  /** The items with commas between them, or the first of them and how many follow. */
  public static String of(Collection<String> items) {
    String more = items.size() > MOST_ITEMS ? " and " + (items.size() - MOST_ITEMS) + " more" : "";
    return items.stream()
        .limit(MOST_ITEMS)
        .map(Excerpt::of)
        .collect(Collectors.joining(", ", "", more));
  }
}
