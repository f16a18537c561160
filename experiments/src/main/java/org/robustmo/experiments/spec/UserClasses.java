package org.robustmo.experiments.spec;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.net.MalformedURLException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Numbers;

/** Loads the classes that a study names. */
public final class UserClasses {
  private static final List<Class<?>> REAL = List.of(double.class, Double.class);

  private UserClasses() {}

  /** The class with this name, as yet uninitialised. */
  static Class<?> load(String className, ClassLoader loader) {
    try {
      return Class.forName(className, false, loader);
    } catch (ClassNotFoundException e) {
      throw new InvalidInputException(
          "there is no class '" + className + "'. List its jar or folder under 'classpath'", e);
    } catch (LinkageError e) {
      throw new InvalidInputException("cannot load '" + className + "': " + e, e);
    }
  }

  /** A new instance, from a public constructor that takes these numbers, or true or false. */
  public static Object instantiate(String className, List<String> arguments, ClassLoader loader) {
    try {
      Constructor<?>[] constructors = load(className, loader).getConstructors();
      // Whole numbers go to a constructor of whole numbers, if there is one.
      Arrays.sort(
          constructors,
          Comparator.<Constructor<?>>comparingLong(
                  each -> Arrays.stream(each.getParameterTypes()).filter(REAL::contains).count())
              .thenComparing(Constructor::toString));
      for (Constructor<?> constructor : constructors) {
        Class<?>[] types = constructor.getParameterTypes();
        Object[] values =
            IntStream.range(0, Math.min(types.length, arguments.size()))
                .boxed()
                .flatMap(i -> value(arguments.get(i), types[i]).stream())
                .toArray();
        if (types.length == arguments.size() && values.length == types.length) {
          return constructor.newInstance(values);
        }
      }
      throw new NoSuchMethodException(className);
    } catch (InvocationTargetException e) {
      throw new InvalidInputException(
          "the constructor of '" + className + "' threw " + e.getCause(), e);
    } catch (ReflectiveOperationException e) {
      String takes =
          arguments.isEmpty() ? "no arguments" : "(" + String.join(", ", arguments) + ")";
      throw new InvalidInputException(
          "'%s' must be public, with a public constructor that takes %s%s"
              .formatted(className, takes, signatures(load(className, loader))),
          e);
    } catch (LinkageError e) {
      throw new InvalidInputException("cannot load '" + className + "': " + e, e);
    }
  }

  private static Optional<Object> value(String text, Class<?> type) {
    double number = Numbers.parseOrNaN(text);
    if (List.of(int.class, Integer.class).contains(type) && number == (int) number) {
      return Optional.of((int) number);
    }
    if (List.of(boolean.class, Boolean.class).contains(type) && text.matches("(?i)true|false")) {
      return Optional.of(Boolean.parseBoolean(text));
    }
    return REAL.contains(type) && Double.isFinite(number) ? Optional.of(number) : Optional.empty();
  }

  private static String signatures(Class<?> type) {
    List<String> all =
        Arrays.stream(type.getConstructors())
            .map(
                each ->
                    Arrays.stream(each.getParameterTypes())
                        .map(Class::getSimpleName)
                        .collect(Collectors.joining(", ", "(", ")")))
            .sorted()
            .toList();
    return all.isEmpty() ? "" : ". Its constructors take: " + String.join(", ", all);
  }

  /** The class path, after the jar or folder of this class, which may be on Java's own instead. */
  public static List<Path> withHomeOf(String className, ClassLoader loader, List<Path> classpath) {
    try {
      CodeSource source =
          Class.forName(className, false, loader).getProtectionDomain().getCodeSource();
      if (source == null || !source.getLocation().getProtocol().equals("file")) {
        return classpath;
      }
      Path home = Path.of(source.getLocation().toURI());
      return classpath.contains(home)
          ? classpath
          : Stream.concat(Stream.of(home), classpath.stream()).toList();
    } catch (ClassNotFoundException | URISyntaxException e) {
      throw new InvalidInputException("cannot find the code of '" + className + "': " + e, e);
    }
  }

  /** The loader stays open, since the model may load more classes for as long as it runs. */
  public static ClassLoader loader(List<Path> classpath) {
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

  /** A class's name without its package and its enclosing classes. */
  public static String simpleName(String className) {
    return className.replaceAll(".*[.$]", "");
  }
}
