package dev.edict.live.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.live.log.Documents;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A running rehearsal with three members, whose users a test adds as it needs them. */
final class Staffed extends Site implements AutoCloseable {
  static final String MEMBERS =
      """
      companies:
        ALPHA: {clearing_member: CLR-A}
        BETA: {clearing_member: CLR-B}
      traders:
        ann: {company: ALPHA}
        al: {company: ALPHA}
        bob: {company: BETA}
        bea: {company: BETA, group: softs, stp: {level: trader, action: reject-both}}
      accounts:
        A-OWN: {owner: ALPHA}
        A-CUST: {owner: farm, customer_of: ALPHA}
        ANNS: {owner: ann}
        STRAY: {owner: mill}
      """;

  final Server server;
  volatile long room = Long.MAX_VALUE;

  Staffed(Path data) {
    super(data);
    Settings settings = settings(data, "2026-03-03T10:00:00");
    settings.participants = () -> MEMBERS;
    settings.room = () -> room;
    server = new Server(settings).awaitOpen();
  }

  /** Adds a user, and keeps its token where {@code --as} finds it. */
  void add(String by, String name, String roles) {
    keep(name, done("add-user", name, "--role", roles, "--as", by));
  }

  void keep(String name, String token) {
    try {
      Files.writeString(data.resolve("tokens").resolve(name), token);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Gives the report. The files are a path and a text, in turn. */
  JsonNode stage(String author, String... files) {
    ObjectNode texts = Documents.object();
    for (int i = 0; i < files.length; i += 2) {
      texts.put(files[i], files[i + 1]);
    }
    return as(author).post("/api/staged", Documents.object().set("files", texts));
  }

  static String pack(String id, String from, String change) {
    return "{id: %s, version: 1, title: T, source: S, changes: [{from: %s, where: {product: [DX]}, cite: C, %s}]}"
        .formatted(id, from, change);
  }

  JsonNode lastAudited() {
    return as("operator").get("/api/audit?limit=1").get(0);
  }

  @Override
  public void close() {
    server.close();
  }
}
