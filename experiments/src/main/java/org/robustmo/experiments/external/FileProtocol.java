package org.robustmo.experiments.external;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/**
 * What goes into the folder of each simulation, and what is read from it.
 *
 * @param copied the paths, from the program's folder, of the files of which it gets copies
 * @param inputs may read the templates when it is first asked
 */
public record FileProtocol(List<Path> copied, Supplier<FileInputs> inputs, FileOutputs outputs) {}
