package org.robustmo.experiments.table;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.robustmo.internal.text.Numbers;

/** A workbook's dates and times. It stores them as numbers, and only a cell's style tells. */
final class WorkbookDates {
  private static final Pattern BUILT_IN = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");

  /** The parts of a format that show no date: literal text, colours, conditions and locales. */
  private static final Pattern LITERAL =
      Pattern.compile("(?i)\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]|general");

  private static final double LAST_DAY = 2_958_465;

  private final BitSet dateStyles = new BitSet();
  private final LocalDate epoch;

  /** A workbook from an old Macintosh counts its days from 1904. */
  WorkbookDates(boolean from1904) {
    epoch = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
  }

  void readStyles(XmlPart styles) throws XMLStreamException {
    Map<String, Boolean> custom = new HashMap<>();
    while (styles.next()) {
      if (styles.name().equals("numFmt")) {
        String symbols = LITERAL.matcher(styles.attribute("formatCode")).replaceAll("");
        custom.putIfAbsent(styles.attribute("numFmtId"), symbols.matches("(?is).*[ymdhs].*"));
      } else if (styles.name().equals("cellXfs")) {
        int style = 0;
        while (styles.nextWithin("cellXfs")) {
          if (styles.name().equals("xf")) {
            String format = styles.attribute("numFmtId");
            dateStyles.set(
                style++, custom.getOrDefault(format, BUILT_IN.matcher(format).matches()));
          }
        }
      }
    }
  }

  /** A stored number as ISO text if its style shows a date or a time, and otherwise as it is. */
  String shown(String number, String style) {
    if (!dateStyles.get(style.isEmpty() ? 0 : Integer.parseInt(style))) {
      return number;
    }
    double days = Numbers.parseOrNaN(number);
    if (!(days >= 0 && days <= LAST_DAY)) {
      return number;
    }
    LocalDateTime moment = epoch.atStartOfDay().plusSeconds(Math.round(days * 86_400));
    return days < 1 ? moment.toLocalTime().toString() : shortened(moment.toString());
  }

  /** An ISO date without a time of midnight. */
  static String shortened(String moment) {
    return moment.replaceFirst("T00:00(:00(\\.0+)?)?Z?$", "");
  }
}
