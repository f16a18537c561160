package org.robustmo.problem;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Choices;
import org.robustmo.internal.text.Excerpt;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Uncertainty;
import org.robustmo.scenario.internal.ScenarioFile;

/**
 * Errors in setting a design's real variables, such as manufacturing tolerances. Variables of other
 * kinds are left as they are.
 *
 * <pre>{@code
 * Noise twoPerCent = Noise.normal(0, 0.02).relative().atBounds(Noise.AtBounds.REFLECT);
 * UncertainProblem<double[]> noisy = problem.withNoise(twoPerCent);
 * }</pre>
 *
 * <p>By default an error is added, and a value that leaves its bounds is clamped to them. Immutable
 * and thread-safe.
 */
public final class Noise {
  /** What happens to a noisy value that lies outside its variable's bounds. */
  public enum AtBounds {
    /** It becomes the bound. */
    CLAMP,
    /** It is mirrored back inside. */
    REFLECT,
    /** The model gets it as it is, and must be able to cope. */
    ALLOW;

    /**
     * Reads a rule by its name.
     *
     * @param text {@code clamp}, {@code reflect} or {@code allow}, in any case and with any spaces
     *     around it
     * @return the constant of that name
     * @throws InvalidInputException for any other text
     */
    public static AtBounds parse(String text) {
      return Arrays.stream(values())
          .filter(rule -> rule.name().equalsIgnoreCase(text.strip()))
          .findFirst()
          .orElseThrow(
              () ->
                  Choices.unknown(
                      "rule at the bounds", text, List.of("clamp", "reflect", "allow")));
    }

    double apply(double value, Variable variable) {
      double width = variable.max() - variable.min();
      if (this == ALLOW || (value >= variable.min() && value <= variable.max())) {
        return value;
      }
      double moved =
          this == REFLECT && width > 0
              ? variable.min() + Math.abs(Math.IEEEremainder(value - variable.min(), 2 * width))
              : value;
      return Math.max(variable.min(), Math.min(variable.max(), moved));
    }
  }

  /** What an error is measured in. */
  private enum Unit {
    ABSOLUTE("noise"),
    VALUE("relative noise"),
    RANGE("noise relative to the range");

    private final String description;

    Unit(String description) {
      this.description = description;
    }

    double size(double value, Variable variable) {
      return switch (this) {
        case ABSOLUTE -> 1;
        case VALUE -> value;
        case RANGE -> variable.max() - variable.min();
      };
    }
  }

  private final Function<List<String>, Uncertainty> errors;

  /** What the errors are drawn from, in words. */
  private final String source;

  private final Unit unit;
  private final AtBounds atBounds;

  private Noise(
      Function<List<String>, Uncertainty> errors, String source, Unit unit, AtBounds atBounds) {
    this.errors = errors;
    this.source = source;
    this.unit = unit;
    this.atBounds = atBounds;
  }

  /**
   * Independent normal errors, the same on every real variable.
   *
   * @param mean the bias, which is finite and usually 0
   * @param standardDeviation finite, and 0 or more
   * @return noise in the variables' own units, clamped at their bounds
   * @throws InvalidInputException if either is out of range
   */
  public static Noise normal(double mean, double standardDeviation) {
    return of(Distribution.normal(mean, standardDeviation));
  }

  /**
   * Independent errors from any distributions.
   *
   * @param distributions one for all the real variables, or one for each in order. Any other number
   *     is refused when the noise is added to a problem
   * @return noise in the variables' own units, clamped at their bounds
   */
  public static Noise of(Distribution... distributions) {
    List<Distribution> given = List.of(distributions);
    return new Noise(
        names -> independent(given, names, "real variables"),
        Excerpt.of(given.stream().map(String::valueOf).toList()),
        Unit.ABSOLUTE,
        AtBounds.CLAMP);
  }

  /**
   * Jointly normal errors of mean 0.
   *
   * @param covariance a symmetric, positive semi-definite matrix with a row for each real variable.
   *     It is copied now, and checked when the noise is added to a problem
   * @return noise in the variables' own units, clamped at their bounds
   */
  public static Noise correlated(double[][] covariance) {
    double[][] copy = Arrays.stream(covariance).map(double[]::clone).toArray(double[][]::new);
    return new Noise(
        names -> {
          Check.that(
              copy.length == names.size(),
              "the covariance has %d rows, but there are %d real variables",
              copy.length,
              names.size());
          return Uncertainty.multivariateNormal(names, new double[names.size()], copy);
        },
        "correlated normal",
        Unit.ABSOLUTE,
        AtBounds.CLAMP);
  }

  /**
   * Makes each error a share of its variable's value, so that 0.05 means 5%.
   *
   * @return noise under which x becomes x (1 + error). This replaces {@link #relativeToRange}
   */
  public Noise relative() {
    return new Noise(errors, source, Unit.VALUE, atBounds);
  }

  /**
   * Makes each error a share of its variable's range, so that one distribution suits variables of
   * any size.
   *
   * @return noise under which x becomes x + error × (max − min)
   */
  public Noise relativeToRange() {
    return new Noise(errors, source, Unit.RANGE, atBounds);
  }

  /**
   * Says what happens to a noisy value outside its variable's bounds.
   *
   * @param rule by default {@link AtBounds#CLAMP}
   * @return a copy with the same errors
   */
  public Noise atBounds(AtBounds rule) {
    return new Noise(errors, source, unit, rule);
  }

  /** The model with one more uncertain parameter for each of its real variables. */
  <D> Model<D> disturb(Model<D> model) {
    DesignSpace.WithReals<D> space = model.realSpace();
    int[] positions =
        IntStream.range(0, space.names().size()).filter(i -> space.real(i).isPresent()).toArray();
    Check.that(
        positions.length > 0, "noise is added to real variables, but '%s' has none", model.name());
    List<Variable> variables =
        Arrays.stream(positions).mapToObj(i -> space.real(i).orElseThrow()).toList();
    int own = model.uncertainty().names().size();
    List<String> names =
        variables.stream().map(variable -> ScenarioFile.NOISE + variable.name()).toList();
    var applied =
        new InputNoise(
            names,
            (values, scenario) -> {
              double[] moved = values.clone();
              for (int i = 0; i < positions.length; i++) {
                moved[positions[i]] =
                    moved(values[positions[i]], scenario[own + i], variables.get(i));
              }
              return moved;
            });
    return model.wrap(
        space,
        errors.apply(names),
        unit.description + ", " + atBounds,
        applied,
        (design, scenario) -> {
          for (int i = 0; i < positions.length; i++) {
            space.set(
                design,
                positions[i],
                moved(space.get(design, positions[i]), scenario[own + i], variables.get(i)));
          }
          return design;
        });
  }

  private double moved(double value, double error, Variable variable) {
    return atBounds.apply(value + unit.size(value, variable) * error, variable);
  }

  /** The model with errors on its objectives. */
  static <D> Model<D> disturbOutputs(Model<D> model, List<Distribution> errors) {
    return model.withOutputErrors(
        independent(
            errors,
            model.objectives().stream().map(each -> ScenarioFile.NOISE + each.name()).toList(),
            "objectives"));
  }

  private static Uncertainty independent(
      List<Distribution> given, List<String> names, String kind) {
    Check.that(
        given.size() == 1 || given.size() == names.size(),
        "the noise has %d distributions, but there are %d %s. Give one for all, or one for each",
        given.size(),
        names.size(),
        kind);
    return Uncertainty.of(
        IntStream.range(0, names.size())
            .mapToObj(i -> Uncertainty.none().with(names.get(i), given.get(i % given.size())))
            .toList());
  }

  @Override
  public String toString() {
    return "Noise[" + source + " as " + unit.description + ", " + atBounds + "]";
  }
}
