package org.robustmo.internal.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import org.robustmo.internal.Check;

/** Recognises the files that users take for tables, but that are no text, and says what to do. */
final class BinaryFormats {
  /** A file is of this kind if it has these bytes, as Latin-1 text, at this offset. */
  private record Format(int offset, String signature, String kind, String remedy) {}

  private static final String UNPACK = "Unpack it, and name the table inside";
  private static final String SAVE = "Save the table as CSV";
  private static final List<Format> FORMATS =
      List.of(
          new Format(257, "ustar\0", "a tar archive", UNPACK),
          new Format(257, "ustar  \0", "a tar archive", UNPACK),
          new Format(
              0,
              "PK\3\4",
              "a spreadsheet or a zip archive that cannot be read here",
              SAVE + ", or unpack it"),
          new Format(4, "1AY&SY", "compressed with bzip2", UNPACK),
          new Format(0, "\3757zXZ", "compressed with xz", UNPACK),
          new Format(0, "(\265/\375", "compressed with Zstandard", UNPACK),
          new Format(0, "7z\274\257", "a 7-Zip archive", UNPACK),
          new Format(0, "Rar!\32", "a RAR archive", UNPACK),
          new Format(
              0, "\320\317\21\340", "a spreadsheet in an old format, or with a password", SAVE),
          new Format(0, "PAR1\25", "a Parquet file", SAVE),
          new Format(0, "\223NUMPY", "a NumPy array", SAVE),
          new Format(0, "\211HDF", "an HDF5 file", SAVE),
          new Format(0, "MATLAB 5.0 MAT-file", "a MATLAB file", SAVE));

  private BinaryFormats() {}

  /** Refuses a file that starts with these bytes, if they are those of a known format. */
  static void refuse(String name, byte[] head) {
    var text = new String(head, ISO_8859_1);
    for (Format format : FORMATS) {
      Check.that(
          !text.startsWith(format.signature(), format.offset()),
          "%s is %s. %s",
          name,
          format.kind(),
          format.remedy());
    }
  }
}
