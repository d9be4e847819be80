package dev.edict.tools.compliance;

import dev.edict.input.InputException;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;

/** A temporary file of numbers and texts, written once and then read once in the same order. */
final class Spool implements AutoCloseable {
  private interface Work<T> {
    T run() throws IOException;
  }

  private interface Chore {
    void run() throws IOException;
  }

  private final FileChannel file =
      get(
          () ->
              FileChannel.open(
                  Files.createTempFile("edict-register", null),
                  StandardOpenOption.READ,
                  StandardOpenOption.WRITE,
                  StandardOpenOption.DELETE_ON_CLOSE));
  private final DataOutputStream out =
      new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(file)));
  private final DataInputStream in =
      new DataInputStream(new BufferedInputStream(Channels.newInputStream(file)));

  void put(long number) {
    run(() -> out.writeLong(number));
  }

  void put(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    run(
        () -> {
          out.writeInt(bytes.length);
          out.write(bytes);
        });
  }

  /** Ends the writing. */
  void rewind() {
    run(
        () -> {
          out.flush();
          file.position(0);
        });
  }

  long number() {
    return get(in::readLong);
  }

  String text() {
    return get(() -> new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8));
  }

  @Override
  public void close() {
    run(file::close);
  }

  private static void run(Chore chore) {
    try {
      chore.run();
    } catch (IOException e) {
      throw failed(e);
    }
  }

  private static <T> T get(Work<T> work) {
    try {
      return work.run();
    } catch (IOException e) {
      throw failed(e);
    }
  }

  private static InputException failed(IOException cause) {
    return new InputException(
        System.getProperty("java.io.tmpdir"),
        "cannot keep a temporary file here: " + InputException.describe(cause));
  }
}
