package dev.edict.cli;

import picocli.CommandLine.Command;

/** {@code edict reference}. */
@Command(name = "reference")
final class ReferenceCommand {}
