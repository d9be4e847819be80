package dev.edict.core;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The spelling of enum constants in files, events and rules: lower case, with hyphens. */
public final class EnumNames {
  private static final ClassValue<List<String>> SPELLINGS =
      new ClassValue<>() {
        @Override
        protected List<String> computeValue(Class<?> type) {
          return Arrays.stream(type.getEnumConstants())
              .map(value -> ((Enum<?>) value).name().toLowerCase(Locale.ROOT).replace('_', '-'))
              .toList();
        }
      };

  private EnumNames() {}

  public static String of(Enum<?> value) {
    return SPELLINGS.get(value.getDeclaringClass()).get(value.ordinal());
  }

  /** Every spelling of the type, in declaration order. */
  public static List<String> all(Class<? extends Enum<?>> type) {
    return SPELLINGS.get(type);
  }

  public static <E extends Enum<E>> @Nullable E parse(Class<E> type, String word) {
    int index = all(type).indexOf(word);
    return index < 0 ? null : type.getEnumConstants()[index];
  }
}
