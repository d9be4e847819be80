package dev.edict.cli;

import picocli.CommandLine.Command;

/** {@code edict register}. */
@Command(name = "register")
final class RegisterCommand {}
