package org.robustmo.experiments.external;

import java.nio.file.Path;
import java.util.List;

/**
 * An external simulator, and how to speak to it.
 *
 * @param command the program and its arguments
 * @param folder where it runs
 * @param timeout the seconds that it may take for a line
 * @param startupTimeout the seconds that it may take from its start to its first answer
 * @param workers how many copies may run at once
 * @param scenarioIndex whether each line ends with the scenario's number
 */
public record Program(
    List<String> command,
    Path folder,
    double timeout,
    double startupTimeout,
    int workers,
    boolean scenarioIndex) {}
