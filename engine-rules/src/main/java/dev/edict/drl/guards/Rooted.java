package dev.edict.drl.guards;

import static java.util.Objects.requireNonNull;

import dev.edict.core.moments.Situation;
import java.io.IOException;
import java.io.InputStream;
import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandles;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A test that is a constant of its own class. Each busy guard gets a hidden copy of this class, so
 * that the compiler can follow its closures and make one piece of code of them.
 */
final class Rooted implements Predicate<Situation> {
  private static final @Nullable Predicate<Situation> TEST = classData();

  @SuppressWarnings("unchecked") // Only what `of` was given is ever the class data.
  private static @Nullable Predicate<Situation> classData() {
    try {
      return (Predicate<Situation>)
          MethodHandles.classData(MethodHandles.lookup(), ConstantDescs.DEFAULT_NAME, Object.class);
    } catch (IllegalAccessException e) {
      throw new LinkageError("a class can read its own data", e);
    }
  }

  /** The same test, only faster; or the test itself where this class cannot be copied. */
  @SuppressWarnings("unchecked") // The copy is of this very class.
  static Predicate<Situation> of(Predicate<Situation> test) {
    try (InputStream in = Rooted.class.getResourceAsStream("Rooted.class")) {
      if (in == null) {
        return test;
      }
      Class<?> copy =
          MethodHandles.lookup()
              .defineHiddenClassWithClassData(in.readAllBytes(), test, true)
              .lookupClass();
      return (Predicate<Situation>) copy.getDeclaredConstructor().newInstance();
    } catch (IOException | ReflectiveOperationException slower) {
      return test;
    }
  }

  @Override
  public boolean test(Situation situation) {
    return requireNonNull(TEST).test(situation);
  }
}
