package dev.edict.cli;

import picocli.CommandLine.Command;

/** {@code edict lock}. */
@Command(name = "lock")
final class LockCommand {}
