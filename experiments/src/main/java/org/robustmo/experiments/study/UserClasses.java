package org.robustmo.experiments.study;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.net.MalformedURLException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import java.util.stream.Stream;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;

/** Loads the classes that a study names. */
public final class UserClasses {
  private UserClasses() {}

  /** A new instance, from a public constructor that takes these whole numbers. */
  public static Object instantiate(String className, List<Integer> arguments, ClassLoader loader) {
    try {
      for (Constructor<?> constructor : Class.forName(className, false, loader).getConstructors()) {
        List<Class<?>> types = List.of(constructor.getParameterTypes());
        if (types.size() == arguments.size()
            && List.of(int.class, Integer.class).containsAll(types)) {
          return constructor.newInstance(arguments.toArray());
        }
      }
      throw new NoSuchMethodException(className);
    } catch (ClassNotFoundException e) {
      throw new InvalidInputException(
          "there is no class '" + className + "'. List its jar or folder under 'classpath'", e);
    } catch (InvocationTargetException e) {
      throw new InvalidInputException(
          "the constructor of '" + className + "' threw " + e.getCause(), e);
    } catch (ReflectiveOperationException e) {
      String takes = arguments.isEmpty() ? "no arguments" : arguments.size() + " whole numbers";
      throw new InvalidInputException(
          "'" + className + "' must be public, with a public constructor that takes " + takes, e);
    } catch (LinkageError e) {
      throw new InvalidInputException("cannot load '" + className + "': " + e, e);
    }
  }

  /** The class path, after the jar or folder of this class, which may be on Java's own instead. */
  static List<Path> withHomeOf(String className, ClassLoader loader, List<Path> classpath) {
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
  static ClassLoader loader(List<Path> classpath) {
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
