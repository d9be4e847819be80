package dev.edict.tools.explain;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.core.EnumNames;
import dev.edict.core.SelfTradeAction;
import dev.edict.core.SelfTradeLevel;
import dev.edict.drl.InstrumentKind;
import dev.edict.drl.values.Declaration;
import dev.edict.drl.values.FieldDeclaration;
import dev.edict.drl.values.ValueType;
import dev.edict.policy.Policy;
import dev.edict.policy.Product;
import dev.edict.tools.report.Records;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** JSON Schemas for editors: a fixed outline, filled in from what the packs declare. */
public final class Schemas {
  /** The folder that holds them, within the folder of policies. */
  public static final String FOLDER = "schemas";

  /** What a schema describes. */
  public enum Of {
    PACK,
    PARTICIPANTS;

    public String fileName() {
      return EnumNames.of(this) + ".schema.json";
    }
  }

  private Schemas() {}

  public static String text(Of kind, List<Policy> policies) {
    ObjectNode schema;
    try {
      schema = (ObjectNode) new ObjectMapper().readTree(Resources.text(kind.fileName()));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
    if (kind == Of.PACK) {
      fillPack(schema, policies);
    } else {
      words(schema, "level", EnumNames.all(SelfTradeLevel.class));
      words(schema, "action", EnumNames.all(SelfTradeAction.class));
      policies.forEach(
          policy -> policy.fields().all().forEach(field -> participantField(schema, field)));
    }
    return Records.document(schema);
  }

  private static void participantField(ObjectNode schema, FieldDeclaration field) {
    if (field.holder() == FieldDeclaration.Holder.ORDER) {
      return;
    }
    String section =
        field.holder() == FieldDeclaration.Holder.COMPANY
            ? "companies"
            : EnumNames.of(field.holder()) + "s";
    ObjectNode value = value(schema, field.declared());
    if (value.at("/allOf/0") instanceof ObjectNode type
        && field.declared().type() != ValueType.FLAG) {
      type.put("$ref", "#/definitions/text");
    }
    schema
        .withObject("/properties/" + section + "/additionalProperties/properties")
        .set(field.name(), value);
  }

  private static void fillPack(ObjectNode schema, List<Policy> policies) {
    Map<String, Set<ObjectNode>> values = new TreeMap<>();
    Set<String> products = new TreeSet<>();
    Set<String> groups = new TreeSet<>();
    for (Policy policy : policies) {
      policy
          .parameters()
          .forEach(
              (name, declared) ->
                  values
                      .computeIfAbsent(name, unused -> new LinkedHashSet<>())
                      .add(value(schema, declared)));
      for (Product product : policy.products().values()) {
        products.add(product.code());
        groups.add(product.group());
      }
    }
    groups.remove("");
    ObjectNode set = schema.withObject("/definitions/set/properties");
    // Two venues may each declare a parameter of one name.
    values.forEach(
        (name, forms) ->
            set.set(
                name,
                forms.size() == 1
                    ? forms.iterator().next()
                    : schema.objectNode().set("anyOf", schema.arrayNode().addAll(forms))));
    words(schema, "declared", values.keySet());
    words(schema, "type", EnumNames.all(ValueType.class));
    words(schema, "kind", EnumNames.all(InstrumentKind.class));
    products.forEach(schema.withArray("/definitions/product/examples")::add);
    groups.forEach(schema.withArray("/definitions/group/examples")::add);
  }

  private static ObjectNode value(ObjectNode schema, Declaration declared) {
    ObjectNode value = schema.objectNode();
    value.put(
        "description",
        declared.description() + (declared.unit().isEmpty() ? "" : " In " + declared.unit() + "."));
    if (declared.type() == ValueType.CHOICE) {
      ArrayNode choices = value.putArray("enum");
      declared.choices().forEach(choices::add);
    } else {
      value
          .putArray("allOf")
          .addObject()
          .put("$ref", "#/definitions/" + EnumNames.of(declared.type()));
    }
    return value;
  }

  private static void words(ObjectNode schema, String definition, Collection<String> words) {
    words.forEach(schema.withArray("/definitions/" + definition + "/enum")::add);
  }
}
