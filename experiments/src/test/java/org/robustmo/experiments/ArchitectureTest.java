package org.robustmo.experiments;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
            "builtin",
            "moea",
            "jmetal",
            "experiments");
    List<String> packages = flow.stream().map(name -> "org.robustmo." + name + "..").toList();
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
    "org.moeaframework.., org.robustmo.moea..",
    "org.uma.jmetal.., org.robustmo.jmetal.."
  })
  void onlyItsPluginAndItsRunnerKnowAFramework(String framework, String plugin) {
    noClasses()
        .that()
        .resideOutsideOfPackages(plugin, "org.robustmo.experiments.framework..")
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
                + "|org\\.uma\\.jmetal\\..*(GenerateHtmlPages|StudyVisualizer|FriedmanHolmTestTables|FriedmanTest|RemovalPolicy)")
        .orShould()
        .callMethodWhere(
            com.tngtech.archunit.base.DescribedPredicate.describe(
                "a dropped method",
                call ->
                    call.getTarget()
                        .getFullName()
                        .matches(
                            "org\\.uma\\..*(NSGAIIIBuilder.setPopulationSize|NSGAIIBuilder.getMaxIterations|Variation.get\\w*Size).*")))
        .check(CLASSES);
  }
}
