package dev.edict;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.edict.core.engine.Engine;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

final class ArchitectureTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.edict");
  private static final String[] DECIDING = {
    "dev.edict.core..",
    "dev.edict.venue",
    "dev.edict.conduct",
    "dev.edict.register",
    "dev.edict.policy.."
  };

  @Test
  void theCoreNeedsOnlyAgronaAndHasNoInputOrOutput() {
    classes()
        .that()
        .resideInAPackage("dev.edict.core..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "dev.edict.core..",
            "org.agrona.collections",
            "org.jspecify..",
            "java.lang",
            "java.lang.annotation",
            "java.lang.invoke",
            "java.lang.runtime",
            "java.math",
            "java.time",
            "java.util",
            "java.util.function",
            "java.util.stream",
            "")
        .check(CODE);
    noClasses()
        .that()
        .resideInAPackage("dev.edict.core..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(System.class, Runtime.class)
        .check(CODE);
  }

  @Test
  void nothingThatDecidesHasAClockAThreadOrRandomness() {
    noClasses()
        .that()
        .resideInAnyPackage(DECIDING)
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Thread.class, Random.class, SplittableRandom.class, java.time.Clock.class)
        .check(CODE);
    noClasses()
        .that()
        .resideInAnyPackage(DECIDING)
        .should()
        .callMethodWhere(
            DescribedPredicate.describe(
                "it reads a clock or makes a random number",
                call ->
                    Set.of("now", "nanoTime", "currentTimeMillis", "random")
                        .contains(call.getName())))
        .check(CODE);
  }

  @Test
  void everyWayInUsesTheOneEntryPoint() {
    noClasses()
        .that()
        .resideOutsideOfPackages("dev.edict.core..", "dev.edict.venue")
        .should()
        .accessClassesThat()
        .belongToAnyOf(Engine.class)
        .check(CODE);
  }

  @Test
  void onlyOnePackageKnowsDrools() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.edict.drl..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.drools..", "org.kie..")
        .check(CODE);
  }

  @Test
  void dataFlowsOneWay() {
    slices().matching("dev.edict.(*)..").should().beFreeOfCycles().check(CODE);
    slices().matching("dev.edict.(**)").should().beFreeOfCycles().check(CODE);
  }

  @Test
  void eachLayerKnowsOnlyThoseBelowIt() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("core")
        .definedBy(inModule("engine-core"))
        .layer("library")
        .definedBy(inModule("engine-rules"))
        .layer("tools")
        .definedBy("dev.edict.tools..")
        .layer("live")
        .definedBy("dev.edict.live..")
        .layer("cli")
        .definedBy("dev.edict.cli..")
        .ensureAllClassesAreContainedInArchitecture()
        .whereLayer("core")
        .mayNotAccessAnyLayer()
        .whereLayer("library")
        .mayOnlyAccessLayers("core")
        .whereLayer("tools")
        .mayOnlyAccessLayers("core", "library")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .check(CODE);
  }

  @Test
  void serversStayInTheLiveWingAndOptionsInTheCommandLine() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.edict.live..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.aeron..", "quickfix..", "io.javalin..", "org.eclipse.jetty..")
        .check(CODE);
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.edict.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(CODE);
  }

  @Test
  void noTwoTypesShareAName() {
    assertThat(written().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
        .filteredOn(name -> !name.equals("package-info"))
        .doesNotHaveDuplicates();
  }

  @Test
  void everyPackageIsDeclaredAndNullMarked() {
    assertThat(written().map(JavaClass::getPackage).distinct())
        .allMatch(declared -> declared.isAnnotatedWith(NullMarked.class));
  }

  private static Stream<JavaClass> written() {
    return CODE.stream().filter(type -> !type.getPackageName().endsWith(".sbe"));
  }

  private static DescribedPredicate<JavaClass> inModule(String module) {
    return DescribedPredicate.describe(
        "in " + module,
        type ->
            type.getSource()
                .filter(source -> source.getUri().toString().contains("/" + module + "/"))
                .isPresent());
  }
}
