package org.robustmo.experiments.study;

import java.lang.reflect.InvocationTargetException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.problem.UncertainProblem;

/** Loads the user's own problem class. */
final class UserClasses {
  private UserClasses() {}

  /**
   * The problem from a public class that implements {@code Supplier<UncertainProblem<double[]>>}.
   */
  static UncertainProblem<?> problem(String className, List<Path> classpath) {
    try {
      Class<?> type = Class.forName(className, false, loader(classpath));
      if (Supplier.class.isAssignableFrom(type)
          && ((Supplier<?>) type.getConstructor().newInstance()).get()
              instanceof UncertainProblem<?> problem) {
        return problem;
      }
    } catch (ClassNotFoundException e) {
      throw new InvalidInputException(
          "there is no class '" + className + "'. List its jar or folder under 'classpath'", e);
    } catch (InvocationTargetException e) {
      throw new InvalidInputException(
          "the constructor of '" + className + "' threw " + e.getCause(), e);
    } catch (ReflectiveOperationException e) {
      throw new InvalidInputException(
          "'" + className + "' must be public, with a public constructor that takes no arguments",
          e);
    } catch (InvalidInputException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      throw new InvalidInputException("cannot load the problem from '" + className + "': " + e, e);
    }
    throw new InvalidInputException(
        "'" + className + "' must implement Supplier<UncertainProblem<double[]>>");
  }

  /** The loader stays open, since the model may load more classes for as long as it runs. */
  private static ClassLoader loader(List<Path> classpath) {
    URL[] urls = new URL[classpath.size()];
    for (int i = 0; i < urls.length; i++) {
      Check.that(
          Files.exists(classpath.get(i)),
          "'classpath' names %s, which does not exist",
          classpath.get(i));
      try {
        urls[i] = classpath.get(i).toUri().toURL();
      } catch (MalformedURLException e) {
        throw new InvalidInputException("cannot load classes from " + classpath.get(i), e);
      }
    }
    return new URLClassLoader(urls, UserClasses.class.getClassLoader());
  }
}
