package dev.edict.cli;

import picocli.CommandLine.Command;

/** {@code edict timeline}. */
@Command(name = "timeline")
final class TimelineCommand {}
