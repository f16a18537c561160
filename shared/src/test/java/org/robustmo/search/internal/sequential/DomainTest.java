package org.robustmo.search.internal.sequential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.robustmo.internal.math.Seeds;
import org.robustmo.problem.LinearConstraint;
import org.robustmo.problem.Region;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.problem.Variable;

class DomainTest {
  private static Variable logarithmic(String name) {
    return new Variable(name, 1e-6, 1).withLogScale();
  }

  private static UncertainProblem<double[]> problem(Variable... variables) {
    UncertainProblem.Builder builder = UncertainProblem.builder("p").minimise("f");
    Stream.of(variables).forEach(builder::variable);
    return builder.build((x, none) -> new double[1]);
  }

  /** The share of a sample whose value of this variable is in the lower three powers of ten. */
  private static double lowerHalf(Region region, int variable) {
    List<double[]> sample = new RegionSampler(region).sample(1024, 1);
    assertThat(sample).allMatch(design -> region.violation(design) == 0);
    return sample.stream().filter(design -> design[variable] < 1e-3).count() / 1024.0;
  }

  @Test
  void aBoxIsSampledByLogarithms() {
    assertThat(lowerHalf(problem(logarithmic("a")).region(), 0)).isEqualTo(0.5);
  }

  @Test
  void soIsARegionUnderAnInequality() {
    // The constraint cuts off less than 1% of the box of logarithms.
    Region region =
        problem(logarithmic("a"), logarithmic("b"), logarithmic("c"))
            .withLinearConstraint(new LinearConstraint(Map.of("a", 1.0, "b", 1.0), 0, 1))
            .region();

    for (int i = 0; i < 3; i++) {
      assertThat(lowerHalf(region, i)).isCloseTo(0.5, within(0.06));
    }
  }

  @Test
  void soIsATraceInAMixture() {
    Region region =
        problem(logarithmic("trace"), new Variable("bulk", 0, 1))
            .withLinearConstraint(new LinearConstraint(Map.of("trace", 1.0, "bulk", 1.0), 1, 1))
            .region();

    assertThat(lowerHalf(region, 0)).isCloseTo(0.5, within(0.06));
  }

  @Test
  void smallValuesOfALogarithmicVariableAreToldApart() {
    var domain = new Domain(problem(logarithmic("a")).region(), List.of());
    double[] best =
        domain.best(
            design -> -Math.abs(Math.log(design[0] / 3e-6)),
            List.of(new double[] {1e-6}),
            List.of(),
            1,
            Runnable::run);

    assertThat(best[0]).isCloseTo(3e-6, within(3e-8));
  }

  @Test
  void aListedNumberIsNearestToThoseNextInSize() {
    Variable size = Variable.listed("size", List.of("1", "5", "3", "4", "2"));
    Region region = problem(size).region();
    List<double[]> first = List.of(new double[] {0});
    var others = List.of(new double[] {1}, new double[] {2}, new double[] {4});

    assertThat(new Domain(region, others).nearest(first.get(0), first)).containsExactly(4);
    assertThat(new Domain(region, List.of()).near(first, 500, first, Seeds.generator(1)))
        .isNotEmpty()
        .allMatch(design -> size.number(design[0]) <= 4)
        .filteredOn(design -> size.number(design[0]) > 2)
        .hasSizeLessThan(15);
  }
}
