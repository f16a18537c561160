package org.robustmo.experiments.external;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.spec.Argument;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Choices;

/** The names that a model's templates may use, and what each stands for. */
final class Placeholders {
  /** The name of the scenario's number. */
  static final String SCENARIO = "scenario";

  /** What one simulation is asked. */
  @SuppressWarnings("ArrayRecordComponent") // Requests are never compared.
  record Request(double[] design, double[] scenario, int number) {}

  /**
   * A single value that changes from one request to another, or a constant.
   *
   * @param choices all its values, unless it may be any number
   */
  record Element(
      String name, Function<Request, TemplateValue> value, List<TemplateValue> choices) {}

  private final Map<String, List<Element>> byName = new LinkedHashMap<>();
  private final List<String> variables = new ArrayList<>();

  /** The elements of a vector have the names that tables give them. */
  Placeholders(Signature signature, boolean withNumber) {
    for (Argument variable : signature.variables()) {
      List<Element> elements = new ArrayList<>();
      for (int i = 1; i <= Math.max(1, variable.size()); i++) {
        int place = variables.size();
        String name = variable.size() == 0 ? variable.name() : variable.name() + "_" + i;
        variables.add(name);
        elements.add(add(name, variable, request -> request.design()[place]));
      }
      if (variable.size() > 0) {
        put(variable.name(), elements);
      }
    }
    for (int i = 0; i < signature.parameters().size(); i++) {
      int place = i;
      Argument parameter = signature.parameters().get(i);
      add(parameter.name(), parameter, request -> request.scenario()[place]);
    }
    if (withNumber) {
      add(SCENARIO, new Argument(SCENARIO, 0, true, List.of(), false), Request::number);
    }
    signature.constants().forEach(this::addConstant);
  }

  private Element add(String name, Argument argument, ToDoubleFunction<Request> value) {
    var element =
        new Element(
            name,
            request -> TemplateValue.of(argument, value.applyAsDouble(request)),
            argument.labels().stream().map(TemplateValue::of).toList());
    put(name, List.of(element));
    return element;
  }

  private List<Element> addConstant(String name, @Nullable Object value) {
    List<Element> elements = new ArrayList<>();
    if (value instanceof Map<?, ?> map) {
      map.forEach((key, item) -> elements.addAll(addConstant(name + "." + key, item)));
    } else if (value instanceof List<?> list) {
      for (int i = 0; i < list.size(); i++) {
        elements.addAll(addConstant(name + "_" + (i + 1), list.get(i)));
      }
    } else {
      TemplateValue constant = TemplateValue.ofConstant(value);
      elements.add(new Element(name, request -> constant, List.of(constant)));
    }
    put(name, elements);
    return elements;
  }

  private void put(String name, List<Element> elements) {
    Check.that(
        byName.put(name, elements) == null, "'%s' names two of the simulator's inputs", name);
  }

  boolean has(String name) {
    return byName.containsKey(name);
  }

  /** The elements that a name stands for, in order. */
  List<Element> get(String name) {
    List<Element> elements = byName.get(name);
    if (elements == null) {
      throw name.equals(SCENARIO)
          ? new InvalidInputException("{{scenario}} needs 'scenario-index: true'")
          : Choices.unknown("placeholder", name, byName.keySet());
    }
    return elements;
  }

  /** The names of the elements of a design. */
  List<String> variables() {
    return variables;
  }
}
