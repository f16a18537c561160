package org.robustmo.experiments.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.robustmo.experiments.figure.Style;

/** A report as one HTML file. The user's text is only ever in its JSON, and is shown as text. */
record Page(String title, List<Section> sections, List<String> palette) {
  Page(String title, List<Section> sections) {
    this(title, sections, Style.PALETTE);
  }

  /**
   * A part of the page that the navigation bar leads to.
   *
   * @param subject what all of it is about, which the files saved from it name; it may be empty
   */
  record Section(String title, List<Block> blocks, String subject) {
    Section(String title, List<Block> blocks) {
      this(title, blocks, "");
    }
  }

  private static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
  private static final List<String> SCRIPTS =
      List.of(
          "elements.js",
          "saving.js",
          "pointing.js",
          "legend.js",
          "charts.js",
          "scores.js",
          "fronts.js",
          "surface.js",
          "explanation.js",
          "selection.js",
          "parallel.js",
          "choice.js",
          "page.js");

  String html() {
    return resource("page.html")
        .formatted(
            resource("page.css"),
            Json.of(this),
            resource(ECHARTS),
            SCRIPTS.stream().map(Page::resource).collect(Collectors.joining("\n")));
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
