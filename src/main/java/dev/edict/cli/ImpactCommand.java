package dev.edict.cli;

import picocli.CommandLine.Command;

/** {@code edict impact}. */
@Command(name = "impact")
final class ImpactCommand {}
