package dev.edict.cli;

import picocli.CommandLine.Command;

/** {@code edict diff}. */
@Command(name = "diff")
final class DiffCommand {}
