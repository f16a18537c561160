package org.robustmo.experiments.figure;

import java.util.HexFormat;
import java.util.List;

/**
 * How a line or an area is drawn.
 *
 * @param colour as {@code #rrggbb}
 * @param dashes the lengths of a line's dashes and gaps; empty if it is solid
 */
public record Style(String colour, String dashes, double width) {
  /** Okabe and Ito's colours, with grey for their yellow, which is too faint for lines. */
  public static final List<String> PALETTE =
      List.of(
          "#0072b2", "#e69f00", "#009e73", "#d55e00", "#cc79a7", "#56b4e9", "#000000", "#8c8c8c");

  private static final List<String> DASHES = List.of("", "7 2", "2 2", "8 2 2 2", "4 4");

  static final Style INK = new Style("#1c2128", "", 1);
  static final Style GRID = new Style("#e3e7eb", "", 1);

  /** The style of the algorithm at this position. Its dashes tell it apart when printed in grey. */
  public static Style of(int position) {
    return new Style(
        PALETTE.get(position % PALETTE.size()), DASHES.get(position % DASHES.size()), 1.6);
  }

  /** The same colour, with other dashes and another width. */
  public Style with(String otherDashes, double otherWidth) {
    return new Style(colour, otherDashes, otherWidth);
  }

  /** The colour, mixed with white: 0 gives white, and 1 the colour. */
  public Style tinted(double strength) {
    var mixed = new StringBuilder("#");
    for (byte channel : HexFormat.of().parseHex(colour.substring(1))) {
      long level = Math.round(255 - strength * (255 - Byte.toUnsignedInt(channel)));
      mixed.append(HexFormat.of().toHexDigits((byte) level));
    }
    return new Style(mixed.toString(), dashes, width);
  }
}
