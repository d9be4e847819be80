package dev.edict.cli;

import picocli.CommandLine.Command;

/** {@code edict check}. */
@Command(name = "check")
final class CheckCommand {}
