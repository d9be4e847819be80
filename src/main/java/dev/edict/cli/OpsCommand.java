package dev.edict.cli;

import picocli.CommandLine.Command;

/** {@code edict ops}. */
@Command(name = "ops")
final class OpsCommand {}
