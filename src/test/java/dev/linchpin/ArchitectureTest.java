package dev.linchpin;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importUrl(LinchpinApplication.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation());

    @Test
    void importsPointOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("web")
                .definedBy("dev.linchpin.web..")
                .layer("metrics")
                .definedBy("dev.linchpin.metrics..")
                .layer("session")
                .definedBy("dev.linchpin.session..")
                .layer("format")
                .definedBy("dev.linchpin.format..")
                .layer("engine")
                .definedBy("dev.linchpin.engine..")
                .layer("analysis")
                .definedBy("dev.linchpin.analysis..")
                .layer("graph")
                .definedBy("dev.linchpin.graph..")
                .layer("problem")
                .definedBy("dev.linchpin.problem..")
                .layer("config")
                .definedBy("dev.linchpin.config..")
                .layer("store")
                .definedBy("dev.linchpin.store..")
                .layer("limit")
                .definedBy("dev.linchpin.limit..")
                .whereLayer("config")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("store")
                .mayOnlyAccessLayers("problem")
                .whereLayer("limit")
                .mayOnlyAccessLayers("problem")
                .whereLayer("web")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("metrics")
                .mayOnlyAccessLayers("session")
                .whereLayer("session")
                .mayOnlyBeAccessedByLayers("web", "metrics", "config")
                .whereLayer("format")
                .mayOnlyAccessLayers("graph", "limit", "problem")
                .whereLayer("engine")
                .mayOnlyAccessLayers("analysis", "graph", "limit", "problem")
                .whereLayer("analysis")
                .mayOnlyAccessLayers("graph", "limit")
                .whereLayer("graph")
                .mayNotAccessAnyLayer()
                .whereLayer("problem")
                .mayNotAccessAnyLayer()
                .check(PRODUCT);
    }

    @Test
    void onlyTheWebLayerAndTheWiringKnowSpring() {
        noClasses()
                .that()
                .resideOutsideOfPackages("dev.linchpin", "dev.linchpin.web..", "dev.linchpin.config..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "jakarta..")
                .check(PRODUCT);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("dev.linchpin.(**)").should().beFreeOfCycles().check(PRODUCT);
    }
}
