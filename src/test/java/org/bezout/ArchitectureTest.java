package org.bezout;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses BEZOUT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.bezout");

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.bezout.(*)..").should().beFreeOfCycles().check(BEZOUT);
    }

    @Test
    void whatRunsBesideStudentsUsesTheStandardLibraryAlone() {
        classes()
                .that()
                .resideInAnyPackage("org.bezout.api..", "org.bezout.wire..", "org.bezout.worker..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "java..", "org.jspecify..", "org.bezout.api..", "org.bezout.wire..", "org.bezout.worker..")
                .check(BEZOUT);
    }

    @Test
    void theReferenceIsASubmissionLikeAnyOther() {
        classes()
                .that()
                .resideInAPackage("org.bezout.reference..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("java..", "org.bezout.api..", "org.bezout.reference..")
                .check(BEZOUT);
    }

    @Test
    void onlyTheCommandsTouchTheStandardStreams() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        "org.bezout.cli..", "org.bezout.worker..", "org.bezout.language.java.compiler..")
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .check(BEZOUT);
    }

    @Test
    void reportsKnowTheResultsAndNothingOfGrading() {
        noClasses()
                .that()
                .resideInAPackage("org.bezout.report..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.bezout.grading..", "org.bezout.binding..", "org.bezout.lab..", "org.bezout.intake..")
                .check(BEZOUT);
    }
}
