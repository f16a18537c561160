package org.robustmo.experiments.layout;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.UUID;
import java.util.regex.Pattern;

/** Turns the user's names into file names that are distinct, and that stay inside their folder. */
public final class FileNames {
  private static final int LONGEST = 60;
  private static final Pattern WINDOWS_DEVICE =
      Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

  private FileNames() {}

  /** The name itself where that is safe everywhere; otherwise with bytes escaped as in a URL. */
  public static String of(String name) {
    var safe = new StringBuilder();
    for (int i = 0; i < name.length(); i = name.offsetByCodePoints(i, 1)) {
      int c = name.codePointAt(i);
      boolean inside = i > 0 && i < name.length() - 1;
      boolean plain =
          Character.isLetterOrDigit(c) || c == '_' || (inside && " .-+".indexOf(c) >= 0);
      if (plain && !(i == 0 && WINDOWS_DEVICE.matcher(name).matches())) {
        safe.appendCodePoint(c);
      } else {
        safe.append(
            HexFormat.of()
                .withUpperCase()
                .withPrefix("%")
                .formatHex(Character.toString(c).getBytes(UTF_8)));
      }
    }
    if (safe.length() <= LONGEST) {
      return safe.toString();
    }
    String digest = UUID.nameUUIDFromBytes(name.getBytes(UTF_8)).toString().substring(0, 13);
    return safe.substring(0, safe.offsetByCodePoints(0, LONGEST / 2 - 1)) + "~" + digest;
  }
}
