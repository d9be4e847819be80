package dev.edict.live.fix.gateway;

import static java.util.Objects.requireNonNull;

import dev.edict.drl.values.FieldDeclaration;
import dev.edict.live.fix.state.DeclaredTags;
import dev.edict.policy.Policy;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import quickfix.field.CheckSum;

/** The venue's dictionary in QuickFIX's format, with the fields that its packs declare. */
public final class ServedDictionary {
  private static final Set<String> CARRIERS = Set.of("D", "G", "s", "8");

  private final FixVersion version;
  private final Document document;
  private final Element definitions;

  private ServedDictionary(String version, Document document) {
    this.version = FixVersion.named(version);
    this.document = document;
    definitions = (Element) document.getElementsByTagName("fields").item(0);
  }

  /** As in {@code edict-FIX44.xml}. */
  public static String fileName(String version) {
    return "edict-" + version.replace(".", "") + ".xml";
  }

  public static String of(String version, Policy policy) throws IOException {
    String shipped;
    try (InputStream in = ServedDictionary.class.getResourceAsStream("/fix/" + fileName(version))) {
      shipped = new String(requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    }
    List<FieldDeclaration> declared = DeclaredTags.in(policy);
    if (declared.isEmpty()) {
      return shipped;
    }
    try {
      byte[] unindented = shipped.replaceAll(">\\s+<", "><").getBytes(StandardCharsets.UTF_8);
      Document document =
          DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .parse(new ByteArrayInputStream(unindented));
      declared.forEach(new ServedDictionary(version, document)::add);
      Transformer writer = TransformerFactory.newDefaultInstance().newTransformer();
      writer.setOutputProperty(OutputKeys.INDENT, "yes");
      StringWriter text = new StringWriter();
      writer.transform(new DOMSource(document), new StreamResult(text));
      return text.toString();
    } catch (ParserConfigurationException | SAXException | TransformerException e) {
      throw new IllegalStateException(e);
    }
  }

  private void add(FieldDeclaration field) {
    int tag = field.fixTag();
    if (version.isHeader(tag) || tag == CheckSum.FIELD) {
      return;
    }
    Element definition = child(definitions, "number", Integer.toString(tag));
    if (definition == null) {
      definition = define(field);
    }
    if (version.typeOf(tag) == null) {
      Map<String, String> values = new LinkedHashMap<>(DeclaredTags.choicesByCode(field));
      values.put(DeclaredTags.flagCode(field), field.name());
      values.remove("");
      for (Map.Entry<String, String> value : values.entrySet()) {
        Element listed = append(definition, "value", "enum", value.getKey());
        listed.setAttribute(
            "description", value.getValue().toUpperCase(Locale.ROOT).replaceAll("\\W", "_"));
      }
    }
    String name = definition.getAttribute("name");
    NodeList messages = document.getElementsByTagName("message");
    for (int i = 0; i < messages.getLength(); i++) {
      Element message = (Element) messages.item(i);
      if (CARRIERS.contains(message.getAttribute("msgtype"))
          && child(message, "name", name) == null) {
        append(message, "field", "name", name).setAttribute("required", "N");
      }
    }
  }

  /** A standard tag keeps the standard's name. */
  private Element define(FieldDeclaration field) {
    String name = version.standardName(field.fixTag());
    if (name == null) {
      name =
          Stream.of(field.name().split("_", -1))
              .map(
                  word ->
                      word.isEmpty()
                          ? ""
                          : word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
              .collect(Collectors.joining());
    }
    if (child(definitions, "name", name) != null) {
      name += field.fixTag();
    }
    Element definition = append(definitions, "field", "name", name);
    definition.setAttribute("number", Integer.toString(field.fixTag()));
    definition.setAttribute(
        "type",
        switch (field.declared().type()) {
          case FLAG -> DeclaredTags.flagCode(field).isEmpty() ? "BOOLEAN" : "MULTIPLEVALUESTRING";
          case COUNT -> field.declared().unit().equals("lots") ? "QTY" : "INT";
          case PRICE -> "PRICE";
          case DATE -> "LOCALMKTDATE";
          default -> "STRING";
        });
    return definition;
  }

  private Element append(Element parent, String kind, String attribute, String value) {
    Element child = document.createElement(kind);
    child.setAttribute(attribute, value);
    parent.appendChild(child);
    return child;
  }

  private static @Nullable Element child(Element parent, String attribute, String value) {
    NodeList children = parent.getChildNodes();
    for (int i = 0; i < children.getLength(); i++) {
      if (children.item(i) instanceof Element child
          && child.getAttribute(attribute).equals(value)) {
        return child;
      }
    }
    return null;
  }
}
