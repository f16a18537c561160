package org.robustmo.experiments.spec;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.concurrent.Lazy;

/**
 * The code that an item of {@code algorithms} names with {@code class} and {@code classpath}. It is
 * loaded only to be run, so that its results can be scored without it.
 */
public final class UserAlgorithm {

  /** The user's constructor threw. Like any failure of that code, it ends only its own run. */
  public static final class ConstructorFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    ConstructorFailure(String className, @Nullable Throwable cause) {
      super("the constructor of '" + className + "' threw " + cause);
    }
  }

  private final Optional<String> className;
  private final List<Path> classpath;
  private final Supplier<ClassLoader> loader;
  private final Supplier<String> digest = new Lazy<>(this::findDigest);

  private UserAlgorithm(Optional<String> className, List<Path> classpath) {
    this.className = className;
    this.classpath = classpath;
    this.loader = new Lazy<>(() -> UserClasses.loader(classpath));
  }

  /** Nothing, if the item has neither key. */
  static Optional<UserAlgorithm> of(Optional<String> className, List<Path> classpath) {
    return className.isEmpty() && classpath.isEmpty()
        ? Optional.empty()
        : Optional.of(new UserAlgorithm(className, classpath));
  }

  /** Loads from the class path. */
  public ClassLoader loader() {
    return loader.get();
  }

  /** The class, unless only a class path is given. */
  public Optional<Class<?>> type() {
    return className.map(name -> UserClasses.load(name, loader()));
  }

  /** Whether a class is named, and is of this kind. */
  public boolean isA(Class<?> kind) {
    return type().filter(kind::isAssignableFrom).isPresent();
  }

  /**
   * A new instance, from the public constructor that takes the most of these arguments. Only those
   * that it takes are asked for.
   *
   * @param wanted says in words what a constructor may take
   */
  public Object create(Map<Class<?>, Supplier<?>> offered, String wanted) {
    Class<?> type = type().orElseThrow();
    Function<Class<?>, Optional<Supplier<?>>> argument =
        parameter ->
            offered.entrySet().stream()
                .filter(
                    each ->
                        !parameter.equals(Object.class)
                            && parameter.isAssignableFrom(each.getKey()))
                .<Supplier<?>>map(Map.Entry::getValue)
                .findFirst();
    try {
      Constructor<?> constructor =
          Arrays.stream(type.getConstructors())
              .filter(
                  each ->
                      Arrays.stream(each.getParameterTypes())
                          .map(argument)
                          .allMatch(Optional::isPresent))
              .max(
                  Comparator.<Constructor<?>>comparingInt(Constructor::getParameterCount)
                      .thenComparing(Constructor::toString))
              .orElseThrow(NoSuchMethodException::new);
      return constructor.newInstance(
          Arrays.stream(constructor.getParameterTypes())
              .map(each -> argument.apply(each).orElseThrow().get())
              .toArray());
    } catch (InvocationTargetException | ExceptionInInitializerError e) {
      throw new ConstructorFailure(type.getName(), e.getCause());
    } catch (ReflectiveOperationException e) {
      throw new InvalidInputException(
          "'" + type.getName() + "' must be public, with a public constructor that takes " + wanted,
          e);
    }
  }

  /** Changes when the code does. */
  String digest() {
    return digest.get();
  }

  private String findDigest() {
    try {
      ClassLoader classes = loader();
      return ClassDigest.of(
          className
              .map(name -> UserClasses.withHomeOf(name, classes, classpath))
              .orElse(classpath));
    } catch (InvalidInputException | LinkageError e) {
      return "missing"; // Only 'report' gets this far without the code.
    }
  }
}
