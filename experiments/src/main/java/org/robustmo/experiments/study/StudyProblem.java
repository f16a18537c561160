package org.robustmo.experiments.study;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robustmo.decision.Requirement;
import org.robustmo.experiments.design.Design;
import org.robustmo.experiments.digest.Digest;
import org.robustmo.experiments.external.ExternalSimulator;
import org.robustmo.experiments.journal.ModelJournal;
import org.robustmo.experiments.table.TableFile;
import org.robustmo.experiments.yaml.Yaml;
import org.robustmo.indicator.Scorer;
import org.robustmo.internal.Check;
import org.robustmo.internal.concurrent.Lazy;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.problem.Evaluator;
import org.robustmo.problem.OnFailure;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Scenarios;
import org.robustmo.search.internal.sequential.SequentialSettings;
import org.robustmo.value.Robustness;
import org.robustmo.value.Scalarisation;

/** One problem of a study, with its scenarios, holdout and targets. */
public final class StudyProblem {
  /**
   * What the problem was made from.
   *
   * @param keys its study keys, with the defaults that need no simulation
   * @param copies its input files, by the path below a results folder that the keys give them
   * @param code digests of the files and classes that decide its answers, by name
   * @param meter counts every call of its model in this process
   */
  record Origin(
      Map<String, Object> keys,
      Map<String, Path> copies,
      Map<String, Supplier<String>> code,
      Optional<ExternalSimulator> simulator,
      Optional<BestKnown> best,
      DesignKeys designs,
      Optional<ModelJournal> journal,
      Optional<TableFile> observations,
      BudgetKeys budget,
      Optional<SeededSampling> sampling,
      int retries,
      Evaluator<?> meter,
      Optional<Swept> swept,
      Optional<Requirement> requirement) {}

  /**
   * The setting that a run has only if it penalises or skips failures, and that matters only if its
   * model failed.
   */
  public static final String ON_FAILURE = FailureKeys.ON_FAILURE;

  /** The keys that cannot change the result of a run that finishes. */
  private static final List<String> INCIDENTAL =
      List.of(
          "name",
          Swept.KEY,
          "classpath",
          "targets",
          "best",
          RequirementKeys.KEY,
          ScaleKeys.PILOT,
          "folder",
          "files",
          CommandKeys.INTERPRETER,
          "timeout",
          "startup-timeout",
          "workers",
          "retries",
          ModelIdentity.JOURNAL);

  private final String name;
  private final ScaleKeys scale;
  private final @Nullable FrameworkName framework;
  private final @Nullable Scenarios holdout;
  private final double @Nullable [][] targets;
  private final Origin origin;
  private final Map<List<String>, String> digests;

  /** The seed whose search scenarios it has. */
  private final int draw;

  private final Supplier<UncertainProblem<?>> redrawn = new Lazy<>(this::redraw);

  StudyProblem(
      String name,
      ScaleKeys scale,
      @Nullable FrameworkName framework,
      @Nullable Scenarios holdout,
      double @Nullable [][] targets,
      Origin origin) {
    this.name = name;
    this.scale = scale;
    this.framework = framework;
    this.holdout = holdout;
    this.targets = targets;
    this.origin = origin;
    this.digests = new ConcurrentHashMap<>();
    this.draw = 1;
  }

  private StudyProblem(StudyProblem first, int draw) {
    this.name = first.name;
    this.scale = first.scale;
    this.framework = first.framework;
    this.holdout = first.holdout;
    this.targets = first.targets;
    this.origin = first.origin;
    this.digests = first.digests;
    this.draw = draw;
  }

  /**
   * The problem as the runs with this seed meet it. With a holdout, sampled search scenarios are
   * drawn afresh for each seed, unless the study states theirs. The study's own problem is that of
   * seed 1.
   */
  public StudyProblem forSeed(int seed) {
    return holdout == null || seed == draw ? this : new StudyProblem(this, seed);
  }

  int draw() {
    return draw;
  }

  /** Whether runs with different seeds have different search scenarios. */
  public boolean drawsForEachSeed() {
    return holdout != null && origin.sampling().filter(each -> each.seed().isEmpty()).isPresent();
  }

  private UncertainProblem<?> redraw() {
    return scale
        .problem()
        .withScenarios(origin.sampling().orElseThrow().of(draw))
        .withScale(scale.problem().scale());
  }

  /** The name in every output. */
  public String name() {
    return name;
  }

  /** Its place in a sweep, if it has one. */
  public Optional<Swept> swept() {
    return origin.swept();
  }

  /** Its name without any swept value. */
  public String baseName() {
    return swept().map(Swept::base).orElse(name);
  }

  /** The model with its search scenarios and its scale. */
  public UncertainProblem<?> problem() {
    return draw != 1 && drawsForEachSeed() ? redrawn.get() : scale.problem();
  }

  /**
   * The same problem, with the reference and ideal of this problem of a saved study wherever it
   * states none; nothing if it states both.
   */
  public Optional<StudyProblem> keepingScaleOf(Yaml savedProblem) {
    return scale
        .keeping(savedProblem)
        .map(kept -> new StudyProblem(name, kept, framework, holdout, targets, origin));
  }

  /**
   * The same problem, on the scale of the first value of its sweep wherever it would need a pilot
   * sample.
   */
  StudyProblem onScaleOf(StudyProblem first) {
    return new StudyProblem(name, scale.sharing(first.scale), framework, holdout, targets, origin);
  }

  /**
   * The same problem, for checks that must not simulate: any scale that is not yet known is made
   * up.
   */
  public StudyProblem withoutPilot() {
    return new StudyProblem(name, scale.withoutPilot(), framework, holdout, targets, origin);
  }

  /** Whether it is at least as hard to be feasible here as in this problem of a saved study. */
  public boolean isAsStrictAs(Yaml savedProblem) {
    return savedProblem.find("constraints").map(Yaml::items).orElse(List.of()).stream()
        .allMatch(
            saved ->
                scale.model().constraints().stream()
                    .anyMatch(own -> PartKeys.isAsStrict(own, saved)));
  }

  /** The only framework that can run it, if it is that framework's own problem. */
  public Optional<FrameworkName> framework() {
    return Optional.ofNullable(framework);
  }

  /** The model with the first seed's search scenarios. This needs no pilot sample. */
  public UncertainProblem<?> model() {
    return scale.model();
  }

  /** What it states of its own budget. */
  BudgetKeys budget() {
    return origin.budget();
  }

  /** How often a failed call of the model is repeated. */
  public int retries() {
    return origin.retries();
  }

  /** The calls of its model that this process has made so far. */
  public long modelCalls() {
    return origin.meter().modelCalls()
        + origin.simulator().map(ExternalSimulator::checks).orElse(0L);
  }

  /** What keeps its model's answers, if anything is to. */
  public Optional<ModelJournal> journal() {
    return origin.journal();
  }

  /** The model's objectives. */
  public List<Objective> objectives() {
    return scale.model().objectives();
  }

  /** The scenarios that are for scoring only. */
  public Optional<Scenarios> holdout() {
    return Optional.ofNullable(holdout);
  }

  /** The stated targets of IGD, in the user's units. */
  public Optional<double[][]> targets() {
    return Optional.ofNullable(targets);
  }

  /** The highest scores that can be reached in the search scenarios, by indicator, where known. */
  public Map<String, Double> best(Robustness robustness) {
    return origin
        .best()
        .filter(best -> best.robustness().equals(robustness))
        .map(BestKnown::values)
        .orElse(Map.of());
  }

  /** Whether neither the user nor the model gave the reference. */
  public boolean referenceIsFromPilot() {
    return scale.referenceIsFromPilot();
  }

  /** Whether neither the user nor the model gave the ideal. */
  public boolean idealIsFromPilot() {
    return scale.idealIsFromPilot();
  }

  /** A scorer on this problem's scale, with its targets. */
  public Scorer scorer(Robustness robustness) {
    Scorer scorer = Scorer.of(problem().scale(), robustness);
    return targets == null ? scorer : scorer.withTargets(targets);
  }

  /**
   * Returns the robustness, if it suits the objectives and the scenarios. It needs no pilot sample.
   */
  Robustness requireFit(Robustness robustness) {
    Check.that(
        !robustness.valuesSets() || observations().isEmpty(),
        "%s compares designs in the same scenarios, but a model of observations draws each design's outcomes on their own",
        robustness);
    Check.that(
        !robustness.valuesSets() || scale.model().onFailure() != OnFailure.SKIP,
        "%s compares designs in the same scenarios, so none can be skipped. Use 'on-failure: penalise'",
        robustness);
    Scale plain =
        Scale.fit(objectives(), null, null, List.of(Outcomes.of(new double[objectives().size()])));
    for (Scenarios scenarios :
        Stream.concat(Stream.of(scale.model().scenarios()), holdout().stream()).toList()) {
      Outcomes zeros =
          Outcomes.ofColumns(
              new double[objectives().size()][scenarios.size()], scenarios.probabilities());
      robustness.valueOf(plain.gains(zeros), Scalarisation.length());
      robustness.riskValues(plain.gains(zeros));
    }
    return robustness;
  }

  /**
   * The study keys that describe it, with every default filled in. This may run the pilot sample.
   */
  public Map<String, Object> keys() {
    Map<String, Object> keys = new LinkedHashMap<>(origin.keys());
    scale.save(keys);
    targets().ifPresent(points -> keys.put("targets", lists(points)));
    origin.budget().save(keys);
    return keys;
  }

  /**
   * The keys that decide an algorithm's run. A scenario file counts by its values, wherever it is.
   */
  public Map<String, Object> settings(StudyAlgorithm algorithm) {
    return settings(keys(), algorithm.weightNames());
  }

  /**
   * Whether a run with these settings has the outcomes that this problem would give its designs. It
   * needs no pilot sample, unless failures get the reference.
   *
   * @param scenarios {@code scenarios} or {@code holdout}
   * @param weightNames the other weights that the run searched by
   */
  public boolean agreesWith(Map<String, String> run, String scenarios, List<String> weightNames) {
    boolean penalises = scale.model().onFailure() == OnFailure.REFERENCE;
    Map<String, Object> own = settings(penalises ? keys() : origin.keys(), weightNames);
    List<String> idle =
        Stream.of(
                DesignKeys.KEYS,
                BudgetKeys.KEYS,
                penalises ? List.of("ideal", "scaling") : ScaleKeys.KEYS,
                List.of(
                    ProblemFiles.DECIMAL_MARK,
                    ProblemReader.HOLD_BACK,
                    scenarios.equals("holdout") ? "scenarios" : "holdout"))
            .flatMap(List::stream)
            .toList();
    return Stream.concat(
            own.keySet().stream(),
            run.keySet().stream()
                .filter(
                    key -> ProblemReader.KEYS.contains(key) || ProblemFiles.namesModelCode(key)))
        .filter(key -> !idle.contains(key))
        .allMatch(key -> own.containsKey(key) && SettingText.of(own.get(key)).equals(run.get(key)));
  }

  private Map<String, Object> settings(Map<String, Object> saved, List<String> weightNames) {
    Map<String, Object> keys = Format1.settingsOf(saved);
    keys.keySet().removeAll(INCIDENTAL);
    keys.remove(ON_FAILURE, "stop");
    keys.remove(ON_FAILURE, "infeasible");
    origin
        .sampling()
        .ifPresent(sampling -> keys.put("scenarios", ScenarioKeys.write(sampling.of(draw))));
    keys.keySet().removeAll(BudgetKeys.KEYS);
    if (isFile(keys.get("scenarios"))) {
      keys.put("scenarios", digest("scenarios", scale.model().scenarios(), weightNames));
    }
    if (holdout != null && isFile(keys.get("holdout"))) {
      keys.put("holdout", digest("holdout", holdout, List.of()));
    }
    List<String> tables =
        Stream.of("observations", "candidates", "initial")
            .filter(key -> keys.get(key) instanceof String)
            .toList();
    for (String key : tables) {
      String copy = String.valueOf(keys.get(key));
      keys.put(key, digests.computeIfAbsent(List.of(key), unused -> contents(key, copy)));
    }
    if (tables.isEmpty()) {
      keys.remove(ProblemFiles.DECIMAL_MARK);
    }
    origin.code().forEach((name, digest) -> keys.put(name, digest.get()));
    return keys;
  }

  /** Whether this one of the {@link #settings} stands for a simulator's files or classes. */
  public static boolean isCode(String setting) {
    return ProblemFiles.namesCode(setting);
  }

  /** Whether this value of one of the {@link #settings} stands for a file of scenarios. */
  public static boolean isScenarioFile(String value) {
    return value.contains(ScenarioDigest.WORDS);
  }

  /**
   * A digest of the input file that has this copy, with the name of its sheet if it has one. It
   * differs from an earlier release's if that read other rows.
   */
  private String contents(String key, String copy) {
    String file =
        origin.copies().keySet().stream().filter(copy::startsWith).findFirst().orElseThrow();
    Path path = Objects.requireNonNull(origin.copies().get(file));
    String sheet = copy.substring(file.length());
    boolean misread =
        new TableFile(path, sheet.isEmpty() ? null : sheet.substring(1), null)
            .wasMisread(
                model().space().names(),
                key.equals("observations") ? model().outputs() : List.of());
    return Digest.of(path)
        + sheet
        + (misread ? " without its statistics and unfinished trials" : "");
  }

  private static boolean isFile(@Nullable Object value) {
    return value instanceof Map<?, ?> keys && keys.containsKey("file");
  }

  private String digest(String key, Scenarios scenarios, List<String> weightNames) {
    return digests.computeIfAbsent(
        Stream.concat(Stream.of(key), weightNames.stream()).toList(),
        unused -> ScenarioDigest.of(scenarios, weightNames));
  }

  /** The files of which a results folder keeps a copy, by their paths below it. */
  public Map<String, Path> inputFiles() {
    return Collections.unmodifiableMap(origin.copies());
  }

  /**
   * The table that its model is fitted to, if it is such a problem. One scenario then means
   * something else to each design.
   */
  public Optional<TableFile> observations() {
    return origin.observations();
  }

  /** The method, with this problem's candidates, initial designs and observation noise. */
  public SequentialSettings setUp(SequentialSettings method) {
    return origin.designs().applyTo(method);
  }

  /** The designs that searches start from. */
  public List<Design> initial() {
    return origin.designs().initial();
  }

  /** Whether it has any of the keys that only sequential methods use. */
  public boolean isForSequentialMethods() {
    return origin.designs().areForSequentialOnly();
  }

  /** The model's processes, if it is an external simulator. */
  public Optional<ExternalSimulator> simulator() {
    return origin.simulator();
  }

  /** Whether the study puts linear constraints on its variables. */
  public boolean hasLinearConstraints() {
    return origin.keys().containsKey("linear-constraints");
  }

  /** Whether the model is told each scenario's number. */
  public boolean sendsScenarioNumbers() {
    return CommandKeys.sendsScenarioNumbers(origin.keys());
  }

  /**
   * Makes sure that an external simulator's answers so far belong to their designs. Call it before
   * any result is kept.
   */
  public void confirmAnswers() {
    origin.simulator().ifPresent(ExternalSimulator::confirm);
  }

  /** Ends the processes of an external simulator. */
  void close() {
    origin.simulator().ifPresent(ExternalSimulator::close);
    origin.journal().ifPresent(ModelJournal::close);
  }

  static List<List<Double>> lists(double[][] rows) {
    return Arrays.stream(rows).map(StudyProblem::list).toList();
  }

  /** Adding 0 turns −0 into 0. */
  static List<Double> list(double[] values) {
    return Arrays.stream(values).map(value -> value + 0.0).boxed().toList();
  }

  /** The reference, if the study or the model gives one. This needs no pilot sample. */
  public Optional<double[]> statedReference() {
    return scale.statedReference();
  }

  /** What its design must achieve, if the study says. */
  public Optional<Requirement> requirement() {
    return origin.requirement();
  }

  /** Whether its holdout, or else its search scenarios, are Sobol or Latin hypercube points. */
  public boolean spreadsEvenly(boolean inHoldout) {
    return origin.keys().get(inHoldout ? "holdout" : "scenarios") instanceof Map<?, ?> source
        && (source.containsKey("sobol") || source.containsKey("lhs"));
  }
}
