package org.robustmo.decision;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A box in the space of the parameters. It is a set of sides, at most one of each kind for a
 * parameter. Immutable.
 */
record Box(List<Side> sides) {
  static final Box ALL = new Box(List.of());

  enum Kind {
    LOWER,
    UPPER,
    LABELS
  }

  /**
   * One limit on one parameter.
   *
   * @param end unless it is of labels, the last value inside
   * @param labels otherwise, the positions of those inside
   */
  record Side(int parameter, Kind kind, double end, BitSet labels) {
    static Side at(int parameter, Kind kind, double end) {
      return new Side(parameter, kind, end, new BitSet());
    }

    boolean admits(ParameterTable table, int scenario) {
      double value = table.values()[parameter][scenario];
      return kind == Kind.LOWER
          ? value >= end
          : kind == Kind.UPPER ? value <= end : labels.get((int) value);
    }

    boolean isInPlaceOf(int other, Kind otherKind) {
      return parameter == other && kind == otherKind;
    }
  }

  Optional<Side> side(int parameter, Kind kind) {
    return sides.stream().filter(side -> side.isInPlaceOf(parameter, kind)).findFirst();
  }

  Box without(int parameter, Kind kind) {
    return new Box(sides.stream().filter(side -> !side.isInPlaceOf(parameter, kind)).toList());
  }

  Box with(Side side) {
    return new Box(
        Stream.concat(without(side.parameter(), side.kind()).sides.stream(), Stream.of(side))
            .toList());
  }

  boolean contains(ParameterTable table, int scenario) {
    for (Side side : sides) {
      if (!side.admits(table, scenario)) {
        return false;
      }
    }
    return true;
  }
}
