package dev.edict.cli;

import picocli.CommandLine.Command;

/** {@code edict serve}. */
@Command(name = "serve")
final class ServeCommand {}
