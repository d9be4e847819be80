package dev.edict.cli;

import java.nio.file.Path;

/**
 * Where the shipped policies, scenarios and examples are. The launcher says; without it, the
 * working folder.
 */
public final class Home {
  private Home() {}

  public static Path resolve(String name) {
    return Path.of(System.getProperty("edict.home", "")).resolve(name);
  }
}
