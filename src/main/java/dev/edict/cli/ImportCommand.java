package dev.edict.cli;

import picocli.CommandLine.Command;

/** {@code edict import}. */
@Command(name = "import")
final class ImportCommand {}
