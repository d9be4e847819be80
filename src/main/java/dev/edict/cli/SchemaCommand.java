package dev.edict.cli;

import picocli.CommandLine.Command;

/** {@code edict schema}. */
@Command(name = "schema")
final class SchemaCommand {}
