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

  private static final Pattern ELAPSED = Pattern.compile("(?i)\\[[hms]+\\]");
  private static final String BUILT_IN_ELAPSED = "46";

  /** The parts of a format that show no date: literal text, colours, conditions and locales. */
  private static final Pattern LITERAL =
      Pattern.compile("(?i)\"[^\"]*\"|[\\\\_*].|\\[[^\\]]*\\]|general");

  private static final double LAST_DAY = 2_958_465;

  private final BitSet dateStyles = new BitSet();
  private final BitSet durationStyles = new BitSet();
  private final LocalDate epoch;

  /** A workbook from an old Macintosh counts its days from 1904. */
  WorkbookDates(boolean from1904) {
    epoch = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
  }

  void readStyles(XmlPart styles) throws XMLStreamException {
    Map<String, String> custom = new HashMap<>();
    while (styles.next()) {
      if (styles.name().equals("numFmt")) {
        custom.putIfAbsent(styles.attribute("numFmtId"), styles.attribute("formatCode"));
      } else if (styles.name().equals("cellXfs")) {
        int style = 0;
        while (styles.nextWithin("cellXfs")) {
          if (styles.name().equals("xf")) {
            String format = styles.attribute("numFmtId");
            String code = custom.get(format);
            boolean duration =
                code == null ? format.equals(BUILT_IN_ELAPSED) : ELAPSED.matcher(code).find();
            boolean date =
                code == null
                    ? BUILT_IN.matcher(format).matches()
                    : LITERAL.matcher(code).replaceAll("").matches("(?is).*[ymdhs].*");
            durationStyles.set(style, duration);
            dateStyles.set(style++, date && !duration);
          }
        }
      }
    }
  }

  /** Whether the style shows elapsed time, which is a quantity, and is stored in days. */
  boolean isDuration(String style) {
    return durationStyles.get(style.isEmpty() ? 0 : Integer.parseInt(style));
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
