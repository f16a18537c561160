package org.robustmo.experiments.report;

import java.util.List;
import java.util.stream.Collectors;

/** Tables for LaTeX. They need no package, and text stays text. */
final class Latex {
  private Latex() {}

  /** The first row is the header. Numeric columns are set flush right. */
  static String table(String caption, List<List<Object>> rows, List<Boolean> numeric) {
    var text =
        new StringBuilder(
            "\\begin{table}\n\\centering\n\\caption{" + escape(caption) + "}\n\\begin{tabular}{");
    numeric.forEach(right -> text.append(right ? 'r' : 'l'));
    text.append("}\n\\hline\n");
    for (int i = 0; i < rows.size(); i++) {
      text.append(rows.get(i).stream().map(Latex::cell).collect(Collectors.joining(" & ")));
      text.append(i == 0 ? " \\\\\n\\hline\n" : " \\\\\n");
    }
    return text + "\\hline\n\\end{tabular}\n\\end{table}\n";
  }

  private static String cell(Object value) {
    String text = Sheets.text(value);
    return value instanceof Number
        ? "$"
            + text.replace("Infinity", "\\infty").replaceFirst("E(.+)", " \\\\times 10^{$1}")
            + "$"
        : escape(text);
  }

  static String escape(String text) {
    var escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      escaped.append(
          switch (c) {
            case '&', '%', '$', '#', '_', '{', '}' -> "\\" + c;
            case '\\' -> "\\textbackslash{}";
            case '~' -> "\\textasciitilde{}";
            case '^' -> "\\textasciicircum{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '|' -> "\\textbar{}";
            case '"' -> "\\texttt{\\char34}";
            case '`' -> "\\textasciigrave{}";
            // These would join the line break before them, or a ligature.
            case '[', '*' -> "{" + c + "}";
            case '-', '\'', ',' -> i > 0 && text.charAt(i - 1) == c ? "{}" + c : c;
            default -> Character.isISOControl(c) ? ' ' : c;
          });
    }
    return escaped.toString();
  }
}
