package org.robustmo.experiments;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.robustmo.experiments.run.OpenModels;
import org.robustmo.experiments.spec.ModelSpec;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("test-classes"))
          .importPackages("org.robustmo");

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void dataMovesOneWay() {
    List<String> flow =
        List.of(
            "internal",
            "scenario",
            "outcome",
            "risk",
            "value",
            "indicator",
            "decision",
            "problem",
            "search",
            "sequential",
            "optimise",
            "builtin",
            "moea",
            "jmetal",
            "experiments");
    assertLayers("org.robustmo.", flow);
  }

  @Test
  void aStudyIsReadThenOpenedThenRunThenReported() {
    List<String> layers =
        List.of(
            "digest",
            "yaml",
            "key",
            "design",
            "figure",
            "document",
            "table",
            "layout",
            "saved",
            "journal",
            "spec",
            "external",
            "backend",
            "store",
            "consistency",
            "algorithm",
            "framework",
            "registry",
            "run",
            "cluster",
            "provider",
            "analysis",
            "report",
            "cli");
    assertThat(CLASSES.getPackage("org.robustmo.experiments").getSubpackages())
        .extracting(JavaPackage::getRelativeName)
        .containsExactlyInAnyOrderElementsOf(layers);
    assertLayers("org.robustmo.experiments.", layers);
  }

  @Test
  void readingAStudyStartsNoProcessWritesNoFileAndSimulatesNothing() {
    noClasses()
        .that()
        .resideInAnyPackage(experiments("yaml", "key", "saved", "spec", "backend", "registry"))
        .should()
        .accessTargetWhere(
            named(
                "java\\.nio\\.file\\.Files\\.(write|create|move|copy|delete|newOutput|newBufferedWriter).*|.*\\.(AtomicFiles|ModelJournal|ProcessBuilder)\\..*|.*\\.simulate\\w*\\(.*"))
        .check(CLASSES);
  }

  @Test
  void aModelIsOpenedInOnePlaceAndNothingThatReportsHasOne() {
    noClasses()
        .that()
        .doNotBelongToAnyOf(OpenModels.class)
        .and()
        .areNotAssignableTo(ModelSpec.class)
        .should()
        .accessTargetWhere(named(".*\\.(ModelSpec|ExternalModel)\\.open\\(.*"))
        .check(CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackages(experiments("cluster"))
        .should()
        .accessTargetWhere(named(".*\\.openOneWorker\\(.*"))
        .check(CLASSES);
    noClasses()
        .that()
        .resideInAnyPackage(experiments("store", "analysis", "report"))
        .should()
        .accessTargetWhere(
            named(".*\\.(OpenModels?|CheckedModel|Pilot)\\..*|.*\\.simulate\\w*\\(.*"))
        .check(CLASSES);
  }

  @Test
  void onlyTheBackEndsKnowHowAProgramIsSpokenTo() {
    noClasses()
        .that()
        .resideOutsideOfPackages(experiments("external", "backend", "cluster"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(experiments("external"))
        .check(CLASSES);
    // A cluster's calls wait in the same kind of queue, whatever the protocol.
    noClasses()
        .that()
        .resideInAnyPackage(experiments("cluster"))
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*\\.external\\.(?!(Worker|WorkerPool|ExternalSimulator)$).*")
        .check(CLASSES);
  }

  @Test
  void analysisLaysNothingOut() {
    noClasses()
        .that()
        .resideInAnyPackage(experiments("analysis"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(experiments("document", "figure"))
        .check(CLASSES);
  }

  private static String[] experiments(String... names) {
    return Arrays.stream(names)
        .map(name -> "org.robustmo.experiments." + name + "..")
        .toArray(String[]::new);
  }

  private static DescribedPredicate<JavaAccess<?>> named(String pattern) {
    return DescribedPredicate.describe(
        pattern, access -> access.getTarget().getFullName().matches(pattern));
  }

  /** No package uses one that comes after it. */
  private static void assertLayers(String prefix, List<String> layers) {
    List<String> packages = layers.stream().map(name -> prefix + name + "..").toList();
    for (int i = 0; i < packages.size() - 1; i++) {
      String[] later = packages.subList(i + 1, packages.size()).toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage(packages.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(later)
          .check(CLASSES);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "org.moeaframework.., org.robustmo.moea.., moea",
    "org.uma.jmetal.., org.robustmo.jmetal.., jmetal"
  })
  void onlyItsPluginAndItsRunnerKnowAFramework(String framework, String plugin, String runner) {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            plugin,
            "org.robustmo.experiments.framework." + runner,
            "org.robustmo.experiments.provider",
            "org.robustmo.experiments.saved")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(framework, plugin)
        .check(CLASSES);
  }

  @Test
  void nothingUsesWhatLaterVersionsOfTheFrameworksDrop() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "org\\.moeaframework\\.(analysis\\.store\\..*|util\\.io\\..*Callback|.*\\.(Plot|Main|CommandLineUtility))"
                + "|org\\.uma\\.jmetal\\..*(GenerateHtmlPages|StudyVisualizer|FriedmanHolmTestTables|FriedmanTest|RemovalPolicy|IntegerPermutationGenerator)")
        .orShould()
        .callMethodWhere(
            DescribedPredicate.describe(
                "a dropped method",
                call ->
                    call.getTarget()
                        .getFullName()
                        .matches(
                            "org\\.uma\\..*(NSGAIIIBuilder.setPopulationSize|NSGAIIBuilder.getMaxIterations|Variation.get\\w*Size).*")))
        .check(CLASSES);
  }

  @Test
  void anAlgorithmReachesTheModelOnlyThroughTheEvaluator() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "org.robustmo.search..",
            "org.robustmo.experiments.algorithm..",
            "org.robustmo.experiments.framework..")
        .should()
        .callMethodWhere(
            DescribedPredicate.describe(
                "a simulation", call -> call.getName().startsWith("simulate")))
        .check(CLASSES);
  }

  @Test
  void theCatalogueKnowsNoStudyAndOnlyItKnowsOurAlgorithms() {
    noClasses()
        .that()
        .resideInAPackage("org.robustmo.experiments.algorithm..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "..experiments.spec..", "..experiments.framework..", "..experiments.store..")
        .check(CLASSES);
    noClasses()
        .that()
        .resideInAPackage("org.robustmo.experiments..")
        .should()
        .dependOnClassesThat()
        .implement(org.robustmo.search.SearchAlgorithm.class)
        .check(CLASSES);
  }

  @Test
  void noPublicSignatureHasAnInternalType() {
    List<String> leaks = new ArrayList<>();
    for (JavaClass type : CLASSES) {
      if (isVisible(type)
          && !isInternal(type)
          && !type.getPackageName().contains(".experiments")
          && type.getEnclosingClass().map(ArchitectureTest::isVisible).orElse(true)) {
        Map<String, Stream<JavaType>> signatures = new LinkedHashMap<>();
        signatures.put(
            type.getName(),
            Stream.concat(type.getSuperclass().stream(), type.getInterfaces().stream()));
        for (JavaCodeUnit unit : type.getCodeUnits()) {
          if (isVisible(unit)) {
            signatures.put(
                unit.getFullName(),
                Stream.concat(unit.getParameterTypes().stream(), Stream.of(unit.getReturnType())));
          }
        }
        for (JavaField field : type.getFields()) {
          if (isVisible(field)) {
            signatures.put(field.getFullName(), Stream.of(field.getType()));
          }
        }
        signatures.forEach(
            (name, types) -> {
              if (types
                  .flatMap(each -> each.getAllInvolvedRawTypes().stream())
                  .anyMatch(ArchitectureTest::isInternal)) {
                leaks.add(name);
              }
            });
      }
    }
    assertThat(leaks).isEmpty();
  }

  private static boolean isVisible(HasModifiers item) {
    return item.getModifiers().contains(JavaModifier.PUBLIC)
        || item.getModifiers().contains(JavaModifier.PROTECTED);
  }

  private static boolean isInternal(JavaClass type) {
    return type.getPackageName().matches("org\\.robustmo.*\\.internal.*");
  }
}
