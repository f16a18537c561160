package org.robustmo.problem;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.robustmo.internal.model.Decorators;
import org.robustmo.internal.model.Model;

/**
 * What the noise and the uncertain variables of a problem do to its simulator's calls. Each step
 * adds uncertain parameters after the earlier ones, and hides them from the simulator.
 *
 * @param steps in the order in which they were added
 * @param atBounds the rule for a value beyond its variable's bounds, unless the noise states one
 * @param independentErrors the parameters that each design draws for itself
 * @param history every change in words. Checkpoints know a problem by it
 */
record Perturbations<D>(
    List<Step<D>> steps, Noise.AtBounds atBounds, List<String> independentErrors, String history) {
  /** One addition of noise, or one uncertain variable. */
  sealed interface Step<D> permits Noise.OnVariables, OnOutputs, UncertainVariable {
    /** Decorates a model that has the earlier steps, under the problem's rule at the bounds. */
    Model<D> around(Model<D> model, Noise.AtBounds rule);
  }

  /** Errors on the objectives, which come after so many other parameters. */
  record OnOutputs<D>(int first) implements Step<D> {
    @Override
    public Model<D> around(Model<D> model, Noise.AtBounds rule) {
      return Decorators.addingErrors(model, first);
    }
  }

  /**
   * A real variable of the full space, whose value is the parameter at this place in a scenario.
   */
  record UncertainVariable<D>(
      DesignSpace.WithReals<D> full, int position, Variable variable, int parameter)
      implements Step<D> {
    @Override
    public Model<D> around(Model<D> model, Noise.AtBounds rule) {
      return Decorators.changingDesigns(
          model,
          parameter,
          (design, scenario) ->
              full.insert(design, position, rule.apply(scenario[parameter], variable)));
    }
  }

  static <D> Perturbations<D> none(Noise.AtBounds atBounds) {
    return new Perturbations<>(List.of(), atBounds, List.of(), "");
  }

  /** The simulator inside a decorator for each step. */
  Model<D> around(Model<D> simulator) {
    Model<D> model = simulator;
    for (Step<D> step : steps) {
      model = step.around(model, atBounds);
    }
    return model;
  }

  Perturbations<D> with(Step<D> step, String description) {
    return changed(Stream.concat(steps.stream(), Stream.of(step)).toList(), atBounds, description);
  }

  Perturbations<D> withAtBounds(Noise.AtBounds rule) {
    return changed(steps, rule, rule + " by default");
  }

  /** Takes back the last step, which must be {@link #lastNoise}. */
  Perturbations<D> withoutNoise() {
    return changed(steps.subList(0, steps.size() - 1), atBounds, "no noise");
  }

  private Perturbations<D> changed(List<Step<D>> other, Noise.AtBounds rule, String description) {
    return new Perturbations<>(other, rule, independentErrors, history + description + "; ");
  }

  Perturbations<D> withIndependentErrors(List<String> parameters) {
    return new Perturbations<>(steps, atBounds, parameters, history);
  }

  /** The last step, if it is noise on the variables. */
  Optional<Noise.OnVariables<D>> lastNoise() {
    return noiseAtEndOf(steps);
  }

  /** The noise on the variables, if nothing has changed the design since. */
  Optional<InputNoise> inputNoise() {
    return noiseAtEndOf(steps.stream().filter(step -> !(step instanceof OnOutputs)).toList())
        .map(noise -> noise.asInputNoise(atBounds));
  }

  private Optional<Noise.OnVariables<D>> noiseAtEndOf(List<Step<D>> some) {
    return !some.isEmpty() && some.get(some.size() - 1) instanceof Noise.OnVariables<D> noise
        ? Optional.of(noise)
        : Optional.empty();
  }
}
