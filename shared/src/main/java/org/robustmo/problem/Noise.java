package org.robustmo.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
 * <p>Variables can have noise of their own:
 *
 * <pre>{@code
 * Noise onePerCent = Noise.of(Distribution.uniform(-0.01, 0.01)).relative();
 * Noise tolerances = Noise.normal(0, 0.5).and(onePerCent.on("r1", "r2"));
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

  /**
   * What errors are drawn from.
   *
   * @param errors gives the parameters that have these names. A refusal calls their variables by
   *     the text
   * @param onListed says, from the number of real variables, whether the listed ones get errors too
   */
  private record Source(
      BiFunction<List<String>, String, Uncertainty> errors,
      String description,
      IntPredicate onListed) {}

  /**
   * The noise on some of the variables.
   *
   * @param atBounds null if the model decides
   * @param variables none for all those that no other part names
   */
  private record Part(
      Source source, Unit unit, @Nullable AtBounds atBounds, List<String> variables) {
    AtBounds rule(AtBounds byDefault) {
      return Objects.requireNonNullElse(atBounds, byDefault);
    }

    String describe(@Nullable AtBounds rule) {
      return unit.description
          + (variables.isEmpty() ? "" : " on " + String.join(", ", variables))
          + (rule == null ? "" : ", " + rule);
    }

    /** Its errors on the variables at these positions, after so many other parameters. */
    List<Term> terms(DesignSpace.WithReals<?> space, List<Integer> positions, int before) {
      int reals = (int) positions.stream().filter(i -> space.real(i).isPresent()).count();
      List<Term> terms = new ArrayList<>();
      for (int i : positions) {
        Optional<Variable> variable = space.real(i).or(() -> listedAt(space, i));
        if (variable.isEmpty() && !variables.isEmpty()) {
          throw new InvalidInputException(
              "noise is added to real variables and listed numbers, but '%s' is neither"
                  .formatted(space.names().get(i)));
        }
        variable
            .filter(each -> !each.listed() || source.onListed().test(reals))
            .ifPresent(
                each -> terms.add(new Term(i, each, each.asInput(), before + terms.size(), this)));
      }
      return terms;
    }
  }

  private final List<Part> parts;

  private Noise(List<Part> parts) {
    this.parts = parts;
    Check.distinctNames("noisy variable", named());
    Check.that(
        parts.stream().filter(part -> part.variables().isEmpty()).count() <= 1,
        "of noises that are combined, all but one must name their variables");
  }

  private Noise(Source source) {
    this(List.of(new Part(source, Unit.ABSOLUTE, null, List.of())));
  }

  private List<String> named() {
    return parts.stream().flatMap(part -> part.variables().stream()).toList();
  }

  private Noise changed(UnaryOperator<Part> change) {
    return new Noise(parts.stream().map(change).toList());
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
        new Source(
            (names, kind) -> independent(given, names, kind),
            Excerpt.of(given.stream().map(String::valueOf).toList()),
            reals -> given.size() == 1 || given.size() != reals));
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
        new Source(
            (names, kind) -> {
              Check.that(
                  copy.length == names.size(),
                  "the covariance has %d rows, but there are %d %s",
                  copy.length,
                  names.size(),
                  kind);
              return Uncertainty.multivariateNormal(names, new double[names.size()], copy);
            },
            "correlated normal",
            reals -> copy.length != reals));
  }

  /**
   * Makes each error a share of its variable's value, so that 0.05 means 5%.
   *
   * @return noise under which x becomes x (1 + error). This replaces {@link #relativeToRange}
   */
  public Noise relative() {
    return changed(part -> new Part(part.source(), Unit.VALUE, part.atBounds(), part.variables()));
  }

  /**
   * Makes each error a share of its variable's range, so that one distribution suits variables of
   * any size.
   *
   * @return noise under which x becomes x + error × (max − min)
   */
  public Noise relativeToRange() {
    return changed(part -> new Part(part.source(), Unit.RANGE, part.atBounds(), part.variables()));
  }

  /**
   * Says what happens to a noisy value outside its variable's bounds.
   *
   * @param rule by default {@linkplain UncertainProblem#withAtBounds the problem's}
   * @return a copy with the same errors
   */
  public Noise atBounds(AtBounds rule) {
    return changed(part -> new Part(part.source(), part.unit(), rule, part.variables()));
  }

  /**
   * Leaves the listed variables as they are, as suits numbers that count things.
   *
   * @return a copy that disturbs only the real variables
   */
  public Noise onRealsOnly() {
    return changed(
        part -> {
          var source =
              new Source(part.source().errors(), part.source().description(), reals -> false);
          return new Part(source, part.unit(), part.atBounds(), part.variables());
        });
  }

  /**
   * Puts the errors on some variables alone.
   *
   * @param variables the names of one or more real or listed variables, in their exact case, which
   *     are looked up when the noise is added to a problem. Several distributions, or the rows of a
   *     covariance, go with them in this order
   * @return a copy that leaves the other variables as they are
   * @throws InvalidInputException if there is no name, one is blank or repeated, or this noise is a
   *     {@linkplain #and combination}
   */
  public Noise on(String... variables) {
    Check.that(variables.length > 0, "the noise needs the name of a variable to be on");
    return changed(
        part -> new Part(part.source(), part.unit(), part.atBounds(), List.of(variables)));
  }

  /**
   * Combines noises on different variables. Each keeps its own unit and rule at the bounds, unless
   * the combination is given another. One that {@linkplain #on names} no variables takes those that
   * are left, as though the problem had no others.
   *
   * @param other its errors are independent of these, and follow them in a scenario
   * @return noise with the errors of both
   * @throws InvalidInputException if both name the same variable, or both take those that are left
   */
  public Noise and(Noise other) {
    return new Noise(Stream.concat(parts.stream(), other.parts.stream()).toList());
  }

  /**
   * The error on one variable.
   *
   * @param range the variable as the simulator sees it
   * @param parameter the error's position in a scenario
   */
  private record Term(int position, Variable variable, Variable range, int parameter, Part part) {
    double moved(double value, double[] scenario, AtBounds byDefault) {
      double error = part.unit().size(value, range) * scenario[parameter];
      return part.rule(byDefault).apply(value + error, range);
    }
  }

  /** The errors on a problem's variables. */
  record OnVariables<D>(DesignSpace.WithReals<D> space, List<Term> terms)
      implements Perturbations.Step<D> {
    /** How many uncertain parameters come before its own. */
    int first() {
      return terms.get(0).parameter();
    }

    @Override
    public Model<D> around(Model<D> model, AtBounds byDefault) {
      return Decorators.changingDesigns(
          model,
          first(),
          (design, scenario) -> {
            for (int k = 0; k < terms.size(); k++) {
              Term term = terms.get(k);
              int i = term.position();
              space.set(design, i, term.moved(space.get(design, i), scenario, byDefault));
            }
            return design;
          });
    }

    InputNoise asInputNoise(AtBounds byDefault) {
      return new InputNoise(
          names(terms),
          (values, scenario) -> {
            double[] moved = values.clone();
            for (Term term : terms) {
              double number = term.variable().number(values[term.position()]);
              moved[term.position()] =
                  term.variable().valueOf(term.moved(number, scenario, byDefault));
            }
            return moved;
          });
    }
  }

  /** The problem with one more uncertain parameter for each variable that takes noise. */
  <D> Definition<D> disturb(Definition<D> problem) {
    DesignSpace.WithReals<D> space = problem.realSpace();
    List<String> all = space.names();
    Map<String, Integer> places = new HashMap<>();
    IntStream.range(0, all.size()).forEach(i -> places.put(all.get(i), i));
    Set<String> named = Set.copyOf(named());
    List<Integer> left =
        IntStream.range(0, all.size()).filter(i -> !named.contains(all.get(i))).boxed().toList();
    Function<String, Integer> place =
        name ->
            Optional.ofNullable(places.get(name))
                .orElseThrow(() -> Choices.unknown("variable", name, all));
    List<Term> terms = new ArrayList<>();
    List<Uncertainty> errors = new ArrayList<>();
    for (Part part : parts) {
      List<Integer> positions =
          part.variables().isEmpty() ? left : part.variables().stream().map(place).toList();
      List<Term> own =
          part.terms(space, positions, problem.uncertainty().names().size() + terms.size());
      if (!own.isEmpty()) {
        terms.addAll(own);
        errors.add(part.source().errors().apply(names(own), kindOf(part)));
      }
    }
    Check.that(
        !terms.isEmpty(),
        "noise is added to real variables and listed numbers, but '%s' has none",
        problem.name());
    String description =
        parts.stream()
            .map(part -> part.describe(part.rule(problem.perturbations().atBounds())))
            .collect(Collectors.joining(" and "));
    return problem.perturbed(Uncertainty.of(errors), new OnVariables<>(space, terms), description);
  }

  private String kindOf(Part part) {
    return part.variables().isEmpty()
        ? "variables that can take noise" + (parts.size() > 1 ? " and have none of their own" : "")
        : "variables that it is for";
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
    return parts.stream()
        .map(part -> part.source().description() + " as " + part.describe(part.atBounds()))
        .collect(Collectors.joining(" and ", "Noise[", "]"));
  }
}
