package org.robustmo.search.internal.emoa;

import java.util.function.UnaryOperator;
import org.robustmo.internal.text.AlgorithmProperties;
import org.robustmo.search.SearchAlgorithm;

/**
 * What RobustEMOA, RacingEMOA and SurrogateEMOA have in common: their settings.
 *
 * @param <S> the framework's type of solution
 */
public abstract sealed class EmoaSearch<S> implements SearchAlgorithm<S>
    permits RobustEmoaSearch, RacingEmoaSearch, SurrogateEmoaSearch {
  private EmoaSettings settings = EmoaSettings.DEFAULT;

  EmoaSearch() {}

  /** Takes up the settings that these properties give, and returns this search. */
  public final EmoaSearch<S> configured(AlgorithmProperties properties) {
    change(old -> old.with(properties));
    return this;
  }

  /** Its settings. */
  public final EmoaSettings settings() {
    return settings;
  }

  /** Changes the settings of the next search. */
  public final void change(UnaryOperator<EmoaSettings> change) {
    settings = change.apply(settings);
  }
}
