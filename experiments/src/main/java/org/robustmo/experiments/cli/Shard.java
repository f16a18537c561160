package org.robustmo.experiments.cli;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.robustmo.internal.Check;

/** The value of {@code --shard}: part {@code index} of {@code count}, from 1. */
record Shard(int index, int count) {
  static Shard parse(String text) {
    Matcher parts = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(text.strip());
    Check.that(parts.matches(), "--shard takes I/N, such as 2/8, but is '%s'", text);
    var shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    Check.that(
        shard.index >= 1 && shard.index <= shard.count,
        "in --shard I/N, I must be from 1 to N, but it is %s",
        text);
    return shard;
  }

  /** Every Nth item, so that each shard has its share of the slow algorithms. */
  <T> List<T> of(List<T> items) {
    return IntStream.range(0, items.size())
        .filter(i -> i % count == index - 1)
        .mapToObj(items::get)
        .toList();
  }
}
