package dev.edict;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.edict.core.Api;
import dev.edict.core.Internal;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A program written against one release must compile against the next. */
final class ApiTest {
  private static final Path PROMISED = Path.of("src/test/resources/api.txt");
  private static final Path ACTUAL = Path.of("src/target/api.txt");

  @Test
  void theMarkedApiIsExactlyThePromisedOne() throws IOException {
    List<Class<?>> marked =
        new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("dev.edict")
                .stream()
                .filter(type -> type.isAnnotatedWith(Api.class))
                .<Class<?>>map(JavaClass::reflect)
                .toList();
    Set<String> names = marked.stream().map(Class::getName).collect(Collectors.toSet());
    List<String> members =
        marked.stream()
            .flatMap(
                type ->
                    Stream.concat(
                        Stream.of(type.getDeclaredFields())
                            .filter(
                                field ->
                                    Modifier.isPublic(field.getModifiers())
                                        && !field.isAnnotationPresent(Internal.class))
                            .map(Field::toGenericString),
                        Stream.<Executable>concat(
                                Stream.of(type.getDeclaredMethods()),
                                Stream.of(type.getDeclaredConstructors()))
                            .filter(
                                code ->
                                    Modifier.isPublic(code.getModifiers())
                                        && !code.isAnnotationPresent(Internal.class)
                                        && !Modifier.isFinal(code.getModifiers()))
                            .map(Executable::toGenericString)))
            .filter(
                member ->
                    Pattern.compile("dev\\.edict\\.([a-z]+\\.)+[\\w$]+")
                        .matcher(member)
                        .results()
                        .allMatch(type -> names.contains(type.group())))
            .map(member -> member.replaceAll("^public |\\b([a-z]+\\.)+(?=[A-Z])", ""))
            .sorted()
            .toList();
    Files.write(ACTUAL, members);

    assertThat(members)
        .as("add new lines from %s to %s; never remove one", ACTUAL, PROMISED)
        .isEqualTo(Files.readAllLines(PROMISED));
  }
}
