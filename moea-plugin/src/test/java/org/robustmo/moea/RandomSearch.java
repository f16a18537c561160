package org.robustmo.moea;

import java.util.ArrayList;
import java.util.List;
import org.robustmo.search.SearchAlgorithm;
import org.robustmo.search.SearchContext;

/** The example of {@link SearchAlgorithm}. */
public final class RandomSearch<S> implements SearchAlgorithm<S> {
  private final List<S> tried = new ArrayList<>();
  private SearchContext<S> context;

  @Override
  public void initialise(SearchContext<S> context) {
    this.context = context;
    tried.clear();
  }

  @Override
  public boolean step() {
    if (context.evaluator().affordable() == 0) {
      return false;
    }
    tried.add(context.evaluator().evaluate(context.newSolution()).solution());
    return true;
  }

  @Override
  public List<S> result() {
    return tried;
  }
}
