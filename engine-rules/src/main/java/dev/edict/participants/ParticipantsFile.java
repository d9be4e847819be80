package dev.edict.participants;

import dev.edict.drl.values.FieldDeclaration;
import dev.edict.input.Problems;
import dev.edict.input.SourceFile;
import dev.edict.input.Yaml;
import dev.edict.input.YamlNode;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A participants file's sections and entries, with their meaning not yet checked. */
public final class ParticipantsFile {
  private ParticipantsFile() {}

  /** {@code declared} says what has each declared field, since a table's columns do not. */
  public static @Nullable YamlNode parse(
      SourceFile file, Map<String, FieldDeclaration.Holder> declared, Problems problems) {
    return ParticipantsTable.holds(file)
        ? ParticipantsTable.read(file, declared, problems)
        : Yaml.read(file, problems);
  }
}
