package org.robustmo.experiments.external;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.table.FileErrors;
import org.robustmo.internal.text.Excerpt;

/** An input file with placeholders. Every byte outside them is written as it was read. */
final class Template {
  private static final int MOST_BYTES = 256_000_000;
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{([^{}\\r\\n]*+)\\}\\}");

  /** Other double braces, as in {{1, 2}}, are the simulator's own. */
  private static final Pattern NAME_START = Pattern.compile("[\\p{L}_]");

  private static final Pattern SHELL = Pattern.compile("(.*[/\\\\])?(ba|da|k|z|t?c)?sh(\\.exe)?");
  private static final Pattern SHELL_FILE = Pattern.compile("(?i).*\\.((ba)?sh|bat|cmd|ps1)");
  private static final Pattern SHELL_LINE = Pattern.compile("#!.*sh\\b");
  private static final Pattern PLAIN_WORD = Pattern.compile("[\\p{L}\\p{N}_.+-]*");

  /** A placeholder, which takes up the bytes from one to another. */
  private record Field(
      int start, int end, List<Placeholders.Element> elements, PrintfFormat format) {}

  private final byte[] bytes;
  private final Charset charset;
  private final boolean isExecutable;
  private final boolean isForShell;
  private final List<Field> fields = new ArrayList<>();

  /**
   * Reads a template, and refuses any placeholder that could not be filled in.
   *
   * @param target the file that it becomes
   * @param command the one that is run beside that file
   */
  Template(Path source, Path target, List<String> command, Placeholders names) {
    try {
      Check.that(
          Files.size(source) <= MOST_BYTES,
          "%s is beyond the limit of 256 MB for a template",
          source);
      bytes = Files.readAllBytes(source);
    } catch (IOException e) {
      throw new InvalidInputException("cannot read " + source + ": " + FileErrors.reason(e), e);
    }
    Optional<Charset> wide = Encodings.utf16(bytes);
    charset = Encodings.of(bytes);
    // In this view, each character takes the same number of bytes.
    String view = new String(bytes, wide.orElse(StandardCharsets.ISO_8859_1));
    int unit = wide.isPresent() ? 2 : 1;
    boolean hasShellLine = SHELL_LINE.matcher(view).lookingAt();
    isExecutable = Files.isExecutable(source) || view.startsWith("#!");
    isForShell =
        hasShellLine || SHELL_FILE.matcher(target.toString()).matches() || isRun(target, command);
    for (Matcher found = PLACEHOLDER.matcher(view); found.find(); ) {
      String text =
          new String(bytes, unit * found.start(1), unit * found.group(1).length(), charset).strip();
      int colon = names.has(text) ? -1 : text.lastIndexOf(':');
      String name = colon < 0 ? text : text.substring(0, colon).strip();
      if (names.has(name) || NAME_START.matcher(name).lookingAt()) {
        try {
          var field =
              new Field(
                  unit * found.start(),
                  unit * found.end(),
                  names.get(name),
                  colon < 0
                      ? PrintfFormat.PLAIN
                      : PrintfFormat.parse(text.substring(colon + 1).strip()));
          requireFit(name, field);
          fields.add(field);
        } catch (InvalidInputException e) {
          long line = view.substring(0, found.end()).lines().count();
          throw new InvalidInputException(source + ", line " + line + ": " + e.getMessage(), e);
        }
      }
    }
  }

  /** Whether the command hands this file to a shell as its script. */
  private static boolean isRun(Path target, List<String> command) {
    return IntStream.range(0, command.size())
        .filter(i -> SHELL.matcher(command.get(i)).matches())
        .mapToObj(i -> command.stream().skip(i + 1L).filter(word -> !word.startsWith("-")))
        .flatMap(words -> words.limit(1))
        .anyMatch(script -> script.replaceFirst("^\\./", "").equals(target.toString()));
  }

  private void requireFit(String name, Field field) {
    for (Placeholders.Element element : field.elements()) {
      for (TemplateValue value : element.choices()) {
        String shown = "'" + name + "' may be '" + Excerpt.of(value.text()) + "'";
        Check.that(
            value.number().isPresent() || !field.format().needsNumber(),
            "%s, which is no number. Leave the format out, or use %%s",
            shown);
        Check.that(
            charset.newEncoder().canEncode(value.text()),
            "%s, which the template's encoding cannot hold. Save it as UTF-8",
            shown);
        Check.that(
            !isForShell || PLAIN_WORD.matcher(value.text()).matches(),
            "%s, which a shell might not take as mere text. In a shell script, a value may have only letters, digits and _.+-",
            shown);
      }
    }
  }

  /** The names of the single values that it uses. */
  Stream<String> used() {
    return fields.stream()
        .flatMap(field -> field.elements().stream())
        .map(Placeholders.Element::name);
  }

  /** Writes it, filled in, to a new file. */
  void write(Path file, Placeholders.Request request) throws IOException {
    try (var out =
        new BufferedOutputStream(Files.newOutputStream(file, StandardOpenOption.CREATE_NEW))) {
      int done = 0;
      for (Field field : fields) {
        out.write(bytes, done, field.start() - done);
        var text = new StringJoiner(" ");
        field
            .elements()
            .forEach(each -> text.add(field.format().apply(each.value().apply(request))));
        out.write(text.toString().getBytes(charset));
        done = field.end();
      }
      out.write(bytes, done, bytes.length - done);
    }
    if (isExecutable) {
      var unused = file.toFile().setExecutable(true);
    }
  }
}
