package dev.edict.live.http;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.live.access.Role;
import dev.edict.live.log.Documents;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Pattern;

/** Describes the routes in OpenAPI 3.1, from the declarations that the server enforces. */
final class OpenApi {
  private static final Pattern PATH_PARAMETER = Pattern.compile("\\{(\\w+)}");

  private final Routes routes;

  OpenApi(Routes routes) {
    this.routes = routes;
  }

  void addTo(Routes target) {
    target.get("/api/openapi.json", "This description.").anyTime().handle(call -> document());
  }

  private JsonNode document() throws IOException {
    ObjectNode json;
    try (InputStream in = requireNonNull(OpenApi.class.getResourceAsStream("openapi-base.json"))) {
      json = (ObjectNode) Documents.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    }
    ObjectNode paths = json.putObject("paths");
    for (Route route : routes.all) {
      if (route.path.startsWith("/api/")
          || route.path.equals("/health")
          || route.path.equals("/metrics")) {
        describe(
            route,
            paths
                .withObjectProperty(route.path)
                .putObject(route.method.name().toLowerCase(Locale.ROOT)));
      }
    }
    return json;
  }

  private static void describe(Route route, ObjectNode operation) {
    operation.put("summary", route.summary);
    if (route.open) {
      operation.putArray("security");
    } else if (!route.roles.isEmpty()) {
      operation.put(
          "description", "Needs the role " + Role.join(route.roles).replace(",", " or ") + ".");
    }
    ArrayNode parameters = operation.putArray("parameters");
    PATH_PARAMETER
        .matcher(route.path)
        .results()
        .forEach(found -> parameter(parameters, found.group(1), "path").put("required", true));
    route.queries.forEach(
        (name, input) ->
            parameter(parameters, name, "query").put("description", input.description()));
    if (route.path.equals("/api/requests")) {
      parameter(parameters, "Idempotency-Key", "header")
          .put(
              "description",
              "The same request under the same key is run once, and gets the same answer.");
    }
    if (!route.fields.isEmpty()) {
      ObjectNode body =
          operation
              .putObject("requestBody")
              .put("description", "At most " + route.mostBytes + " bytes.");
      fields(
          route,
          schemaIn(body, "application/json")
              .put("type", "object")
              .put("additionalProperties", false));
    }
    ObjectNode responses = operation.putObject("responses");
    ObjectNode answer =
        schemaIn(responses.putObject("200").put("description", "Done."), route.mediaType);
    if (route.schema.endsWith("[]")) {
      refer(answer.put("type", "array").putObject("items"), route.schema.replace("[]", ""));
    } else if (!route.schema.isEmpty()) {
      refer(answer, route.schema);
    }
    refer(
        schemaIn(responses.putObject("default").put("description", "Refused."), "application/json"),
        "Error");
  }

  private static void fields(Route route, ObjectNode schema) {
    ArrayNode required = schema.putArray("required");
    ObjectNode properties = schema.putObject("properties");
    route
        .inputs()
        .forEach(
            (name, input) -> {
              ObjectNode field = properties.putObject(name).put("description", input.description());
              if (input.type().isEmpty()) {
                field.putArray("type").add("string").add("number").add("boolean");
              } else {
                field.put("type", input.type());
              }
              if (input.required()) {
                required.add(name);
              }
            });
  }

  private static ObjectNode parameter(ArrayNode parameters, String name, String place) {
    ObjectNode parameter = parameters.addObject().put("name", name).put("in", place);
    parameter.putObject("schema").put("type", "string");
    return parameter;
  }

  private static ObjectNode schemaIn(ObjectNode holder, String mediaType) {
    return holder.putObject("content").putObject(mediaType).putObject("schema");
  }

  private static void refer(ObjectNode schema, String name) {
    schema.put("$ref", "#/components/schemas/" + name);
  }
}
