package org.robustmo.search.internal.sequential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.robustmo.internal.gp.Inputs;
import org.robustmo.internal.gp.Surrogate;
import org.robustmo.internal.math.Vectors;
import org.robustmo.internal.table.ObservationRows;
import org.robustmo.internal.table.TextSource;
import org.robustmo.internal.text.Notes;
import org.robustmo.problem.InputNoise;
import org.robustmo.problem.Observations;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.problem.Variable;
import org.robustmo.scenario.Uncertainty;

/**
 * What a row of experiments holds: the variables, the uncertain parameters and the outputs. An
 * output is NaN until it is known.
 *
 * @param optional the parameters that are errors of the variables. They are NaN if they were not
 *     measured
 * @param outputs the objectives, and then the other outputs that are constrained
 */
public record ExperimentColumns(
    List<Variable> variables, Uncertainty parameters, List<String> optional, List<String> outputs) {
  /** Those of this problem's experiments. */
  public static ExperimentColumns of(UncertainProblem<?> problem) {
    Set<String> outputs = new LinkedHashSet<>();
    problem.objectives().forEach(objective -> outputs.add(objective.name()));
    problem.constraints().forEach(constraint -> outputs.add(constraint.name()));
    List<String> errors = problem.inputNoise().map(InputNoise::parameters).orElse(List.of());
    return new ExperimentColumns(
        problem.region().variables(), problem.uncertainty(), errors, List.copyOf(outputs));
  }

  /** Reads a table of such rows. */
  public List<double[]> read(TextSource source, Notes notes) {
    List<String> names = variables.stream().map(Variable::name).toList();
    var labels = new ArrayList<>(variables.stream().map(Variable::labels).toList());
    labels.addAll(parameters.labels());
    var columns = new ObservationRows.Columns(names, parameters.names(), optional, outputs, labels);
    return ObservationRows.read(source, columns, notes);
  }

  /** The same, from observations. */
  public List<double[]> read(Observations observations) {
    return observations.rows(variables, parameters, optional, outputs);
  }

  /** A row's variables. */
  public double[] design(double[] row) {
    return Arrays.copyOf(row, variables.size());
  }

  double[] scenario(double[] row) {
    return Arrays.copyOfRange(row, variables.size(), variables.size() + parameters.names().size());
  }

  double[] results(double[] row) {
    int start = variables.size() + parameters.names().size();
    return Arrays.copyOfRange(row, start, start + outputs.size());
  }

  /** Whether the experiment of this row is under way, or has failed. */
  public boolean hasNoResult(double[] row) {
    return Arrays.stream(results(row)).allMatch(Double::isNaN);
  }

  /**
   * A row for a model. An error that was not measured takes its nominal value, and so passes for
   * noise of observation.
   */
  public Surrogate.Row modelled(double[] row) {
    double[] scenario = scenario(row);
    Arrays.setAll(
        scenario, d -> Double.isNaN(scenario[d]) ? parameters.nominal().get(0)[d] : scenario[d]);
    return new Surrogate.Row(design(row), scenario, results(row));
  }

  /**
   * The inputs of a model. Under input noise, they are the variables with their errors.
   *
   * @param ranges the two ends of each uncertain parameter
   */
  public Inputs inputs(Optional<InputNoise> noise, List<double[]> ranges) {
    List<Inputs.Input> each = new ArrayList<>();
    for (Variable variable : variables) {
      int labels = variable.isUnordered() ? variable.labels().size() : 0;
      each.add(new Inputs.Input(variable::share, labels));
    }
    int[] modelled = modelledParameters();
    for (int d : modelled) {
      each.add(Inputs.Input.of(ranges.get(d), parameters.labels().get(d)));
    }
    return new Inputs(each, noise.map(errors -> mixer(errors, modelled)).orElse(null));
  }

  private static BinaryOperator<double[]> mixer(InputNoise noise, int[] modelled) {
    return (design, scenario) ->
        MathArrays.concatenate(
            noise.apply(design, scenario), Vectors.of(modelled.length, i -> scenario[modelled[i]]));
  }

  /** The positions of the parameters that are not optional, and so are inputs of a model. */
  int[] modelledParameters() {
    return IntStream.range(0, parameters.names().size())
        .filter(d -> !optional.contains(parameters.names().get(d)))
        .toArray();
  }
}
