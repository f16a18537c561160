package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.chromium.ChromiumNetworkConditions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium, without a network. */
final class Browser implements AutoCloseable {
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  final ChromeDriver driver;
  private final Path downloads;

  /** Skips the calling test if there is no browser, unless {@code -Dbrowser=required} is given. */
  Browser(Path downloads) {
    Optional<File> program = onPath("chromium");
    Optional<File> control = onPath("chromedriver");
    if (program.isEmpty() || control.isEmpty()) {
      String reason = "the report's browser tests need chromium and chromedriver on the PATH";
      assertThat(System.getProperty("browser")).as(reason).isNotEqualTo("required");
      System.err.println("Skipped: " + reason);
      abort(reason);
    }
    SELENIUM.setLevel(Level.SEVERE);
    var options = new ChromeOptions().setBinary(program.get());
    options.addArguments(
        "--headless",
        "--disable-dev-shm-usage",
        "--window-size=1280,900",
        "--disable-background-networking",
        "--host-resolver-rules=MAP * ~NOTFOUND");
    if (System.getProperty("user.name").equals("root")) {
      // Chromium refuses to start as root with its sandbox on.
      options.addArguments("--no-sandbox");
    }
    options.setExperimentalOption(
        "prefs",
        Map.of(
            "download.default_directory",
            downloads.toString(),
            "profile.default_content_setting_values.automatic_downloads",
            1));
    options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
    this.downloads = downloads;
    this.driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(control.get()).build(),
            options);
    var network = new ChromiumNetworkConditions();
    network.setOffline(true);
    driver.setNetworkConditions(network);
  }

  private static Optional<File> onPath(String name) {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv("PATH"))
        .map(folder -> new File(folder, name))
        .filter(File::canExecute)
        .findFirst();
  }

  /** Opens the page, and waits until it has drawn itself. */
  void open(Path page) {
    driver.get(page.toUri().toString());
    await(() -> "false".equals(find("body").getDomAttribute("aria-busy")));
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  List<WebElement> all(String selector) {
    return driver.findElements(By.cssSelector(selector));
  }

  List<String> texts(String selector) {
    return all(selector).stream().map(element -> element.getDomProperty("textContent")).toList();
  }

  /** Brings the element to the middle of the window, clear of the navigation bar. */
  WebElement reach(String selector) {
    WebElement element = find(selector);
    driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", element);
    return element;
  }

  List<String> console() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  /** Presses the button, and returns the file that it saves. */
  String download(String button, String extension) throws IOException {
    reach(button).click();
    Supplier<File[]> saved =
        () ->
            downloads
                .toFile()
                .listFiles(file -> file.getName().endsWith(extension) && file.length() > 0);
    await(() -> saved.get().length > 0);
    Path file = saved.get()[0].toPath();
    String text = Files.readString(file);
    Files.delete(file);
    return text;
  }

  private void await(Supplier<Boolean> condition) {
    for (int tries = 0; !condition.get(); tries++) {
      assertThat(tries).as(() -> "the page never got ready: " + console()).isLessThan(1200);
      java.util.concurrent.locks.LockSupport.parkNanos(50_000_000);
    }
  }

  @Override
  public void close() {
    driver.quit();
  }
}
