package org.robustmo.internal.table;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Notes;
import org.robustmo.internal.text.Numbers;

/**
 * Reads one table's numbers, and sees to it that its commas and points have only one meaning. A
 * number such as 1,200 or 1.200 is ambiguous, and is read as the table's other numbers suggest.
 */
final class NumberReader {
  private static final String REMEDY =
      "Settle it with --decimal-mark point or comma, or with the key 'decimal-mark' of a study's problem";

  private final TextSource source;
  private final Separator separator;

  /** The only mark that the first rows show beyond doubt. */
  private final @Nullable DecimalMark suggested;

  /** For each mark, the first cell that could only be read with it. */
  private final Map<DecimalMark, String> proofs = new EnumMap<>(DecimalMark.class);

  /** For each mark, the first ambiguous cell that was read with it. */
  private final Map<DecimalMark, String> guesses = new EnumMap<>(DecimalMark.class);

  private boolean guessedThousands;
  private boolean provenThousands;
  private boolean guessedRound;
  private boolean sawWhole;
  private boolean sawHundreds;

  /** The sample holds cells of the first rows. */
  NumberReader(TextSource source, Separator separator, List<String> sample) {
    this.source = source;
    this.separator = separator;
    List<DecimalMark> shown =
        Stream.of(DecimalMark.values())
            .filter(mark -> sample.stream().anyMatch(cell -> proves(cell, mark)))
            .toList();
    this.suggested = shown.size() == 1 ? shown.get(0) : null;
  }

  private static boolean proves(String cell, DecimalMark mark) {
    return Double.isNaN(mark.opposite().read(cell)) && !Double.isNaN(mark.read(cell));
  }

  /** The cell's finite value, or NaN. */
  double read(String cell, int line) {
    DecimalMark stated = source.decimalMark();
    if (stated != null) {
      return stated.read(cell);
    }
    if (suggested == DecimalMark.POINT && proofs.containsKey(DecimalMark.POINT)) {
      double usual = Numbers.parseOrNaN(cell);
      if (!Double.isNaN(usual)) {
        return usual;
      }
    }
    if (!DecimalMark.POINT.occursIn(cell) && !DecimalMark.COMMA.occursIn(cell)) {
      double value = DecimalMark.POINT.read(cell);
      sawWhole = true;
      sawHundreds |= Math.abs(value) >= 100;
      return value;
    }
    return marked(cell, line);
  }

  private double marked(String cell, int line) {
    double withPoint = DecimalMark.POINT.read(cell);
    double withComma = DecimalMark.COMMA.read(cell);
    if (Double.isNaN(withPoint) && Double.isNaN(withComma)) {
      return Double.NaN;
    }
    boolean proven = Double.isNaN(withPoint) || Double.isNaN(withComma);
    DecimalMark own = DecimalMark.POINT.occursIn(cell) ? DecimalMark.POINT : DecimalMark.COMMA;
    DecimalMark mark =
        proven
            ? (Double.isNaN(withComma) ? DecimalMark.POINT : DecimalMark.COMMA)
            : Objects.requireNonNullElse(suggested, own);
    (proven ? proofs : guesses).computeIfAbsent(mark, unused -> "'" + cell + "' on line " + line);
    provenThousands |= proven && mark.opposite().occursIn(cell);
    guessedThousands |= !proven && mark != own;
    guessedRound |= !proven && cell.endsWith("0");
    return mark == DecimalMark.POINT ? withPoint : withComma;
  }

  /** Why a cell that looks like a number was not read as one, as a further sentence; or nothing. */
  String hint(String cell) {
    return DecimalMark.isNumber(cell)
        ? ". The decimal mark is stated to be a " + source.decimalMark()
        : cell.endsWith("%") ? ". Write a percentage as a plain number, such as 0.3 or 30" : "";
  }

  /** Says how the marks were read, and refuses the table if they could not all mean the same. */
  void finish(int columns, Notes notes) {
    Map<DecimalMark, String> used = new EnumMap<>(guesses);
    used.putAll(proofs);
    Check.that(
        used.size() < 2,
        "%s has numbers with commas (%s) and with points (%s). Use one decimal mark. If the other sign groups thousands: %s",
        source.name(),
        String.valueOf(used.get(DecimalMark.COMMA)),
        String.valueOf(used.get(DecimalMark.POINT)),
        REMEDY);
    if (guessedThousands && !provenThousands) {
      String example = guesses.values().iterator().next();
      notes.warn(example + " is read as grouping thousands, but might have decimals. " + REMEDY);
    } else if (proofs.isEmpty()) {
      guesses.forEach((mark, example) -> onlyAmbiguous(mark, example, notes));
    } else if (proofs.containsKey(DecimalMark.COMMA) && columns == 1) {
      notes.warn("it is read as one column, with decimal commas. " + REMEDY);
    } else if (proofs.containsKey(DecimalMark.COMMA)) {
      notes.assume("its commas are read as decimal marks");
    } else if (provenThousands) {
      notes.assume("its commas are read as grouping thousands");
    }
  }

  /** Every mark in the table could group thousands. */
  private void onlyAmbiguous(DecimalMark mark, String example, Notes notes) {
    Check.that(
        mark == DecimalMark.POINT || separator == Separator.SEMICOLON,
        "%s: the comma in %s could mark decimals or thousands. %s",
        source.name(),
        example,
        REMEDY);
    // A workbook stores a number without trailing zeros, and with a point in every locale.
    if (source.isSheet() && !guessedRound) {
      return;
    }
    boolean usualWithPoints = separator == Separator.COMMA || separator == Separator.SPACES;
    boolean inDoubt = !usualWithPoints || sawHundreds || (sawWhole && guessedRound);
    String reading = "the " + mark + " in " + example + " is read as a decimal mark";
    String doubt = ", but every " + mark + " in the table could separate thousands. " + REMEDY;
    notes.guess(inDoubt, inDoubt ? reading + doubt : reading);
  }
}
