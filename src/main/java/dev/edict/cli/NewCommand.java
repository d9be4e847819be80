package dev.edict.cli;

import picocli.CommandLine.Command;

/** {@code edict new}. */
@Command(name = "new")
final class NewCommand {}
