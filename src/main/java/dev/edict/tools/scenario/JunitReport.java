package dev.edict.tools.scenario;

import dev.edict.input.Printable;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** A run as JUnit XML, with a suite for each file. */
public final class JunitReport {
  private JunitReport() {}

  public static String of(Results results) {
    java.io.StringWriter text = new java.io.StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      xml.writeStartDocument("UTF-8", "1.0");
      start(xml, "testsuites", "edict", results.all());
      Map<String, List<Result>> byFile =
          results.all().stream()
              .collect(
                  Collectors.groupingBy(Result::file, LinkedHashMap::new, Collectors.toList()));
      for (List<Result> suite : byFile.values()) {
        start(xml, "testsuite", suite.get(0).feature(), suite);
        for (Result result : suite) {
          write(xml, result);
        }
        xml.writeCharacters("\n");
        xml.writeEndElement();
      }
      xml.writeEndDocument();
      xml.close();
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    return text + "\n";
  }

  private static void start(XMLStreamWriter xml, String element, String name, List<Result> results)
      throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement(element);
    xml.writeAttribute("name", safe(name));
    xml.writeAttribute("tests", Integer.toString(results.size()));
    xml.writeAttribute("failures", count(results, Result.Status.FAILED));
    xml.writeAttribute("errors", "0");
    xml.writeAttribute("skipped", count(results, Result.Status.SKIPPED));
    xml.writeAttribute("time", seconds(results.stream().mapToLong(Result::nanos).sum()));
  }

  private static void write(XMLStreamWriter xml, Result result) throws XMLStreamException {
    xml.writeCharacters("\n  ");
    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", safe(result.feature()));
    xml.writeAttribute("name", safe(result.name()));
    xml.writeAttribute("file", safe(result.file()));
    xml.writeAttribute("line", Integer.toString(result.line()));
    xml.writeAttribute("time", seconds(result.nanos()));
    if (result.status() != Result.Status.PASSED) {
      xml.writeStartElement(result.status() == Result.Status.FAILED ? "failure" : "skipped");
      xml.writeAttribute("message", safe(result.detail().lines().findFirst().orElse("")));
      xml.writeCharacters(
          result.detail().lines().map(JunitReport::safe).collect(Collectors.joining("\n")));
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }

  /** XML has no way to write control characters, or the last two of the first plane. */
  private static String safe(String text) {
    return Printable.of(text).replaceAll("[\\x{FFFE}\\x{FFFF}]", "?");
  }

  private static String count(List<Result> results, Result.Status status) {
    return Long.toString(results.stream().filter(result -> result.status() == status).count());
  }

  private static String seconds(long nanos) {
    return BigDecimal.valueOf(TimeUnit.NANOSECONDS.toMillis(nanos), 3).toPlainString();
  }
}
