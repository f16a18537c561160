package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;

/** Opens reports. All the tests of one JVM share a browser, and each study is run once. */
abstract class BrowserTest extends StudyFolder {
  /** The first algorithm's label in every study. */
  static final String LABEL = "</script><b>&_%";

  static final String ROCKET = "{model: rocket-injector, holdout: {sobol: 64}}";
  static final String THREE_PROBLEMS =
      "{model: gmm}, " + ROCKET + ", {model: lake(1), scenarios: {sobol: 8}}";
  static final String REQUIREMENTS =
      "{model: lake(1), scenarios: {sobol: 8}, holdout: {lhs: 500}, requirements: {satisfy: reliability>=0.95, at-least: 0.3}}";

  /** Their names differ only in what a file's name cannot hold. */
  static final String LOOKALIKES =
      "{model: gmm, name: '../<i>a', scenarios: {sobol: 8}}, {model: gmm, name: '<i>a?', scenarios: {sobol: 4}}";

  private static final Map<String, Path> STUDIES = new HashMap<>();
  private static Path shared;
  static Browser browser;

  @BeforeAll
  static void start() throws IOException {
    if (shared == null) {
      shared = Files.createTempDirectory("robustmo-reports");
      Runtime.getRuntime().addShutdownHook(new Thread(BrowserTest::stop));
    }
    if (browser == null) {
      browser = new Browser(Files.createDirectories(shared.resolve("downloads")));
    }
  }

  private static void stop() {
    if (browser != null) {
      browser.close();
    }
    try (Stream<Path> files = Files.walk(shared)) {
      files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @BeforeEach
  void useALaptop() {
    browser.setWidth(Browser.LAPTOP);
  }

  @AfterEach
  void theConsoleIsSilent() {
    assertThat(browser.console()).isEmpty();
  }

  /** Opens the report of a study of these problems, whose results are then in {@code out}. */
  void open(String problems) throws IOException {
    if (!STUDIES.containsKey(problems)) {
      folder = Files.createTempDirectory(shared, "study");
      run(
              "problems: ["
                  + problems
                  + "]\nalgorithms: [{name: RobustEMOA, label: '"
                  + LABEL
                  + "'}, Random]\npopulation: 8\nevaluations: 80\nseeds: 5\nindicators: hv\n",
              "out")
          .succeeded();
      STUDIES.put(problems, folder);
    }
    folder = STUDIES.get(problems);
    browser.open(folder.resolve("out/report.html"));
  }

  /** Opens the report of a command on a table of outcomes. */
  void openTable(String command, Object table, Object... options) throws IOException {
    Path file = Files.writeString(folder.resolve("table.csv"), table.toString());
    Path page = folder.resolve("page.html");
    Result.of(
            Stream.concat(Stream.of(command, file, "--report", page), Arrays.stream(options))
                .toArray())
        .succeeded();
    browser.open(page);
  }

  /** The selector of the charts whose titles start so. */
  static String chart(String title) {
    return ".chart[aria-label^='" + title + "']";
  }

  /** What the chart's tooltip shows, which is empty if it is hidden. */
  static String tooltip(WebElement chart) {
    return chart.findElement(By.xpath("../*[@class='tooltip']")).getText();
  }
}
