package org.robustmo.internal.text;

import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;

/**
 * Makes the user's own risks and scalarisations from terms such as {@code com.acme.Entropic(2)}.
 */
public final class NamedClasses {
  private NamedClasses() {}

  /** Whether the term names a class, which it does by having a package. */
  public static boolean isNamedBy(Term term) {
    return Character.isLetter(term.word().charAt(0)) && term.word().indexOf('.') > 0;
  }

  /**
   * An instance from a public constructor that takes the term's numbers. No other type is
   * initialised.
   */
  public static <T> T instantiate(Term term, Class<T> type) {
    String name = term.word();
    Object[] arguments =
        IntStream.range(0, term.arguments().size()).mapToObj(term::number).toArray();
    try {
      Class<?> found = Class.forName(name, false, Thread.currentThread().getContextClassLoader());
      Check.that(
          type.isAssignableFrom(found), "'%s' does not implement %s", name, type.getSimpleName());
      Class<?>[] doubles = new Class<?>[arguments.length];
      Arrays.fill(doubles, double.class);
      return type.cast(found.getConstructor(doubles).newInstance(arguments));
    } catch (ClassNotFoundException | LinkageError e) {
      throw new InvalidInputException(
          "there is no class '" + name + "'. Put its jar or folder in ROBUSTMO_CLASSPATH", e);
    } catch (InvocationTargetException e) {
      throw new InvalidInputException("the constructor of '" + name + "' threw " + e.getCause(), e);
    } catch (ReflectiveOperationException e) {
      String fault = "'%s' must be public, with a public constructor that takes %s doubles";
      throw new InvalidInputException(fault.formatted(name, arguments.length), e);
    }
  }
}
