package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The forms in which a Python function can give its results. */
class PythonResultsTest extends StudyFolder {
  /** In the scenarios u = 1, 2 and 0, in that order. */
  private Result evaluate(String python, boolean vectorised, String result, String onFailure)
      throws IOException {
    String imports =
        result.contains("pd.")
            ? "import numpy as np, pandas as pd\n"
            : result.contains("np.") ? "import numpy as np\n" : "";
    Files.writeString(
        folder.resolve("m.py"),
        imports
            + "from collections import namedtuple\ndef model(x, u):\n  return "
            + result
            + "\n");
    Files.writeString(folder.resolve("s.csv"), "u\n1\n2\n0\n");
    String study =
        """
        problems:
          - {python: 'm.py:model', interpreter: '%s', vectorised: %s, on-failure: %s, scenarios: {file: s.csv},
             variables: [{name: x, min: 0, max: 9}], objectives: [{name: f}, {name: g}], reference: [9, 9], ideal: [0, 0]}
        """
            .formatted(python, vectorised, onFailure);
    return Result.of(
        "evaluate",
        Files.writeString(folder.resolve("study.yml"), study),
        Files.writeString(folder.resolve("designs.csv"), "x\n5\n"));
  }

  private static void assertOutcomes(Result result, String f) {
    assertThat(String.join(";", Result.column(result.succeeded().out(), "f"))).isEqualTo(f);
    assertThat(Result.column(result.out(), "g").get(0)).isEqualTo("5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      false | u, x                                                     | 1;2;0
      false | [u, x]                                                   | 1;2;0
      false | np.array([u, x])                                         | 1;2;0
      false | namedtuple("R", "g f more")(x, u, 7)                     | 1;2;0
      false | namedtuple("R", "a b")(u, x)                             | 1;2;0
      true  | u, x                                                     | 1;2;0
      true  | namedtuple("R", "g f")(x, u)                             | 1;2;0
      false | np.ma.masked_greater([u], 1), x                          | 1;;0
      false | np.ma.masked_equal([u, x], 2)                            | 1;;0
      false | np.emath.sqrt(1 - u), x                                  | 0;;1
      false | complex(u, u == 2), x                                    | 1;;0
      true  | np.ma.masked_greater(u, 1), x                            | 1;;0
      true  | np.emath.sqrt(1 - u), x                                  | 0;;1
      true  | [np.ma.masked if v > 1 else v + 0j for v in u], x        | 1;;0
      """)
  void sequencesAreReadAndAMaskedOrComplexEntryFailsItsScenario(
      boolean vectorised, String result, String f) throws IOException {
    assertOutcomes(evaluate(Python.withNumpy(), vectorised, result, "penalise"), f);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      false | u, x, 1                | length 3, but it needs 2 values, in this order: f, g
      false | namedtuple("R", "g h")(x, u) | has no key 'f'
      false | complex(1, 2), x       | the complex number (1+2j)
      true  | [(v, x) for v in u]    | a tuple for each scenario
      true  | np.array([u, u])       | of type ndarray
      """)
  void whatDoesNotFitFailsWithTheCause(boolean vectorised, String result, String cause)
      throws IOException {
    Result failed = evaluate(Python.withNumpy(), vectorised, result, "stop");

    assertThat(failed.status()).isEqualTo(1);
    assertThat(failed.err()).contains(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      pd.Series(u).sort_values(), x                                | 1;2;0
      pd.DataFrame(dict(f=u, g=x)).sort_values("f")                | 1;2;0
      pd.Series(u).astype("Int64").mask(u > 1).sort_values(), x    | 1;;0
      """)
  void aSeriesIsAlignedByItsIndex(String result, String f) throws IOException {
    assertOutcomes(evaluate(Python.withPandas(), true, result, "penalise"), f);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pd.Series(u, index=u + 0.5), x",
        "pd.Series(u, index=u.astype(int)), x",
        "pd.DataFrame(dict(u=u.astype(int), f=u)).groupby('u').f.sum(), x"
      })
  void aSeriesWhoseOrderIsUnknownIsRefused(String result) throws IOException {
    evaluate(Python.withPandas(), true, result, "penalise")
        .wasRefusedNaming("the order of the Series 'f' is unknown", "its index");
  }
}
