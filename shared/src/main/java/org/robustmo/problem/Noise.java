package org.robustmo.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.model.Decorators;
import org.robustmo.internal.model.Model;
import org.robustmo.internal.text.Choices;
import org.robustmo.internal.text.Excerpt;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Uncertainty;
import org.robustmo.scenario.internal.ScenarioFile;

/**
 * Errors in setting a design's real and {@linkplain Variable#listed(String, List) listed}
 * variables, such as manufacturing tolerances. Variables of other kinds are left as they are.
 *
 * <pre>{@code
 * Noise twoPerCent = Noise.normal(0, 0.02).relative().atBounds(Noise.AtBounds.REFLECT);
 * UncertainProblem<double[]> noisy = problem.withNoise(twoPerCent);
 * }</pre>
 *
 * <p>By default an error is added, and the model gets the value as it falls: a part that is made at
 * the largest size allowed is too large half the time. Only a built-in or a framework's problem,
 * which may be undefined beyond its bounds, has the value {@linkplain UncertainProblem#withAtBounds
 * clamped}. Immutable and thread-safe.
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

  /** Null if the model decides. */
  private final @Nullable AtBounds atBounds;

  /** Says, from the number of real variables, whether the listed ones get errors too. */
  private final IntPredicate onListed;

  private Noise(
      Function<List<String>, Uncertainty> errors,
      String source,
      Unit unit,
      @Nullable AtBounds atBounds,
      IntPredicate onListed) {
    this.errors = errors;
    this.source = source;
    this.unit = unit;
    this.atBounds = atBounds;
    this.onListed = onListed;
  }

  /**
   * Independent normal errors, the same on every real or listed variable.
   *
   * @param mean the bias, which is finite and usually 0
   * @param standardDeviation finite, and 0 or more
   * @return noise in the variables' own units
   * @throws InvalidInputException if either is out of range
   */
  public static Noise normal(double mean, double standardDeviation) {
    return of(Distribution.normal(mean, standardDeviation));
  }

  /**
   * Independent errors from any distributions.
   *
   * @param distributions one for all the real and listed variables, one for each of them in order,
   *     or one for each real variable alone. Any other number is refused when the noise is added to
   *     a problem
   * @return noise in the variables' own units
   */
  public static Noise of(Distribution... distributions) {
    List<Distribution> given = List.of(distributions);
    return new Noise(
        names -> independent(given, names, "variables that can take noise"),
        Excerpt.of(given.stream().map(String::valueOf).toList()),
        Unit.ABSOLUTE,
        null,
        reals -> given.size() == 1 || given.size() != reals);
  }

  /**
   * Jointly normal errors of mean 0.
   *
   * @param covariance a symmetric, positive semi-definite matrix with a row for each real and
   *     listed variable, or for each real one alone. It is copied now, and checked when the noise
   *     is added to a problem
   * @return noise in the variables' own units
   */
  public static Noise correlated(double[][] covariance) {
    double[][] copy = Arrays.stream(covariance).map(double[]::clone).toArray(double[][]::new);
    return new Noise(
        names -> {
          Check.that(
              copy.length == names.size(),
              "the covariance has %d rows, but there are %d variables that can take noise",
              copy.length,
              names.size());
          return Uncertainty.multivariateNormal(names, new double[names.size()], copy);
        },
        "correlated normal",
        Unit.ABSOLUTE,
        null,
        reals -> copy.length != reals);
  }

  /**
   * Makes each error a share of its variable's value, so that 0.05 means 5%.
   *
   * @return noise under which x becomes x (1 + error). This replaces {@link #relativeToRange}
   */
  public Noise relative() {
    return new Noise(errors, source, Unit.VALUE, atBounds, onListed);
  }

  /**
   * Makes each error a share of its variable's range, so that one distribution suits variables of
   * any size.
   *
   * @return noise under which x becomes x + error × (max − min)
   */
  public Noise relativeToRange() {
    return new Noise(errors, source, Unit.RANGE, atBounds, onListed);
  }

  /**
   * Says what happens to a noisy value outside its variable's bounds.
   *
   * @param rule by default {@linkplain UncertainProblem#withAtBounds the problem's}
   * @return a copy with the same errors
   */
  public Noise atBounds(AtBounds rule) {
    return new Noise(errors, source, unit, rule, onListed);
  }

  /**
   * Leaves the listed variables as they are, as suits numbers that count things.
   *
   * @return a copy that disturbs only the real variables
   */
  public Noise onRealsOnly() {
    return new Noise(errors, source, unit, atBounds, reals -> false);
  }

  /**
   * The error on one variable.
   *
   * @param range the variable as the simulator sees it
   * @param parameter the error's position in a scenario
   */
  private record Term(int position, Variable variable, Variable range, int parameter, Unit unit) {
    double moved(double value, double[] scenario, AtBounds rule) {
      return rule.apply(value + unit.size(value, range) * scenario[parameter], range);
    }
  }

  /**
   * The errors on a problem's variables.
   *
   * @param stated the noise's own rule at the bounds, if it has one
   */
  record OnVariables<D>(DesignSpace.WithReals<D> space, List<Term> terms, @Nullable AtBounds stated)
      implements Perturbations.Step<D> {
    /** How many uncertain parameters come before its own. */
    int first() {
      return terms.get(0).parameter();
    }

    @Override
    public Model<D> around(Model<D> model, AtBounds byDefault) {
      AtBounds rule = Objects.requireNonNullElse(stated, byDefault);

      return Decorators.changingDesigns(
          model,
          first(),
          (design, scenario) -> {
            for (int k = 0; k < terms.size(); k++) {
              Term term = terms.get(k);
              int i = term.position();
              space.set(design, i, term.moved(space.get(design, i), scenario, rule));
            }
            return design;
          });
    }

    InputNoise asInputNoise(AtBounds byDefault) {
      AtBounds rule = Objects.requireNonNullElse(stated, byDefault);
      return new InputNoise(
          names(terms),
          (values, scenario) -> {
            double[] moved = values.clone();
            for (Term term : terms) {
              double number = term.variable().number(values[term.position()]);
              moved[term.position()] = term.variable().valueOf(term.moved(number, scenario, rule));
            }
            return moved;
          });
    }
  }

  /** The problem with one more uncertain parameter for each variable that takes noise. */
  <D> Definition<D> disturb(Definition<D> problem) {
    DesignSpace.WithReals<D> space = problem.realSpace();
    int count = space.names().size();
    boolean withListed =
        onListed.test(
            (int) IntStream.range(0, count).filter(i -> space.real(i).isPresent()).count());
    List<Term> terms = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Optional<Variable> variable =
          space.real(i).isEmpty() && withListed ? listedAt(space, i) : space.real(i);
      if (variable.isPresent()) {
        int parameter = problem.uncertainty().names().size() + terms.size();
        terms.add(new Term(i, variable.get(), variable.get().asInput(), parameter, unit));
      }
    }
    Check.that(
        !terms.isEmpty(),
        "noise is added to real variables and listed numbers, but '%s' has none",
        problem.name());
    AtBounds rule = Objects.requireNonNullElse(atBounds, problem.perturbations().atBounds());
    var step = new OnVariables<>(space, terms, atBounds);
    return problem.perturbed(errors.apply(names(terms)), step, unit.description + ", " + rule);
  }

  private static List<String> names(List<Term> terms) {
    return terms.stream().map(term -> ScenarioFile.NOISE + term.range().name()).toList();
  }

  private static Optional<Variable> listedAt(DesignSpace<?> space, int position) {
    return space instanceof Variables all
        ? Optional.of(all.asList().get(position)).filter(Variable::listed)
        : Optional.empty();
  }

  /** The problem with errors on its objectives, which each design draws for itself. */
  static <D> Definition<D> disturbOutputs(Definition<D> problem, List<Distribution> errors) {
    List<String> names =
        problem.objectives().stream().map(each -> ScenarioFile.NOISE + each.name()).toList();
    return problem
        .withPerturbations(problem.perturbations().withIndependentErrors(names))
        .perturbed(
            independent(errors, names, "objectives"),
            new Perturbations.OnOutputs<>(problem.uncertainty().names().size()),
            "output noise");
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
    String rule = atBounds == null ? "" : ", " + atBounds;
    return "Noise[" + source + " as " + unit.description + rule + "]";
  }
}
