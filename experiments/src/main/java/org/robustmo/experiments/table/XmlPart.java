package org.robustmo.experiments.table;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** One XML file inside a workbook, read element by element. Namespaces are ignored. */
final class XmlPart {
  private final XMLStreamReader xml;

  /** Opens the entry, which closes with the archive. Nothing that it refers to is ever fetched. */
  XmlPart(ZipFile zip, String path) throws IOException, XMLStreamException {
    ZipEntry entry = zip.getEntry(path);
    if (entry == null) {
      throw new IOException("it lacks " + path);
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Java 24 counts each &lt; and &amp; towards these limits (JDK-8343006). Without a DTD no other
    // entity can be declared, so the text cannot grow.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    xml = factory.createXMLStreamReader(zip.getInputStream(entry));
  }

  /** Moves to the start of the next element. False at the end of the file. */
  boolean next() throws XMLStreamException {
    return nextWithin("");
  }

  /** As {@link #next}, but false at the end of the enclosing element of this name. */
  boolean nextWithin(String parent) throws XMLStreamException {
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
      if (event == XMLStreamConstants.END_ELEMENT && name().equals(parent)) {
        return false;
      }
    }
    return false;
  }

  String name() {
    return xml.getLocalName();
  }

  /** An attribute of this element, or nothing. */
  String attribute(String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  boolean isSet(String attribute) {
    return List.of("1", "true").contains(attribute(attribute));
  }

  /** The text of this element, which has no others inside it. */
  String text() throws XMLStreamException {
    return xml.getElementText();
  }

  /** The text of this element's runs, without their guides to pronunciation. */
  String richText() throws XMLStreamException {
    String own = name();
    var text = new StringBuilder();
    while (nextWithin(own)) {
      if (name().equals("t")) {
        text.append(text());
      } else if (name().equals("rPh")) {
        var unused = richText();
      }
    }
    return text.toString();
  }
}
