package org.robustmo.experiments.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;

@Command(name = "classpath", description = "Print the class path, for the frameworks' own tools.")
record ClasspathCommand(Terminal terminal) implements Runnable {
  @Override
  public void run() {
    String absolute =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getProperty("java.class.path"))
            .map(entry -> Path.of(entry).toAbsolutePath().normalize().toString())
            .collect(Collectors.joining(File.pathSeparator));
    terminal.out().println(absolute);
  }
}
