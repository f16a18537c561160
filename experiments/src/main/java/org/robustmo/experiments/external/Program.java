package org.robustmo.experiments.external;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * An external simulator, and how to speak to it.
 *
 * @param command the program and its arguments
 * @param environment further variables of its environment
 * @param folder where its files are, and where it runs unless each simulation has a folder
 * @param timeout the seconds that it may take for a response
 * @param startupTimeout the seconds that it may take from its start to its first response
 * @param workers how many copies may run at once
 * @param scenarioIndex whether it is told each scenario's number
 */
public record Program(
    List<String> command,
    Map<String, String> environment,
    Protocol protocol,
    Path folder,
    double timeout,
    double startupTimeout,
    int workers,
    boolean scenarioIndex) {
  /** The forms of requests and responses. */
  public enum Protocol {
    /** A line of numbers for each scenario. */
    LINES,
    /** A line of JSON for as many scenarios as share their design. */
    JSON,
    /** A line of JSON for each scenario, so that each response is timed and kept by itself. */
    JSON_ONE_BY_ONE,
    /** A process for each scenario, which reads and writes files in a folder of its own. */
    FILES
  }
}
