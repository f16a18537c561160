package org.robustmo.experiments.store;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import org.robustmo.experiments.yaml.Yaml;

/**
 * All that one run really asked of the model, by purpose. Retries and failed calls count.
 *
 * @param scoring those in the search scenarios and the nominal one, for snapshots and the final set
 */
public record ModelCalls(long search, long scoring, long holdout) implements Serializable {
  static final String KEY = "model-calls";

  /** No call. */
  public static final ModelCalls NONE = new ModelCalls(0, 0, 0);

  static ModelCalls read(Yaml keys) {
    return new ModelCalls(
        keys.get("search").whole(0, Long.MAX_VALUE),
        keys.get("scoring").whole(0, Long.MAX_VALUE),
        keys.get("holdout").whole(0, Long.MAX_VALUE));
  }

  Map<String, Object> keys() {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("search", search);
    keys.put("scoring", scoring);
    keys.put("holdout", holdout);
    return keys;
  }

  /** For all purposes. */
  public long total() {
    return search + scoring + holdout;
  }

  /** These and the others. */
  public ModelCalls plus(ModelCalls other) {
    return new ModelCalls(search + other.search, scoring + other.scoring, holdout + other.holdout);
  }
}
