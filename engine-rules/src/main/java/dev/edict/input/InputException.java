package dev.edict.input;

import static java.util.Objects.requireNonNullElse;

import com.github.luben.zstd.ZstdIOException;
import dev.edict.core.Api;
import dev.edict.core.Internal;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.ZipException;

/** Input that cannot be used. Its message is complete, and is shown with no stack trace. */
@Api
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Problem> problems;

  public InputException(List<Problem> problems) {
    super(problems.stream().map(Problem::render).collect(Collectors.joining()).stripTrailing());
    this.problems = List.copyOf(problems);
  }

  public InputException(Problem problem) {
    this(List.of(problem));
  }

  /** A fault in a file or an option as a whole. */
  @Internal
  public InputException(String where, String message) {
    this(Problem.in(where, "bad-input", message));
  }

  @Internal
  public static InputException unreadable(String file, IOException cause) {
    return new InputException(Problem.in(file, "unreadable", describe(cause)));
  }

  /** The cause in plain words, without the path. */
  @Internal
  public static String describe(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (cause instanceof AccessDeniedException) {
      return "permission denied";
    } else if (cause instanceof CharacterCodingException) {
      return "the file is not UTF-8 text";
    } else if (cause instanceof EOFException
        || String.valueOf(cause.getMessage()).equals("Truncated source")) {
      return "the file is cut short";
    } else if (cause instanceof ZipException || cause instanceof ZstdIOException) {
      return "the compressed data is damaged";
    } else if (cause instanceof FileSystemException refused && refused.getReason() != null) {
      return refused.getReason();
    }
    return requireNonNullElse(cause.getMessage(), "cannot be read");
  }

  public List<Problem> problems() {
    return problems;
  }
}
