package dev.edict.cli;

import picocli.CommandLine.Command;

/** {@code edict findings}. */
@Command(name = "findings")
final class FindingsCommand {}
