package org.robustmo.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.text.Notes;
import org.robustmo.scenario.Scenarios;
import org.robustmo.scenario.Uncertainty;
import org.robustmo.scenario.internal.ScenarioFile;

class TableFuzzTest {
  /** No message has this word of its own accord. */
  private static final String FILE = "quokka";

  private static final Uncertainty PARAMETERS = Uncertainty.none().with("a").with("b");

  private static Scenarios read(byte[] bytes, ScenarioFile format) throws IOException {
    Path file = Files.write(Files.createTempFile(FILE, ".csv"), bytes);
    try {
      return format.read(TextSource.of(file), PARAMETERS, Notes.NONE);
    } finally {
      Files.delete(file);
    }
  }

  private static void readOrRefuse(byte[] bytes) throws IOException {
    for (boolean columns : List.of(false, true)) {
      for (Optional<Boolean> header : List.of(Optional.<Boolean>empty(), Optional.of(true))) {
        try {
          assertThat(read(bytes, new ScenarioFile(columns, header, List.of())).parameterCount())
              .isEqualTo(2);
        } catch (InvalidInputException e) {
          assertThat(e).hasMessageContaining(FILE);
        }
      }
    }
  }

  @Provide
  Arbitrary<String> fragments() {
    return Arbitraries.of(
            "a",
            "b",
            "weight",
            "scenario",
            "0",
            "1",
            "2",
            "-1.5",
            "1e999",
            "1D2",
            "NaN",
            "Total",
            "notes",
            "(kg)",
            "$",
            "%",
            "1.200",
            "(",
            ")",
            "-",
            ",",
            ",",
            ";",
            "\t",
            " ",
            "\n",
            "\n",
            "\r",
            "\"",
            "#",
            "'=",
            "é",
            "\uFEFF",
            "a,b\n",
            "1,2\n",
            "0,1,2\n",
            ",\n")
        .list()
        .ofMaxSize(25)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "1", tries = 2000)
  @Tag("slow")
  void anyTextIsReadOrRefused(@ForAll("fragments") String text) throws IOException {
    readOrRefuse(text.getBytes(UTF_8));
  }

  @Property(seed = "2", tries = 300)
  void anyBytesAreReadOrRefused(@ForAll byte[] bytes, @ForAll boolean likeGzip) throws IOException {
    byte[] file = bytes.clone();
    if (likeGzip && file.length > 2) {
      System.arraycopy(new byte[] {0x1F, (byte) 0x8B, 8}, 0, file, 0, 3);
    }
    readOrRefuse(file);
  }

  @Property(seed = "3", tries = 1000)
  void theWayATableIsSavedDoesNotChangeItsNumbers(@ForAll long seed) throws IOException {
    var random = new Random(seed);
    String separator = pick(random, ",", ";", "\t", " ", ", ", "   ");
    String mark = separator.startsWith(",") ? "." : pick(random, ".", ",");
    String quote = pick(random, "", "\"");
    String exponent = pick(random, "E", "e", "D");
    List<String> lines =
        new ArrayList<>(List.of(pick(random, "", "# a, b; 1", "Trial of 3 May 2024"), ""));
    if (random.nextBoolean()) {
      lines.add(quote + "A" + quote + separator + quote + "b" + quote);
    }
    double[][] rows = new double[1 + random.nextInt(5)][2];
    for (double[] row : rows) {
      List<String> cells = new ArrayList<>();
      for (int i = 0; i < 2; i++) {
        row[i] = random.nextGaussian() * Math.pow(10, random.nextInt(21) - 10);
        cells.add(
            quote + Double.toString(row[i]).replace(".", mark).replace("E", exponent) + quote);
      }
      lines.add(String.join(separator, cells));
    }
    String text = String.join(pick(random, "\n", "\r\n", "\r"), lines);
    Scenarios read =
        read(text.getBytes(pick(random, "UTF-8", "UTF-16", "UTF-16LE")), ScenarioFile.PLAIN);
    assertThat(read.size()).as(text).isEqualTo(rows.length);
    for (int n = 0; n < rows.length; n++) {
      assertThat(read.get(n)).as(text).containsExactly(rows[n]);
    }
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
