package org.robustmo.experiments.store;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.robustmo.experiments.layout.Format;
import org.robustmo.experiments.yaml.Yaml;

/**
 * What a run spent.
 *
 * @param evaluations the designs evaluated
 * @param simulations the calls of the model that the search's budget was charged
 * @param seconds the wall-clock time of the whole run
 * @param failures those of the whole run, in scoring too
 * @param calls null if they are not known, as for a run of release 0.1.0
 */
public record RunCounts(
    long evaluations,
    long simulations,
    double seconds,
    Failures failures,
    @Nullable ModelCalls calls)
    implements Serializable {
  /** That of a run which never started. */
  public static final RunCounts NOTHING = new RunCounts(0, 0, 0, Failures.NONE, ModelCalls.NONE);

  /** That of a run whose record is lost. */
  public static final RunCounts UNKNOWN = new RunCounts(0, 0, 0, Failures.NONE, null);

  static RunCounts read(Yaml keys) {
    return new RunCounts(
        keys.get("evaluations").whole(0, Long.MAX_VALUE),
        keys.get("simulations").whole(0, Long.MAX_VALUE),
        keys.get("seconds").number(),
        new Failures(
            keys.get("failures").whole(0, Long.MAX_VALUE),
            keys.get("failed-designs").whole(0, Long.MAX_VALUE),
            keys.find("first-failure").map(Yaml::text).orElse("")),
        keys.find(ModelCalls.KEY).map(ModelCalls::read).orElse(null));
  }

  /** The first keys of a run's record. */
  Map<String, Object> keys() {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put(Format.KEY, Format.VERSION);
    keys.put("evaluations", evaluations);
    keys.put("simulations", simulations);
    keys.put("seconds", seconds);
    keys.put("failures", failures.calls());
    keys.put("failed-designs", failures.designs());
    if (failures.calls() > 0) {
      keys.put("first-failure", failures.first());
    }
    if (calls != null) {
      keys.put(ModelCalls.KEY, calls.keys());
    }
    return keys;
  }
}
