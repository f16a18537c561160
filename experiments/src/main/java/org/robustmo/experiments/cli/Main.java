package org.robustmo.experiments.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.Locale;
import org.robustmo.InvalidInputException;
import org.robustmo.SimulationException;
import org.robustmo.experiments.cluster.Cluster;
import org.robustmo.experiments.store.Versions;
import org.robustmo.internal.table.FileErrors;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses the command line, and turns failures into short messages and exit statuses. */
@Command(
    name = "robustmo",
    description = "Multi-objective optimisation under uncertainty, with MOEA Framework and jMetal.",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    sortOptions = false,
    versionProvider = Main.Version.class)
public final class Main {
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;

  private Main() {}

  /** Runs one command and exits. */
  public static void main(String[] args) {
    // The frameworks format numbers in the default locale, also in files that they read back.
    Locale.setDefault(Locale.ROOT);
    // Java cannot tell whether standard error is a terminal, so the launcher says.
    boolean terminal = Boolean.getBoolean("robustmo.terminal");
    System.exit(
        execute(
            new Terminal(
                writer(java.io.FileDescriptor.out), writer(java.io.FileDescriptor.err), terminal),
            args));
  }

  private static PrintWriter writer(java.io.FileDescriptor stream) {
    return new PrintWriter(new java.io.FileOutputStream(stream), true, UTF_8);
  }

  /** Runs one command, and returns its exit status. */
  static int execute(Terminal terminal, String... args) {
    CommandLine commandLine =
        new CommandLine(new Main())
            .addSubcommand(new RunCommand(terminal))
            .addSubcommand(new ReportCommand(terminal))
            .addSubcommand(new EvaluateCommand(terminal))
            .addSubcommand(new ScoreCommand(terminal))
            .addSubcommand(new RankCommand(terminal))
            .addSubcommand(new FrontCommand(terminal))
            .addSubcommand(new ExplainCommand(terminal))
            .addSubcommand(new SuggestCommand(terminal))
            .addSubcommand(new ListCommand(terminal))
            .addSubcommand(new ClasspathCommand(terminal))
            .setOut(terminal.out())
            .setErr(terminal.err())
            .setExpandAtFiles(false)
            .setParameterExceptionHandler((e, arguments) -> badUsage(e, terminal))
            .setExecutionExceptionHandler((e, command, parsed) -> failure(e, terminal));
    try {
      int status = commandLine.execute(args);
      if (terminal.out().checkError()) {
        terminal.error("cannot write to standard output");
        return FAILED;
      }
      return status;
    } catch (OutOfMemoryError e) {
      terminal.error("out of memory. Give Java more, as in JAVA_OPTS=-Xmx16g");
      return FAILED;
    } finally {
      terminal.err().flush();
    }
  }

  private static int badUsage(ParameterException e, Terminal terminal) {
    terminal.error(String.valueOf(e.getMessage()));
    if (e.getCommandLine().getParent() == null) {
      e.getCommandLine().usage(terminal.err());
    } else {
      UnmatchedArgumentException.printSuggestions(e, terminal.err());
      terminal.note("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    }
    return BAD_INPUT;
  }

  private static int failure(Exception e, Terminal terminal) throws Exception {
    Throwable cause = e instanceof UncheckedIOException ? e.getCause() : e;
    if (cause instanceof IOException io) {
      terminal.error("cannot write the results: " + FileErrors.describe(io));
      return FAILED;
    }
    if (e instanceof Cluster.Lost) {
      terminal.error(String.valueOf(e.getMessage()));
      return FAILED;
    }
    if (e instanceof InvalidInputException
        || e instanceof InvalidPathException
        || e instanceof SimulationException) {
      terminal.error(String.valueOf(e.getMessage()));
      return e instanceof SimulationException ? FAILED : BAD_INPUT;
    }
    throw e;
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"robustmo " + Versions.robustmo()};
    }
  }
}
