package dev.edict.cli;

import picocli.CommandLine.Command;

/** {@code edict test}. */
@Command(name = "test")
final class TestCommand {}
