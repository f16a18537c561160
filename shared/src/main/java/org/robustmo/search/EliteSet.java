package org.robustmo.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;

/**
 * The members that nothing dominates, among members whose estimates change. Each of the others is
 * filed under one member that dominates it, and is looked at again only when that one changes: the
 * single-link structure of Fieldsend and Everson.
 *
 * @param <T> a member, which is known by its identity
 */
final class EliteSet<T> {
  private final BiPredicate<T, T> dominates;
  private final List<T> elite = new ArrayList<>();
  private final IdentityHashMap<T, List<T>> dominatedBy = new IdentityHashMap<>();

  private final IdentityHashMap<T, T> filedUnder = new IdentityHashMap<>();

  /** The relation must be transitive, and no member may dominate itself. */
  EliteSet(BiPredicate<T, T> dominates) {
    this.dominates = dominates;
  }

  /** The elite, the longest unchanged first. It is a view. */
  List<T> members() {
    return Collections.unmodifiableList(elite);
  }

  void add(T added) {
    for (T member : elite) {
      if (dominates.test(member, added)) {
        file(added, member);
        return;
      }
    }
    Map<Boolean, List<T>> beaten =
        elite.stream().collect(Collectors.partitioningBy(member -> dominates.test(added, member)));
    beaten.getOrDefault(true, List.of()).forEach(member -> file(member, added));
    elite.clear();
    elite.addAll(beaten.getOrDefault(false, List.of()));
    elite.add(added);
    filedUnder.remove(added);
  }

  /** Takes account of a change to a member, which need not be of the elite. */
  @SuppressWarnings("ReferenceEquality")
  void update(T changed) {
    T dominator = filedUnder.get(changed);
    (dominator == null ? elite : Objects.requireNonNull(dominatedBy.get(dominator)))
        .removeIf(member -> member == changed);
    List<T> below = Objects.requireNonNullElse(dominatedBy.remove(changed), List.of());
    add(changed);
    for (T member : below) {
      if (dominates.test(changed, member)) {
        file(member, changed);
      } else {
        add(member);
      }
    }
  }

  private void file(T member, T dominator) {
    dominatedBy.computeIfAbsent(dominator, key -> new ArrayList<>(2)).add(member);
    filedUnder.put(member, dominator);
  }
}
