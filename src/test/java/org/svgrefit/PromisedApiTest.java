package org.svgrefit;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the promised packages to their listing, one type or member a line. */
class PromisedApiTest {
  private static final Path LISTING = Path.of("src/test/resources/promised-api.txt");
  private static final Path FOUND = Path.of("target/promised-api.txt");

  @Test
  void everyListedMemberIsThere() throws IOException {
    List<String> lost = new ArrayList<>(Files.readAllLines(LISTING));
    lost.removeAll(members());
    assertThat(lost).as("promised, and gone").isEmpty();
  }

  @Test
  void everyPublicMemberIsListed() throws IOException {
    List<String> added = new ArrayList<>(members());
    Files.write(FOUND, added);
    added.removeAll(Files.readAllLines(LISTING));
    assertThat(added).as("new; to promise these, copy %s to %s", FOUND, LISTING).isEmpty();
  }

  @Test
  void noSignatureNamesAnInternalType() {
    assertThat(members()).isNotEmpty().noneMatch(member -> member.contains("internal."));
  }

  private static List<String> members() {
    return new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.svgrefit")
            .stream()
            .filter(
                type ->
                    type.getPackageName()
                        .matches("org\\.svgrefit(\\.(options|report|geometry|fit|batik))?"))
            .map(type -> type.reflect())
            .filter(type -> isVisible(type.getModifiers()))
            .flatMap(PromisedApiTest::lines)
            .map(line -> line.replaceAll("org\\.svgrefit\\.|java\\.lang\\.|synchronized ", ""))
            .sorted()
            .toList();
  }

  private static Stream<String> lines(Class<?> type) {
    Stream<String> supertypes =
        Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass()),
                Stream.of(type.getGenericInterfaces()))
            .filter(supertype -> supertype != Object.class)
            .map(supertype -> type.getName() + " is a " + supertype.getTypeName());
    return Stream.of(
            Stream.of(type.toGenericString()),
            supertypes,
            Stream.of(type.getDeclaredFields())
                .filter(field -> isVisible(field.getModifiers()))
                .map(Field::toGenericString),
            Stream.of(type.getDeclaredConstructors())
                .filter(maker -> isVisible(maker.getModifiers()))
                .map(Constructor::toGenericString),
            Stream.of(type.getDeclaredMethods())
                .filter(method -> isVisible(method.getModifiers()) && !method.isSynthetic())
                .map(Method::toGenericString))
        .flatMap(Function.identity());
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
