package org.robustmo.experiments.figure;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;

class FiguresTest {
  private static final String LABEL = "</text><script>&\"'%s \u0001\uD800";

  private static org.w3c.dom.Document parse(String svg) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)));
  }

  private static List<String> ticks(Axis axis, double... data) {
    return axis.fit(Arrays.stream(data).summaryStatistics()).ticks().stream()
        .map(Axis.Tick::label)
        .toList();
  }

  @Test
  void ticksAreRoundAtAnyScale() {
    assertThat(ticks(Axis.linear(""), -0.1, 0.31))
        .containsExactly("−0.1", "0", "0.1", "0.2", "0.3");
    assertThat(ticks(Axis.linear(""), 1e-12, 3e-12))
        .containsExactly("1e−12", "1.5e−12", "2e−12", "2.5e−12", "3e−12");
    assertThat(ticks(Axis.logarithmic(""), 80, 12_000))
        .containsExactly("100", "300", "1000", "3000", "10000");
    assertThat(ticks(Axis.logarithmic(""), 0, 100)).startsWith("0", "20");
    assertThat(ticks(Axis.linear(""), 7, 7)).contains("7");
  }

  @Test
  void labelsStayTextAndValuesThatAreNotFiniteAreLeftOut() throws Exception {
    var plot = new Plot(LABEL, Axis.categories(LABEL, List.of(LABEL)), Axis.linear(LABEL));
    plot.line(
        LABEL,
        Style.of(9),
        List.of(new Point(0, 1), new Point(0, Double.NaN), new Point(0, Double.POSITIVE_INFINITY)));
    plot.band(Style.of(0), List.of(), List.of());

    var document = parse(plot.svg());

    assertThat(document.getElementsByTagName("script").getLength()).isZero();
    assertThat(document.getElementsByTagName("title").item(0).getTextContent())
        .isEqualTo("</text><script>&\"'%s   ");
    assertThat(plot.svg()).doesNotContain("NaN", "Infinity");
  }

  @Test
  void aLineKeepsItsCornersAndNothingElse() {
    var svg = new Svg("");
    svg.line(
        Style.INK,
        new Point(0, 0),
        new Point(5, 0),
        new Point(10, 0),
        new Point(10, 10),
        new Point(10, 4));

    assertThat(svg.document(20)).contains("points=\"0,0 10,0 10,10 10,4\"");
  }

  @Test
  void aBarJoinsEachLargestGroupWithinTheCriticalDifference() {
    List<CriticalDifferenceDiagram.Entry> entries =
        Stream.of(4.9, 1.2, 2.0, 2.5, 3.4)
            .map(rank -> new CriticalDifferenceDiagram.Entry(LABEL, rank, Style.of(0)))
            .toList();

    assertThat(
            new CriticalDifferenceDiagram(entries, 1.45)
                .groups().stream()
                    .map(
                        group ->
                            group.stream().map(CriticalDifferenceDiagram.Entry::rank).toList()))
        .containsExactly(List.of(1.2, 2.0, 2.5), List.of(2.0, 2.5, 3.4));
  }
}
