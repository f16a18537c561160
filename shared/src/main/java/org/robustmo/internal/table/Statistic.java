package org.robustmo.internal.table;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/**
 * What a label such as "Average" says that its row holds.
 *
 * @param percent the level of a percentile
 * @param alone whether the label has no other words, as "north Total" has
 */
record Statistic(Kind kind, double percent, boolean alone) {
  /** Each has the names that spreadsheets, pandas and people give it, without accents. */
  enum Kind {
    SUM(
        "total,totals,grand total,subtotal,subtotals,sub total,sum,summe,gesamt,gesamtergebnis,"
            + "ergebnis,somme,total general,suma,totale,somma,totaal,som,soma,summa,razem,"
            + "итого,итог,всего,сумма,合計,合计,总计,합계"),
    MEAN(
        "mean,average,avg,mittelwert,durchschnitt,mittel,moyenne,media,promedio,gemiddelde,"
            + "medel,medelvarde,srednia,среднее,平均,平均值,평균"),
    MEDIAN("median,mediane,mediana,mediaan,медиана,中央値,中位数"),
    MIN("min,minimum,minimo,мин,минимум,最小,最小值,最小値"),
    MAX("max,maximum,maximo,massimo,макс,максимум,最大,最大值,最大値"),
    RANGE("range,spannweite,etendue"),
    COUNT("count,anzahl,nombre,recuento,conteggio,aantal"),
    VARIANCE("var,varp,var s,var p,variance,varianz,varianza"),
    STANDARD_DEVIATION(
        "sd,std,stdev,stdevp,stdev s,stdev p,stddev,st dev,std dev,std deviation,"
            + "standard deviation,stabw,standardabweichung,ecart type,ecartype,desvest,"
            + "desviacion estandar,desviacion tipica,deviazione standard,desvio padrao,標準偏差,标准差"),
    STANDARD_ERROR("se,sem,std err,std error,standard error"),
    /** The margin of a pivot table, which does not say what it holds. */
    MARGIN("all"),
    PERCENTILE("");

    private final String names;

    Kind(String names) {
      this.names = names;
    }
  }

  private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\d]+");
  private static final Pattern PERCENT = Pattern.compile("[1-9]\\d?(\\.\\d+)?%");
  private static final Map<String, Kind> KINDS =
      Arrays.stream(Kind.values())
          .filter(kind -> kind != Kind.PERCENTILE)
          .flatMap(kind -> Stream.of(kind.names.split(",")).map(name -> Map.entry(name, kind)))
          .collect(Collectors.toMap(name -> words(name.getKey()), Map.Entry::getValue));

  /** The statistic that is the whole label, or its last or its first word. */
  static Optional<Statistic> named(String label) {
    if (PERCENT.matcher(label).matches()) {
      return Optional.of(
          new Statistic(Kind.PERCENTILE, Double.parseDouble(label.replace("%", "")), true));
    }
    String words = words(label);
    Kind whole = KINDS.get(words);
    if (whole != null || !words.contains(" ")) {
      return Optional.ofNullable(whole).map(kind -> new Statistic(kind, 0, true));
    }
    return Optional.ofNullable(KINDS.get(words.substring(words.lastIndexOf(' ') + 1)))
        .or(() -> Optional.ofNullable(KINDS.get(words.substring(0, words.indexOf(' ')))))
        .map(kind -> new Statistic(kind, 0, false));
  }

  private static String words(String label) {
    String letters =
        ACCENTS.matcher(Normalizer.normalize(label, Normalizer.Form.NFD)).replaceAll("");
    return BETWEEN_WORDS.matcher(letters).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
  }

  /** What it may hold: itself, unless it is a margin. */
  List<Statistic> meanings() {
    return kind != Kind.MARGIN
        ? List.of(this)
        : Stream.of(Kind.MEAN, Kind.SUM, Kind.MEDIAN, Kind.MIN, Kind.MAX)
            .map(each -> new Statistic(each, 0, false))
            .toList();
  }

  /** Its value for these numbers, by each definition that is in common use. */
  DoubleStream of(double[] values) {
    return switch (kind) {
      case SUM -> DoubleStream.of(StatUtils.sum(values));
      case MEAN, MARGIN -> DoubleStream.of(StatUtils.mean(values));
      case MEDIAN -> percentile(values, 50);
      case PERCENTILE -> percentile(values, percent);
      case MIN -> DoubleStream.of(StatUtils.min(values));
      case MAX -> DoubleStream.of(StatUtils.max(values));
      case RANGE -> DoubleStream.of(StatUtils.max(values) - StatUtils.min(values));
      case COUNT -> DoubleStream.of(values.length);
      case VARIANCE -> variances(values);
      case STANDARD_DEVIATION -> variances(values).map(Math::sqrt);
      case STANDARD_ERROR -> variances(values).map(each -> Math.sqrt(each / values.length));
    };
  }

  private static DoubleStream variances(double[] values) {
    return DoubleStream.of(StatUtils.variance(values), StatUtils.populationVariance(values));
  }

  private static DoubleStream percentile(double[] values, double percent) {
    return DoubleStream.of(
        new Percentile(percent).withEstimationType(Percentile.EstimationType.R_7).evaluate(values));
  }
}
