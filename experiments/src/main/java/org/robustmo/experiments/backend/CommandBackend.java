package org.robustmo.experiments.backend;

import static org.robustmo.experiments.key.Affects.MODEL;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.robustmo.experiments.external.Program;
import org.robustmo.experiments.key.Codec;
import org.robustmo.experiments.key.Key;
import org.robustmo.experiments.key.Keys;
import org.robustmo.experiments.spec.Backend;
import org.robustmo.experiments.spec.ModelReader;
import org.robustmo.experiments.spec.ModelSpec;

/** The key {@code command}: any program that speaks one of our protocols. */
public final class CommandBackend {
  private static final Keys KEYS = new Keys();
  private static final Key<List<String>> COMMAND =
      KEYS.add("command", Codec.of(ProgramKeys::words), MODEL);
  private static final Key<String> PROTOCOL =
      KEYS.add(
          Key.of("protocol", Codec.oneOf("protocol", "lines", "json", "files"), MODEL)
              .byDefault("lines"));

  private static final Pattern SCRIPT =
      Pattern.compile("(?i).*\\.(py|sh|r|jl|m|js|pl|rb|lua|awk|jar|java)");

  /** The back end. */
  public static final Backend BACKEND =
      new Backend(COMMAND, Keys.union(KEYS, FileKeys.KEYS, ProgramKeys.KEYS), CommandBackend::read);

  private CommandBackend() {}

  private static ModelSpec read(ModelReader problem) {
    List<String> words = problem.keys().get(COMMAND);
    String protocol = problem.keys().get(PROTOCOL);
    if (protocol.equals("files")) {
      return readWithFiles(problem, words);
    }
    FileKeys.refuse(problem.keys());
    Path folder = ProgramKeys.folder(problem, words);
    return ProgramKeys.read(
        problem,
        nameOf(folder, words, words.get(0)),
        new ProgramKeys.Launch(
            words,
            Map.of(),
            protocol.equals("json") ? Program.Protocol.JSON : Program.Protocol.LINES,
            folder,
            words,
            codeAmong(words),
            ProgramKeys.namedBy(words)),
        Optional.empty());
  }

  /** A simulation sees only the files that it is given, so all that the command needs is found. */
  private static ModelSpec readWithFiles(ModelReader problem, List<String> words) {
    var files = new FileKeys(problem);
    List<String> named =
        Stream.concat(words.stream(), ProgramKeys.namedBy(words).stream().map(Path::toString))
            .distinct()
            .filter(word -> !files.isMade(word))
            .toList();
    List<String> stated = Stream.concat(named.stream(), files.templates().stream()).toList();
    Path folder = ProgramKeys.folder(problem, stated);
    List<String> command = problem.keys().at(COMMAND, () -> files.command(words, folder));
    List<String> modules =
        ProgramKeys.filesIn(folder, named).stream()
            .filter(file -> file.toString().endsWith(".py"))
            .flatMap(script -> PythonImports.of(folder.resolve(script)).stream())
            .map(file -> folder.toAbsolutePath().normalize().relativize(file).toString())
            .toList();
    return ProgramKeys.read(
        problem,
        nameOf(folder, stated, words.get(0)),
        new ProgramKeys.Launch(
            command,
            Map.of(),
            Program.Protocol.FILES,
            folder,
            Stream.concat(named.stream(), modules.stream()).toList(),
            Stream.of(
                    codeAmong(words),
                    named.stream().filter(SCRIPT.asMatchPredicate()).toList(),
                    modules)
                .flatMap(List::stream)
                .toList(),
            ProgramKeys.namedBy(words)),
        Optional.of(files));
  }

  private static List<String> codeAmong(List<String> words) {
    List<String> code = new ArrayList<>(words.stream().filter(SCRIPT.asMatchPredicate()).toList());
    // The program itself counts too, unless it is an interpreter from elsewhere.
    if (code.isEmpty()
        || ProgramKeys.path(words.get(0)).filter(ProgramKeys::staysInside).isPresent()) {
      code.add(words.get(0));
    }
    return code;
  }

  private static String nameOf(Path folder, List<String> words, String program) {
    return ProgramKeys.defaultName(
        ProgramKeys.filesIn(folder, words).stream()
            .map(Path::toString)
            .findFirst()
            .orElse(program));
  }
}
