package dev.edict;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.edict.core.Engine;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

final class ArchitectureTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.edict");
  private static final String[] DECIDING = {
    "dev.edict.core",
    "dev.edict.venue",
    "dev.edict.conduct",
    "dev.edict.register",
    "dev.edict.policy"
  };

  @Test
  void theCoreNeedsOnlyAgronaAndHasNoInputOrOutput() {
    classes()
        .that()
        .resideInAPackage("dev.edict.core")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "dev.edict.core",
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
        .resideInAPackage("dev.edict.core")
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
            com.tngtech.archunit.base.DescribedPredicate.describe(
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
        .resideOutsideOfPackages("dev.edict.core", "dev.edict.venue")
        .should()
        .accessClassesThat()
        .belongToAnyOf(Engine.class)
        .check(CODE);
  }

  @Test
  void onlyOnePackageKnowsDrools() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.edict.drl")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.drools..", "org.kie..")
        .check(CODE);
  }

  @Test
  void dataFlowsOneWay() {
    slices().matching("dev.edict.(*)..").should().beFreeOfCycles().check(CODE);
  }
}
