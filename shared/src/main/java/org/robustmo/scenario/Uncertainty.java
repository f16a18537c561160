package org.robustmo.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.math.Order;
import org.robustmo.internal.math.Vectors;
import org.robustmo.internal.text.Choices;
import org.robustmo.internal.text.Excerpt;
import org.robustmo.internal.text.Labels;

/**
 * The uncertain parameters of a problem, in the order in which a scenario holds them. Each has a
 * name, usually a distribution, and a nominal value, which is the one it would have if the
 * uncertainty were ignored.
 *
 * <pre>{@code
 * Uncertainty uncertainty =
 *     Uncertainty.none()
 *         .with("load", Distribution.normal(10, 2))
 *         .withCategorical("season", List.of("summer", "winter"), 3, 1);
 * Scenarios scenarios = uncertainty.draw(Sampling.sobol(64));
 * double[] nominal = uncertainty.nominal().get(0); // {10, 0}, where 0 is "summer"
 * }</pre>
 *
 * <p>Names must not be blank, and must differ in more than case. Immutable and thread-safe: each
 * {@code with} method returns a new list.
 */
public final class Uncertainty {
  /**
   * One parameter.
   *
   * @param source null if the scenarios must be given
   * @param nominal NaN until it is known
   * @param averaged whether the nominal value is the mean of the given scenarios
   */
  private record Parameter(
      String name,
      @Nullable Distribution source,
      double nominal,
      boolean averaged,
      List<String> labels) {
    Parameter(String name, @Nullable Distribution source, double nominal, boolean averaged) {
      this(name, source, nominal, averaged, List.of());
    }

    Distribution distribution() {
      if (source == null) {
        throw new InvalidInputException(
            "'%s' has no distribution, so its values cannot be drawn. Give it one, or give the scenarios in a file"
                .formatted(name));
      }
      return source;
    }
  }

  /** Parameters that may depend on each other: independent draws from their sources, then mixed. */
  private record Group(
      List<Parameter> parameters, UnaryOperator<double[]> mix, boolean antithetic) {
    Group(Parameter independent) {
      this(List.of(independent), values -> values, false);
    }
  }

  private final List<Group> groups;
  private final List<Correlation> correlations;
  private final List<Parameter> parameters;
  private final List<String> names;

  private Uncertainty(List<Group> groups, List<Correlation> correlations) {
    this.groups = groups;
    this.correlations = correlations;
    this.parameters = groups.stream().flatMap(group -> group.parameters().stream()).toList();
    this.names =
        Check.distinctNames(
            "uncertain parameter", parameters.stream().map(Parameter::name).toList());
  }

  /** {@return an empty list of parameters, to which the {@code with} methods add} */
  public static Uncertainty none() {
    return new Uncertainty(List.of(), List.of());
  }

  /**
   * Parameters with a multivariate normal distribution, whose nominal values are their means.
   *
   * @param names one or more
   * @param means one finite value per name
   * @param covariance a symmetric, positive semi-definite matrix with a row per name. Perfect
   *     correlation is allowed. It is decomposed once, in cubic time, and is not kept
   * @return the parameters, in the order of the names
   * @throws InvalidInputException if the sizes do not agree, a name is blank or repeated, or no
   *     distribution has these moments
   */
  public static Uncertainty multivariateNormal(
      List<String> names, double[] means, double[][] covariance) {
    Check.that(
        !names.isEmpty() && means.length == names.size() && covariance.length == names.size(),
        "there are %d parameters, %d means and %d rows of covariances",
        names.size(),
        means.length,
        covariance.length);
    double[] centre = Check.finite("a mean", means);
    RealMatrix root = Covariance.root(covariance);
    List<Parameter> parameters =
        IntStream.range(0, centre.length)
            .mapToObj(i -> new Parameter(names.get(i), Distribution.normal(0, 1), centre[i], false))
            .toList();
    UnaryOperator<double[]> mix = standard -> MathArrays.ebeAdd(centre, root.operate(standard));
    return new Uncertainty(List.of(new Group(parameters, mix, false)), List.of());
  }

  /**
   * Adds a parameter, independent of the others, whose nominal value is its mean.
   *
   * @param name must be new
   * @param distribution must have a finite mean
   * @return a copy with this parameter last
   * @throws InvalidInputException if the name is blank or taken, or the mean is not finite
   */
  public Uncertainty with(String name, Distribution distribution) {
    return with(name, distribution, distribution.mean());
  }

  /**
   * Adds a parameter, independent of the others, with a stated nominal value.
   *
   * @param name must be new
   * @param distribution is what scenarios are drawn from
   * @param nominal its value in the {@link #nominal} scenario, which is finite
   * @return a copy with this parameter last
   * @throws InvalidInputException if the name is blank or taken, or the nominal value is not finite
   */
  public Uncertainty with(String name, Distribution distribution, double nominal) {
    return with(new Group(new Parameter(name, distribution, checked(name, nominal), false)));
  }

  /**
   * Adds a parameter that has no distribution, because the scenarios will be given. Its nominal
   * value is its {@linkplain #withMeansOf mean in them}.
   *
   * @param name must be new
   * @return a copy with this parameter last, from which nothing can be {@linkplain #draw drawn}
   * @throws InvalidInputException if the name is blank or taken
   */
  public Uncertainty with(String name) {
    return with(new Group(new Parameter(name, null, Double.NaN, true)));
  }

  /**
   * Adds a parameter that has no distribution, because the scenarios will be given, with a stated
   * nominal value.
   *
   * @param name must be new
   * @param nominal its value in the {@link #nominal} scenario, which is finite
   * @return a copy with this parameter last, from which nothing can be {@linkplain #draw drawn}
   * @throws InvalidInputException if the name is blank or taken, or the nominal value is not finite
   */
  public Uncertainty with(String name, double nominal) {
    return with(new Group(new Parameter(name, null, checked(name, nominal), false)));
  }

  /**
   * Adds a categorical parameter: one of some named cases, which have no order. In a scenario its
   * value is the position of its label, from 0. In files it is the label.
   *
   * @param name must be new
   * @param labels from 1 to 1,000 different ones, each a single line
   * @param weights one for each label, in proportion to its probability; or none, for equal ones
   * @return a copy with this parameter last. Its nominal value is the first of its likeliest labels
   * @throws InvalidInputException if the name is blank or taken, or the labels or the weights are
   *     not like that
   */
  public Uncertainty withCategorical(String name, List<String> labels, double... weights) {
    double[] masses = weights.length == 0 ? Vectors.of(labels.size(), i -> 1) : weights;
    int count = Labels.checked(name, labels).size();
    Check.that(
        masses.length == count, "'%s' has %d values but %d weights", name, count, masses.length);
    Distribution positions = Distribution.discrete(Vectors.of(masses.length, i -> i), masses);
    int likeliest = Order.ascending(masses.length, i -> -masses[i])[0];
    return with(new Group(new Parameter(name, positions, likeliest, false, List.copyOf(labels))));
  }

  /**
   * Looks up the distribution of a parameter that is not jointly normal with others.
   *
   * @param name in its exact case
   * @return the distribution that it is drawn from
   * @throws InvalidInputException if the parameter is unknown, or has no distribution
   */
  public Distribution distribution(String name) {
    return parameter(name).distribution();
  }

  private Parameter parameter(String name) {
    if (!names.contains(name)) {
      throw Choices.unknown("uncertain parameter", name, names);
    }
    return parameters.get(names.indexOf(name));
  }

  /**
   * The labels of each parameter.
   *
   * @return a list for each parameter, in order, which is empty unless it is {@linkplain
   *     #withCategorical categorical}
   */
  public List<List<String>> labels() {
    return parameters.stream().map(Parameter::labels).toList();
  }

  /**
   * Writes a scenario as text.
   *
   * @param scenario one value for each parameter
   * @return each value as an exact number, or as its label
   * @throws InvalidInputException if the value of a categorical parameter is no position of a label
   */
  public List<String> format(double[] scenario) {
    return IntStream.range(0, scenario.length)
        .mapToObj(d -> Labels.format(names.get(d), parameters.get(d).labels(), scenario[d]))
        .toList();
  }

  private static double checked(String name, double nominal) {
    return Check.finite("the nominal value of '" + name + "'", nominal);
  }

  private Uncertainty with(Group group) {
    return new Uncertainty(Stream.concat(groups.stream(), Stream.of(group)).toList(), correlations);
  }

  /**
   * Adds more parameters, independent of these.
   *
   * @param more parameters with new names, which keep any dependence among themselves
   * @return these parameters, followed by those
   * @throws InvalidInputException if a name is in both
   */
  public Uncertainty with(Uncertainty more) {
    return of(List.of(this, more));
  }

  /**
   * Joins lists of parameters that are independent of each other.
   *
   * @param parts any number of lists, each of which keeps any dependence within it
   * @return all their parameters, in order
   * @throws InvalidInputException if a name is in two parts
   */
  public static Uncertainty of(List<Uncertainty> parts) {
    return new Uncertainty(
        parts.stream().flatMap(part -> part.groups.stream()).toList(),
        parts.stream().flatMap(part -> part.correlations.stream()).toList());
  }

  /**
   * Drops some of the parameters.
   *
   * @param kept the names of those to keep, in their exact case. Unknown ones are ignored
   * @return those parameters and any that are jointly normal with them, in their present order and
   *     with the correlations among them
   */
  public Uncertainty only(Collection<String> kept) {
    Set<String> wanted = Set.copyOf(kept);
    Predicate<Group> isKept =
        group -> group.parameters().stream().map(Parameter::name).anyMatch(wanted::contains);
    List<Correlation> among = new ArrayList<>();
    for (Correlation each : correlations) {
      List<String> between = each.between().stream().filter(wanted::contains).toList();
      if (between.size() > 1) {
        among.add(new Correlation(between, each.rank()));
      }
    }
    return new Uncertainty(groups.stream().filter(isKept).toList(), List.copyOf(among));
  }

  /**
   * Correlates parameters, each of which keeps its distribution and its nominal value. Pairs that
   * no correlation names stay uncorrelated, so give in one call all those that need each other to
   * be possible. The time is cubic in the number of correlated parameters, which is at most 1,000.
   *
   * @param more are added to any earlier ones
   * @return a copy with the same parameters, which a grid cannot {@linkplain #draw draw}
   * @throws InvalidInputException if a parameter is unknown, has no distribution, or is
   *     categorical, antithetic or jointly normal with others; if a pair is given twice; or if the
   *     correlations of the normal scores are not positive semi-definite
   */
  public Uncertainty withCorrelations(Correlation... more) {
    Arrays.stream(more).flatMap(each -> each.between().stream()).forEach(this::requireCorrelatable);
    List<Correlation> all = Stream.concat(correlations.stream(), Arrays.stream(more)).toList();
    var unused = new Copula(names, all);
    return new Uncertainty(groups, all);
  }

  private void requireCorrelatable(String name) {
    Parameter parameter = parameter(name);
    Group group =
        groups.stream()
            .filter(each -> each.parameters().contains(parameter))
            .findFirst()
            .orElseThrow();
    String refusal = "'%s' cannot be correlated, since %s";
    Check.that(parameter.source() != null, refusal, name, "its values are given, and not drawn");
    Check.that(
        parameter.labels().isEmpty(),
        refusal,
        name,
        "its labels have no order. For cases in order, use a discrete distribution");
    Check.that(group.parameters().size() == 1, refusal, name, "it has a covariance already");
    Check.that(!group.antithetic(), refusal, name, "it is drawn in opposite pairs");
  }

  /**
   * {@return the {@linkplain #withCorrelations rank correlations}, as an unmodifiable list} A
   * multivariate normal distribution's are not among them.
   */
  public List<Correlation> correlations() {
    return correlations;
  }

  /**
   * Takes the nominal value of each parameter that has no other from its mean in the scenarios.
   *
   * @param scenarios must have one value for each of these parameters
   * @return a list in which each parameter from {@link #with(String)} has its weighted mean as its
   *     nominal value, and the others are unchanged
   */
  public Uncertainty withMeansOf(Scenarios scenarios) {
    if (parameters.stream().noneMatch(Parameter::averaged)) {
      return this;
    }
    double[] means = scenarios.means();
    List<Group> changed = new ArrayList<>();
    int position = 0;
    for (Group group : groups) {
      Parameter first = group.parameters().get(0);
      changed.add(
          first.averaged()
              ? new Group(new Parameter(first.name(), null, means[position], true))
              : group);
      position += group.parameters().size();
    }
    return new Uncertainty(List.copyOf(changed), correlations);
  }

  /**
   * Gives another distribution and nominal value to a parameter that is not jointly normal with
   * others.
   *
   * @param name that of the parameter, in its exact case
   * @param distribution for a categorical parameter, a distribution of the positions of its labels
   * @param nominal a finite value or, for a categorical parameter, the position of a label
   * @return a copy in which the parameter keeps its position, and any labels or correlations
   * @throws InvalidInputException if the parameter is unknown or is jointly normal with others, or
   *     the nominal value is not like that
   */
  public Uncertainty replace(String name, Distribution distribution, double nominal) {
    Parameter old = parameter(name);
    int place = groups.stream().map(Group::parameters).toList().indexOf(List.of(old));
    Check.that(
        place >= 0, "'%s' depends on other parameters, so it cannot be replaced alone", name);
    var unused = Labels.format(name, old.labels(), checked(name, nominal));
    List<Group> changed = new ArrayList<>(groups);
    changed.set(place, new Group(new Parameter(name, distribution, nominal, false, old.labels())));
    return new Uncertainty(List.copyOf(changed), correlations);
  }

  /**
   * {@return the parameters' names, in the order of a scenario's values, as an unmodifiable list}
   */
  public List<String> names() {
    return names;
  }

  /**
   * {@return the one scenario in which every parameter has its nominal value} Its number is 0.
   *
   * @throws InvalidInputException if a parameter takes its nominal value from scenarios that have
   *     not been given yet
   */
  public Scenarios nominal() {
    for (Parameter parameter : parameters) {
      Check.that(
          !Double.isNaN(parameter.nominal()),
          "'%s' has no nominal value until the scenarios are given",
          parameter.name());
    }
    double[] values = parameters.stream().mapToDouble(Parameter::nominal).toArray();
    return Scenarios.of(new double[][] {values}).withNumbers(0);
  }

  /**
   * Draws equally likely scenarios. The same sampling always gives the same ones. Time and memory
   * are in proportion to the scenarios times the parameters. With k {@linkplain #withCorrelations
   * correlated} ones, each scenario takes a further k² steps, and in a Latin hypercube only the
   * first of them is sure to have a value in each slice.
   *
   * @param sampling the method, the count and the seed
   * @return the scenarios, numbered from 1. If there are no parameters, there is only the nominal
   *     one
   * @throws InvalidInputException if a parameter has no distribution, the sample would pass the
   *     limits of {@link Sampling}, or there are correlations and it is a grid of several points
   */
  public Scenarios draw(Sampling sampling) {
    if (parameters.isEmpty()) {
      return nominal();
    }
    List<Distribution> sources = parameters.stream().map(Parameter::distribution).toList();
    Check.that(
        correlations.isEmpty() || sampling.isRandom() || sampling.count() == 1,
        "a grid has every combination of values, so it cannot have correlations. Draw the scenarios by sobol, lhs or random");
    var copula = new Copula(names, correlations);
    double[][] points = sampling.levels(sources);
    for (double[] point : points) {
      copula.correlate(point);
      Arrays.setAll(point, d -> sources.get(d).quantile(point[d]));
      int start = 0;
      for (Group group : groups) {
        int size = group.parameters().size();
        double[] mixed = group.mix().apply(Arrays.copyOfRange(point, start, start + size));
        System.arraycopy(mixed, 0, point, start, size);
        start += size;
      }
    }
    if (groups.stream().anyMatch(Group::antithetic) && sampling.isRandom()) {
      mirror(points);
    }
    return sampling.numbered(Scenarios.of(points));
  }

  /**
   * Makes the second half of the points a copy of the first, with the antithetic parameters
   * negated. In an unpaired last point they are 0. A grid is symmetric already.
   */
  private void mirror(double[][] points) {
    List<Boolean> mirrored =
        groups.stream()
            .flatMap(group -> group.parameters().stream().map(unused -> group.antithetic()))
            .toList();
    int half = points.length / 2;
    for (int n = half; n < points.length; n++) {
      boolean paired = n < 2 * half;
      double[] source = points[paired ? n - half : n];
      Arrays.setAll(points[n], d -> !mirrored.get(d) ? source[d] : paired ? -source[d] : 0);
    }
  }

  /**
   * Adds a standard normal parameter whose drawn values come in opposite pairs, so that their mean
   * is exactly 0. The two scenarios of a pair agree in all other parameters.
   *
   * @param name must be new
   * @return a copy with this parameter last, whose nominal value is 0
   * @throws InvalidInputException if the name is blank or taken
   */
  public Uncertainty withAntithetic(String name) {
    var parameter = new Parameter(name, Distribution.normal(0, 1), 0, false);
    return with(new Group(List.of(parameter), values -> values, true));
  }

  @Override
  public String toString() {
    return "Uncertainty[" + Excerpt.of(names) + "]";
  }
}
