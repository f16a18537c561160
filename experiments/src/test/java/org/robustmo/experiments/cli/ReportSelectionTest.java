package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** Selecting and picking designs, by mouse, keyboard and touch. */
@Tag("slow")
class ReportSelectionTest extends BrowserTest {
  private static final String BRUSH = ".brushable path[fill='#0059a0']";

  /** The first axis is the angle's, which runs from 0 at the bottom to 1 at the top. */
  private static final int AXIS_X = 56;

  private static final int AXIS_TOP = 80;
  private static final int AXIS_LENGTH = 284;

  private static void brushAngles(double from, double to) {
    browser
        .pointAt(browser.reach(".brushable"), AXIS_X, AXIS_TOP + AXIS_LENGTH * (1 - from))
        .clickAndHold()
        .moveByOffset(0, (int) (AXIS_LENGTH * (from - to)))
        .release()
        .perform();
  }

  private static List<Double> savedAngles() throws IOException {
    return Result.column(browser.download(".selected ~ button", ".csv"), "angle").stream()
        .map(Double::valueOf)
        .toList();
  }

  private static void press(CharSequence... keys) {
    new Actions(browser.driver).sendKeys(keys).perform();
  }

  @Test
  void aBrushSurvivesAPickAndAResizeAndCanBeCleared() throws IOException {
    open(ROCKET);
    List<Double> low = savedAngles().stream().filter(angle -> angle <= 0.5).toList();
    brushAngles(0, 0.5);
    assertThat(savedAngles()).hasSizeBetween(1, 15).isEqualTo(low);

    browser.reach(".shortlist tbody tr:nth-child(3) td").click();
    assertThat(browser.find(BRUSH).getSize().height).isCloseTo(AXIS_LENGTH / 2, within(6));
    browser.setWidth(900);
    browser.awaitCharts();
    assertThat(browser.find(BRUSH).getSize().height).isCloseTo(AXIS_LENGTH / 2, within(6));
    assertThat(browser.find(".selected").getText()).startsWith(low.size() + " of 16");

    browser.pointAt(browser.reach(".brushable"), AXIS_X, AXIS_TOP + 20).click().perform();
    assertThat(browser.all(BRUSH)).isEmpty();
    assertThat(savedAngles()).hasSize(16);
  }

  @Test
  void aSelectedDesignCanBePickedThoughItIsNotOnTheShortlist() throws IOException {
    open(ROCKET);
    brushAngles(0, 0.9);
    List<Double> angles = savedAngles();
    assertThat(browser.all(".among option:enabled")).hasSameSizeAs(angles);

    WebElement last = browser.reach(".among option:last-child");
    String label = last.getText();
    last.click();

    assertThat(browser.texts(".shortlist td:first-child")).doesNotContain(label);
    assertThat(browser.texts(".choice h4")).containsExactly(label, label);
    assertThat(browser.texts(".picked-line dt")).contains("angle", "tip_temperature, cvar(0.9)");
    assertThat(Double.parseDouble(browser.texts(".picked-line dd").get(0)))
        .isCloseTo(angles.get(angles.size() - 1), within(1e-6));
    assertThat(browser.all(".shortlist :checked")).isEmpty();
    assertThat(browser.find(".explanation").isDisplayed()).isFalse();
  }

  @Test
  void clickingALinePicksItsDesign() throws IOException {
    openTable("rank", "design,cost,mass\nx,0,10\ny,10,0\nz,4,4\n");
    WebElement chart = browser.reach(".brushable");

    // Without a legend the axes start higher. The line of y falls from the top left.
    browser
        .pointAt(chart, AXIS_X + 0.1 * (chart.getSize().width - 120), 56 + 0.1 * AXIS_LENGTH)
        .click()
        .perform();

    assertThat(browser.find(".picked-line h4").getText()).isEqualTo("y");
  }

  @Test
  void theKeyboardAloneSelectsARangeAndClearsIt() throws IOException {
    open(ROCKET);
    List<Double> middle =
        savedAngles().stream().filter(angle -> angle >= 0.2 && angle <= 0.8).toList();

    browser.find(".brushable").sendKeys(Keys.TAB);
    press(Keys.ENTER, Keys.TAB, "0.2", Keys.TAB, "0.8");

    assertThat(browser.all(BRUSH)).hasSize(1);
    assertThat(savedAngles()).hasSizeBetween(1, 15).isEqualTo(middle);
    browser.find(".clear").sendKeys(Keys.ENTER);
    assertThat(browser.all(BRUSH)).isEmpty();
    assertThat(savedAngles()).hasSize(16);
  }

  @ParameterizedTest
  @ValueSource(strings = {".brushable", ".turnable"})
  void aSwipeOverAChartScrollsThePage(String selector) throws IOException {
    browser.setWidth(Browser.PHONE);
    open(ROCKET);
    WebElement chart = browser.reach(selector);
    double before = browser.number("scrollY");

    // On a phone the axes lie level, and this is on the first.
    browser.touch(chart, 200, 52, 160);

    assertThat(browser.number("scrollY")).isLessThan(before - 80);
    assertThat(browser.find(".selected").getText()).isEqualTo("Designs shown: 16.");
  }

  @ParameterizedTest
  @ValueSource(ints = {Browser.PHONE, 1024, Browser.LAPTOP})
  void theShortlistShowsEveryObjective(int width) throws IOException {
    browser.setWidth(width);
    open(ROCKET);
    WebElement last = browser.find(".shortlist th:last-child");

    assertThat(last.getText()).startsWith("tip_temperature");
    assertThat(browser.number("arguments[0].getBoundingClientRect().right", last))
        .isLessThanOrEqualTo(
            1
                + browser.number(
                    "Math.min(innerWidth, arguments[0].closest('.scroll').getBoundingClientRect().right)",
                    last));
  }
}
