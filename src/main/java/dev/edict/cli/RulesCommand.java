package dev.edict.cli;

import picocli.CommandLine.Command;

/** {@code edict rules}. */
@Command(name = "rules")
final class RulesCommand {}
