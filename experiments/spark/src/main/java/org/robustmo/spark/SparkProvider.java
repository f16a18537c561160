package org.robustmo.spark;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.cluster.Cluster;

/**
 * Connects to Spark. Whatever {@code spark-submit} or {@code -Dspark.*} has set is left as it is.
 */
public final class SparkProvider implements Cluster.Provider {
  private static final String LOOPBACK = "127.0.0.1";

  /** For the service loader. */
  public SparkProvider() {}

  @Override
  public Cluster connect(String master) {
    SparkConf conf =
        new SparkConf()
            .setMaster(master)
            .setIfMissing("spark.app.name", "RobustMO")
            .setIfMissing("spark.ui.showConsoleProgress", "false");
    if (master.startsWith("local")) {
      conf.setIfMissing("spark.driver.host", LOOPBACK)
          .setIfMissing("spark.driver.bindAddress", LOOPBACK)
          .setIfMissing("spark.ui.enabled", "false");
    }
    boolean hasExecutors = !master.matches("local(\\[.*)?");
    if (hasExecutors) {
      conf.setIfMissing("spark.jars", ownJars());
    }
    try {
      var cluster = new SparkCluster(new JavaSparkContext(conf));
      if (hasExecutors) {
        cluster.awaitExecutors();
      }
      return cluster;
    } catch (Exception e) { // Scala throws checked exceptions without declaring them.
      throw new InvalidInputException(
          "cannot start Spark with the master '" + master + "': " + SparkCluster.firstLine(e), e);
    }
  }

  /** The jars beside this one, and those of the user's own risks. */
  private static String ownJars() {
    String extra = Objects.requireNonNullElse(System.getenv("ROBUSTMO_CLASSPATH"), "");
    try (Stream<Path> beside =
        Files.list(
            Path.of(SparkProvider.class.getProtectionDomain().getCodeSource().getLocation().toURI())
                .resolveSibling(""))) {
      return Stream.concat(
              beside, Pattern.compile(File.pathSeparator).splitAsStream(extra).map(Path::of))
          .filter(path -> path.toString().endsWith(".jar"))
          .map(path -> path.toUri().toString())
          .collect(Collectors.joining(","));
    } catch (IOException | URISyntaxException e) {
      throw new InvalidInputException(
          "cannot list RobustMO's jars for the executors: " + e.getMessage(), e);
    }
  }
}
