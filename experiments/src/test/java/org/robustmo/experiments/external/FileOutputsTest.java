package org.robustmo.experiments.external;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.robustmo.internal.model.CallFailure;

class FileOutputsTest {
  private static final Optional<Path> FILE = Optional.of(Path.of("out"));

  @TempDir Path folder;

  private double[] read(Reading... readings) throws CallFailure {
    var checks = new AtomicInteger();
    List<String> names =
        List.of("f", "g", "h", "i").subList(0, readings.length == 0 ? 2 : readings.length);
    return new FileOutputs(names, List.of(readings))
        .read(0, folder, folder.resolve("printed"), () -> checks.incrementAndGet() < 1000);
  }

  private double match(String text, Charset charset, String pattern)
      throws IOException, CallFailure {
    Files.write(folder.resolve("out"), text.getBytes(charset));
    return read(new Reading.Match(FILE, Pattern.compile(pattern, Pattern.MULTILINE)))[0];
  }

  private static Reading column(String name, Reading.Take take) {
    return new Reading.OfColumn(FILE, name, take);
  }

  @ParameterizedTest
  @CsvSource({
    "1.5D+02, 150",
    "-.25d-1, -0.025",
    "0.1-100, 1e-101",
    "+3., 3",
    "1E3, 1000",
    "NaN, NaN"
  })
  void theLastMatchIsReadInAnyNotation(String text, double value) throws Exception {
    assertThat((Double) match("f = 9\r\nf = " + text + "\r\nend\r\n", UTF_8, "^f = (.*)$"))
        .isEqualTo((Double) value);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "windows-1252, false",
    "UTF-16LE, false",
    "UTF-16LE, true",
    "UTF-16BE, true"
  })
  void aMatchMayRunOverLinesInAnyEncoding(Charset charset, boolean hasMark) throws Exception {
    assertThat(
            match(
                (hasMark ? "\uFEFF" : "") + "T in °C\r\n21.5\r\n", charset, "\\AT in °C\\n(\\S+)"))
        .isEqualTo(21.5);
  }

  /** The file is searched in blocks of a mebibyte. */
  @Test
  void aMatchIsFoundWholeWhereverABlockEnds() throws Exception {
    for (int before = 0; before < 12; before++) {
      String text =
          "°\r\n1\n" + " ".repeat((1 << 20) - 5 - before) + "°\r\n123456\n" + " ".repeat(70_000);
      assertThat(match(text, UTF_8, "°\\n(\\d+)")).isEqualTo(123456);
      assertThat(match(text, UTF_8, "\\d+")).isEqualTo(123456);
    }
  }

  @Test
  void aFileOfGigabytesIsRead() throws Exception {
    try (var sparse = new RandomAccessFile(folder.resolve("out").toFile(), "rw")) {
      sparse.seek(5_000_000_000L);
      sparse.writeBytes("f=4\n");
      sparse.setLength(5_003_000_000L);
    }
    assertThat(read(new Reading.Match(FILE, Pattern.compile("f=(\\d)")))).containsExactly(4);
  }

  @Test
  void aFailureSaysWhatWasFound() {
    assertThatThrownBy(() -> read(column("v", Reading.Take.MAX))).hasMessage("wrote no out");
    assertThatThrownBy(() -> match("f = ****", UTF_8, "f = (\\S+)"))
        .hasMessageContaining("'****' for 'f' in out");
    assertThatThrownBy(() -> match("no convergence", UTF_8, "f = (\\S+)"))
        .isInstanceOfSatisfying(
            CallFailure.class,
            failure -> assertThat(failure.details()).contains("| no convergence"));
    assertThatThrownBy(() -> match("a".repeat(60), UTF_8, "(.*a){20}b"))
        .hasMessageContaining("ran out of time");
    assertThatThrownBy(() -> match("ab".repeat(200_000), UTF_8, "(a|b\\n?)*c"))
        .hasMessageContaining("recurses too deeply");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t,v\n0,1.5\n1,-3\n2,6\n3,0.5\n",
        "\uFEFF\"t\",\"V\"\r\n0,1.5\r\n1,-3\r\n2,6\r\n3,0.5\r\n",
        "A title\n\n  t    v\n 0.0D+00  1.5D+00\n 1.0D+00 -3.0d0\n 0.1-100  0.6D+01\n 3.0D+00  5.0D-01\n",
        "# t v\n0\t1.5\n1\t-3\n2\t6\n3\t.5",
        "t;v\n0;1,5\n1;-3\n2;6\n3;0,5\n"
      })
  void aColumnIsReadFromAnyTable(String table) throws Exception {
    Files.writeString(folder.resolve("out"), table);
    assertThat(
            read(
                column("v", Reading.Take.MAX),
                column("v", Reading.Take.MIN),
                column("v", Reading.Take.MEAN),
                column("2", Reading.Take.LAST)))
        .containsExactly(6, -3, 1.25, 0.5);
  }

  @Test
  void aTableNeedsNoHeader() throws Exception {
    Files.writeString(folder.resolve("out"), " 0.0D+00 8.0D+00\n 1.0D+00 2.0D+00\n");
    assertThat(read(column("2", Reading.Take.MEAN))).containsExactly(5);
    assertThatThrownBy(() -> read(column("3", Reading.Take.MEAN)))
        .hasMessageContaining("has no column 3");
  }

  @Test
  void noBadCellIsPassedOver() throws Exception {
    Files.writeString(folder.resolve("out"), "t,v\n0,1\n1,nan\n2,3\n");
    assertThat(read(column("v", Reading.Take.MAX))[0]).isNaN();
    assertThatThrownBy(() -> read(column("w", Reading.Take.MAX)))
        .hasMessageContaining("but it has: t, v");
    Files.writeString(folder.resolve("out"), "t,v\n0,1\n1,****\n2,3\n");
    assertThatThrownBy(() -> read(column("v", Reading.Take.MAX)))
        .hasMessageContainingAll("line 3", "****");
    Files.writeString(folder.resolve("out"), "t,v\n" + "1".repeat(5_000_000));
    assertThatThrownBy(() -> read(column("v", Reading.Take.MAX)))
        .hasMessageContaining("more than 4 MB");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8", "UTF-16", "windows-1252"})
  void outputsAreReadFromJsonByName(Charset charset) throws Exception {
    Path file = folder.resolve("output.json");
    Files.writeString(
        file, "{\r\n \"log\": [\"µ\", {\"f\": 1}],\r\n \"g\": true, \"f\": .5\r\n}\r\n", charset);
    assertThat(read()).containsExactly(0.5, 1);
    Files.writeString(file, "{\"f\": 1, \"G\": 2}", charset);
    assertThatThrownBy(this::read).hasMessage("returned no 'g'. output.json has the keys f, G");
    Files.writeString(file, "{\"f\": 1, \"g\": 2", charset);
    assertThatThrownBy(this::read)
        .hasMessageContaining("wrote output.json, which is not valid JSON");
  }
}
