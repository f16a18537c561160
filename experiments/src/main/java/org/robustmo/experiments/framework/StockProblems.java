package org.robustmo.experiments.framework;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.robustmo.experiments.spec.UserClasses;
import org.robustmo.internal.text.Term;

/** The problems that a framework ships, in a package and those just below it. */
public record StockProblems(String root, List<String> families) {
  /** The class of the stock problem with this simple name. */
  public Optional<String> className(String name, ClassLoader loader) {
    return Stream.concat(Stream.of(root), families.stream().map(family -> root + "." + family))
        .map(each -> each + "." + name)
        .filter(candidate -> loader.getResource(candidate.replace('.', '/') + ".class") != null)
        .findFirst();
  }

  /** An instance of the stock problem or other class that the term names, with its arguments. */
  public Object instantiate(Term term, ClassLoader loader) {
    boolean isOwn = loader.getResource(term.word().replace('.', '/') + ".class") != null;
    return UserClasses.instantiate(
        isOwn ? term.word() : className(term.word(), loader).orElse(term.word()),
        term.arguments().stream().map(Term::text).toList(),
        loader);
  }

  /** Whether the framework ships this problem. */
  public boolean contains(Object problem) {
    return problem.getClass().getName().startsWith(root + ".");
  }
}
