package org.robustmo.experiments.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.table.TextSource;
import org.robustmo.internal.text.Choices;

/**
 * Reads the sheets of an {@code .xlsx} file, in the transitional or the strict form of ECMA-376.
 * The light libraries refuse the strict form and ISO dates, and do not show hidden columns.
 */
final class Workbook {
  private static final long MAX_UNPACKED_BYTES = 2_000_000_000L;

  /** A sheet, and the id of the link to its part. */
  private record Tab(String name, String link, boolean visible) {}

  /** A link from the workbook to another part. The type is the last word of its URI. */
  private record Link(String type, String path) {}

  private final Path file;
  private final ZipFile zip;
  private final List<Tab> tabs = new ArrayList<>();
  private final Map<String, Link> links = new HashMap<>();
  private final List<String> sharedStrings = new ArrayList<>();
  private final WorkbookDates dates;

  private Workbook(Path file, ZipFile zip) throws IOException, XMLStreamException {
    this.file = file;
    this.zip = zip;
    String main = mainPart();
    dates = new WorkbookDates(readTabs(new XmlPart(zip, main)));
    readLinks(new XmlPart(zip, main.replace("xl/", "xl/_rels/") + ".rels"));
    for (String path : parts("styles")) {
      dates.readStyles(new XmlPart(zip, path));
    }
    for (String path : parts("sharedStrings")) {
      readStrings(new XmlPart(zip, path));
    }
  }

  /** The sheet with this name or, without a name, every visible sheet that holds anything. */
  static List<TextSource> sheets(Path file, @Nullable String name) {
    try (var zip = new ZipFile(file.toFile())) {
      return new Workbook(file, zip).sheets(name);
    } catch (InvalidInputException e) {
      throw e;
    } catch (IOException
        | XMLStreamException
        | IllegalArgumentException
        | IndexOutOfBoundsException e) {
      throw new InvalidInputException(
          "cannot read " + file + ": the workbook is damaged (" + e.getMessage() + ")", e);
    }
  }

  private String mainPart() {
    Check.that(
        zip.stream().mapToDouble(ZipEntry::getSize).sum() <= MAX_UNPACKED_BYTES,
        "%s unpacks beyond the limit of 2 GB. Save the table as CSV",
        file);
    return zip.stream()
        .map(ZipEntry::getName)
        .filter(path -> path.matches("xl/workbook\\d*\\.xml"))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    file
                        + " is an archive or a spreadsheet that is not .xlsx. Unpack it, or save the table as .xlsx or CSV"));
  }

  /** Returns whether dates count from 1904. */
  private boolean readTabs(XmlPart xml) throws XMLStreamException {
    boolean from1904 = false;
    while (xml.next()) {
      from1904 |= xml.isSet("date1904");
      if (xml.name().equals("sheet")) {
        boolean visible = List.of("", "visible").contains(xml.attribute("state"));
        tabs.add(new Tab(xml.attribute("name"), xml.attribute("id"), visible));
      }
    }
    return from1904;
  }

  private void readLinks(XmlPart xml) throws XMLStreamException {
    while (xml.next()) {
      String target = xml.attribute("Target");
      String path = target.startsWith("/") ? target.substring(1) : "xl/" + target;
      links.put(xml.attribute("Id"), new Link(xml.attribute("Type").replaceFirst(".*/", ""), path));
    }
  }

  /** The part of this type, if there is one. Some writers leave out the link to it. */
  private List<String> parts(String type) {
    return Stream.concat(
            links.values().stream().filter(link -> link.type().equals(type)).map(Link::path),
            Stream.of("xl/" + type + ".xml"))
        .filter(path -> zip.getEntry(path) != null)
        .limit(1)
        .toList();
  }

  private void readStrings(XmlPart xml) throws XMLStreamException {
    long characters = 0;
    while (xml.next()) {
      if (xml.name().equals("si")) {
        String text = xml.richText();
        characters += text.length() + 1;
        Check.that(
            characters <= Worksheet.MAX_CHARACTERS, "%s is too large. Save the table as CSV", file);
        sharedStrings.add(text);
      }
    }
  }

  private List<TextSource> sheets(@Nullable String name) throws IOException, XMLStreamException {
    List<Tab> chosen =
        tabs.stream()
            .filter(tab -> name == null ? tab.visible() : tab.name().equalsIgnoreCase(name))
            .toList();
    if (name != null && chosen.isEmpty()) {
      throw Choices.unknown("sheet", name, tabs.stream().map(Tab::name).toList());
    }
    List<TextSource> sheets = new ArrayList<>();
    for (Tab tab : chosen) {
      var sheet = new Worksheet(file + "#" + tab.name(), sharedStrings, dates);
      Link link = links.getOrDefault(tab.link(), new Link("", "the sheet '" + tab.name() + "'"));
      sheet.read(new XmlPart(zip, link.path()));
      if (name != null || !sheet.isEmpty()) {
        sheets.add(sheet.text());
      }
    }
    Check.that(!sheets.isEmpty(), "%s is empty", file);
    return sheets;
  }
}
