package org.svgrefit;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.svgrefit.fit.FreeFit;
import org.svgrefit.fit.TangentFit;
import org.svgrefit.fit.ThreePointFit;

class ArchitectureTest {
  /** From the top down. A package may use only those in later rows. */
  private static final List<List<String>> ROWS =
      List.of(
          List.of(".cli", ".maven", ".batik"),
          List.of(""),
          List.of(".internal.format"),
          List.of(".internal.format.files"),
          List.of(
              ".internal.format.svg",
              ".internal.format.ufo",
              ".internal.format.glyphs",
              ".internal.format.compiled"),
          List.of(".internal.format.picture"),
          List.of(".internal.format.svg.path", ".internal.format.svg.style"),
          List.of(".internal.format.font", ".internal.format.xml"),
          List.of(".internal.trace"),
          List.of(".internal.trace.layers", ".internal.trace.verify", ".internal.trace.primitives"),
          List.of(".internal.trace.strokes"),
          List.of(".internal.trace.border"),
          List.of(".internal.trace.segment"),
          List.of(".internal.trace.shading", ".internal.trace.paper"),
          List.of(".internal.trace.observe"),
          List.of(".internal.trace.pixels"),
          List.of(".internal.advice"),
          List.of(".internal.scene", ".fit"),
          List.of(".internal.source"),
          List.of(".internal.scene.validate", ".internal.scene.masters"),
          List.of(".internal.scene.topology", ".internal.scene.weld"),
          List.of(".internal.scene.choose", ".internal.scene.spatial"),
          List.of(".internal.scene.model"),
          List.of(".options", ".report"),
          List.of(".internal.fit"),
          List.of(".internal.fit.symmetry"),
          List.of(".internal.fit.structure", ".internal.fit.arcs", ".internal.fit.glyph"),
          List.of(".internal.fit.round"),
          List.of(".internal.fit.freeform"),
          List.of(".internal.fit.solve"),
          List.of(".internal.fit.prepare"),
          List.of(".internal.fit.verify"),
          List.of(".internal.fit.model"),
          List.of(".geometry"),
          List.of(".internal.selection", ".internal.sets", ".internal.text", ".internal.threads"));

  /** Public types that stand low: the formats implement one, and the fit starts from the others. */
  private static final DescribedPredicate<JavaClass> LOW =
      belongToAnyOf(Result.class, FreeFit.class, TangentFit.class, ThreePointFit.class);

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.svgrefit");

  @Test
  void importsRunDownward() {
    List<String> above = new ArrayList<>();
    for (List<String> row : ROWS) {
      row.forEach(name -> above.add("org.svgrefit" + name));
      for (String name : row) {
        String[] barred =
            above.stream()
                .filter(other -> !other.equals("org.svgrefit" + name))
                .toArray(String[]::new);
        noClasses()
            .that()
            .resideInAPackage("org.svgrefit" + name)
            .should()
            .dependOnClassesThat(resideInAnyPackage(barred).and(not(LOW)))
            .check(PRODUCT);
      }
    }
    assertThat(PRODUCT.stream().map(type -> type.getPackageName()).distinct()).isSubsetOf(above);
  }

  @Test
  void theFrontDoorsRefitThroughRefit() {
    noClasses()
        .that()
        .resideInAnyPackage("..cli", "..maven", "org.svgrefit.batik")
        .should()
        .callMethodWhere(
            target(owner(resideInAPackage("..internal.format..")))
                .and(target(nameMatching("refit|trace"))))
        .check(PRODUCT);
  }

  @Test
  void noPublicSignatureNamesAnInternalType() {
    assertThat(
            PRODUCT.stream()
                .filter(
                    type ->
                        type.getPackageName()
                            .matches("org\\.svgrefit(\\.(options|report|geometry|fit|batik))?"))
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(member -> member.getAllInvolvedRawTypes().stream())
                .map(JavaClass::getName))
        .isNotEmpty()
        .noneMatch(name -> name.startsWith("org.svgrefit.internal."));
  }

  @Test
  void theSingleCurveFitsNeedNothingOfTheFitThatUsesThem() {
    noClasses()
        .that(LOW)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..internal..")
        .check(PRODUCT);
  }

  @Test
  void noTwoTypesShareAName() {
    // Two public types have a nested Builder, as is usual.
    assertThat(PRODUCT.stream().map(JavaClass::getSimpleName))
        .filteredOn(name -> !Set.of("", "package-info", "Builder").contains(name))
        .doesNotHaveDuplicates();
  }

  @Test
  void theFitKnowsNoXml() {
    noClasses()
        .that()
        .resideInAnyPackage("..fit..", "..geometry", "..scene..", "..advice", "..font")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.w3c..", "org.xml..", "org.apache..")
        .check(PRODUCT);
  }

  @Test
  void theLibraryNeedsNoFrontDoorsDependencies() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..cli", "..maven")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("picocli..", "org.apache.maven..", "com.fasterxml..", "me.tongfei..")
        .check(PRODUCT);
  }
}
