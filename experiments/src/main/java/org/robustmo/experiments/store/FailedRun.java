package org.robustmo.experiments.store;

import java.util.Map;
import org.robustmo.experiments.yaml.Yaml;

/** A run that stopped, with the reason in words for the user. It is never scored. */
public record FailedRun(RunId id, RunCounts cost, String reason) {
  static FailedRun read(RunId id, Yaml keys) {
    return new FailedRun(id, RunCounts.read(keys), keys.get("reason").text());
  }

  String toYaml() {
    Map<String, Object> keys = cost.keys();
    keys.put("reason", reason);
    return Yaml.write(keys);
  }
}
