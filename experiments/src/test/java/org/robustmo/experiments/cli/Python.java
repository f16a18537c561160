package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Finds Python for the tests that need it. Without it they are skipped, unless it is required. */
final class Python {
  private static final Map<String, Optional<String>> FOUND = new ConcurrentHashMap<>();

  private Python() {}

  static String plain() {
    return able("import json", "Python");
  }

  static String withNumpy() {
    return able("import numpy", "Python with NumPy");
  }

  static String withPandas() {
    return able("import pandas", "Python with pandas");
  }

  private static String able(String code, String what) {
    return FOUND
        .computeIfAbsent(
            code,
            unused -> {
              Optional<String> found =
                  Stream.of("python3", "/usr/bin/python3")
                      .filter(each -> runs(each, "-c", code))
                      .findFirst();
              if (found.isEmpty()) {
                System.err.println(
                    "Skipping the tests that need " + what + ", which is not installed.");
              }
              return found;
            })
        .orElseGet(
            () -> {
              assertThat(System.getProperty("python"))
                  .as(what + " is not installed")
                  .isNotEqualTo("required");
              return abort(what + " is not installed");
            });
  }

  static boolean runs(String... command) {
    try {
      return new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start()
              .waitFor()
          == 0;
    } catch (IOException | InterruptedException e) {
      return false;
    }
  }
}
