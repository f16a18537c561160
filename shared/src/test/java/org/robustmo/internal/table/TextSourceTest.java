package org.robustmo.internal.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextSourceTest {
  private static final List<String> WORDS =
      List.of("a", "é", "ç", "Größe", "coût", "€", "£", "°C", "Ø", "año", "“A”", "α", "費用", "вес");

  @TempDir Path folder;

  private TextSource source(byte[] bytes) throws IOException {
    return TextSource.of(Files.write(folder.resolve("table.csv"), bytes));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-8",
        "windows-1252",
        "UTF-16",
        "x-UTF-16LE-BOM",
        "UTF-16LE",
        "UTF-16BE",
        "X-UTF-32LE-BOM"
      })
  void aShortFileKeepsEveryLetter(String name) throws IOException {
    Charset charset = Charset.forName(name);
    for (String first : WORDS) {
      for (String second : WORDS) {
        List<String> lines = List.of(first + ",x", second + ",12");
        String text = String.join("\n", lines);
        if (charset.newEncoder().canEncode(text)) {
          try (BufferedReader reader = source(text.getBytes(charset)).open()) {
            assertThat(reader.lines()).isEqualTo(lines);
          }
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "windows-1252"})
  void aLetterFarDownCounts(String charset) throws IOException {
    try (BufferedReader reader =
        source(("day,1\n".repeat(100_000) + "été,2\n").getBytes(charset)).open()) {
      assertThat(reader.lines().skip(100_000)).containsExactly("été,2");
    }
  }

  @Test
  void aFileThatIsNoTextIsRefused() throws IOException {
    var archive = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(archive)) {
      zip.putNextEntry(new ZipEntry("table.csv"));
      zip.write("a,b\n1,2\n".getBytes(UTF_8));
    }
    byte[] array = "\u0093NUMPY\1\0v\0{'descr': '<f8'}\n".getBytes(ISO_8859_1);
    for (byte[] bytes : List.of(archive.toByteArray(), array, new byte[2000])) {
      assertThatThrownBy(() -> source(bytes)).hasMessageContaining("not a text file");
    }
  }
}
