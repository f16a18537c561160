package org.robustmo.experiments.table;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.robustmo.internal.text.Notes;

/** Finds names that are probably one name, mistyped. They stay distinct, but the user is told. */
public final class LookAlikes {
  private LookAlikes() {}

  /** Notes the first two names that differ only by case, Unicode form, spaces or a full stop. */
  public static void note(Notes notes, String kind, Collection<String> distinctNames) {
    Map<String, String> byLook = new HashMap<>();
    for (String name : distinctNames) {
      String composed = Normalizer.normalize(name, Normalizer.Form.NFKC);
      String look = composed.toLowerCase(Locale.ROOT).replace(" ", "");
      String other =
          byLook.put(look.endsWith(".") ? look.substring(0, look.length() - 1) : look, name);
      if (other != null) {
        notes.warn("'" + other + "' and '" + name + "' look alike, but count as different " + kind);
        return;
      }
    }
  }
}
