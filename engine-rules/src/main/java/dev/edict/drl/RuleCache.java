package dev.edict.drl;

import dev.edict.input.Sha256;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.drools.base.common.DroolsObjectInputStream;
import org.drools.base.common.DroolsObjectOutputStream;
import org.jspecify.annotations.Nullable;
import org.kie.api.definition.KiePackage;

/**
 * Compiled rules on disk, by the digest of their text. Whatever goes wrong here only costs a
 * compile: each entry carries its checksum, and is written whole or not at all.
 */
public final class RuleCache {
  private static final int CHECKSUM_LENGTH = 64;
  private static final int MOST_ENTRIES = 64;

  private final Path folder;

  public RuleCache(Path folder) {
    this.folder = folder;
  }

  /** {@code $EDICT_CACHE}, or else {@code edict} in the user's cache folder. */
  public static RuleCache standard() {
    String own = System.getenv("EDICT_CACHE");
    if (own != null && !own.isEmpty()) {
      return new RuleCache(Path.of(own));
    }
    String base = System.getenv("XDG_CACHE_HOME");
    Path home =
        base == null || base.isEmpty()
            ? Path.of(System.getProperty("user.home"), ".cache")
            : Path.of(base);
    return new RuleCache(home.resolve("edict"));
  }

  @Nullable List<KiePackage> load(String key) {
    try {
      byte[] entry = Files.readAllBytes(fileOf(key));
      byte[] body = Arrays.copyOfRange(entry, CHECKSUM_LENGTH, entry.length);
      if (!Sha256.of(body)
          .equals(new String(entry, 0, CHECKSUM_LENGTH, StandardCharsets.US_ASCII))) {
        return null;
      }
      try (DroolsObjectInputStream in =
          new DroolsObjectInputStream(new ByteArrayInputStream(body))) {
        return List.of((KiePackage[]) in.readObject());
      }
    } catch (IOException | ClassNotFoundException | RuntimeException unusable) {
      return null;
    }
  }

  /** Returns whether the entry could be written. */
  boolean store(String key, Collection<KiePackage> packages) {
    try {
      ByteArrayOutputStream body = new ByteArrayOutputStream();
      try (DroolsObjectOutputStream out = new DroolsObjectOutputStream(body)) {
        out.writeObject(packages.toArray(KiePackage[]::new));
      }
      Files.createDirectories(folder);
      Path draft = Files.createTempFile(folder, "draft", ".rules");
      try (OutputStream out = Files.newOutputStream(draft)) {
        out.write(Sha256.of(body.toByteArray()).getBytes(StandardCharsets.US_ASCII));
        body.writeTo(out);
      }
      Files.move(draft, fileOf(key), StandardCopyOption.ATOMIC_MOVE);
      dropOldest();
      return true;
    } catch (IOException | UncheckedIOException unwritable) {
      return false;
    }
  }

  private void dropOldest() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> oldest =
          files
              .filter(
                  file -> file.getFileName().toString().matches("([0-9a-f]{64}|draft\\d+)\\.rules"))
              .sorted(Comparator.comparingLong(file -> -file.toFile().lastModified()))
              .skip(MOST_ENTRIES)
              .toList();
      for (Path file : oldest) {
        Files.deleteIfExists(file);
      }
    }
  }

  private Path fileOf(String key) {
    return folder.resolve(key + ".rules");
  }
}
