package org.robustmo.experiments.journal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.robustmo.experiments.external.ExternalSimulator;
import org.robustmo.internal.table.FileErrors;
import org.robustmo.internal.text.Notes;
import org.robustmo.problem.Journal;

/**
 * One problem's journal. It keeps nothing until it is {@linkplain #keepIn given a results folder},
 * and reads that only when it is first needed. Thread-safe.
 */
public final class ModelJournal implements Journal, AutoCloseable {
  private static final String FOLDER = "journal";

  private static final Entry NOTHING =
      new Entry() {
        @Override
        public Optional<double[]> find(double[] scenario, int number) {
          return Optional.empty();
        }

        @Override
        public void keep(double[] scenario, int number, double[] outputs) {}

        @Override
        public void discard(double[] scenario, int number) {}
      };

  /** Stands in for a journal where the model must really be asked. */
  public static final Journal NONE = design -> NOTHING;

  private static final String REPEAT_CHECK = "repeat-check.txt";
  private static final String REPEATS = "The simulator repeated its answers.";

  /**
   * The model that a journal belongs to.
   *
   * @param name the problem's name, as a file's
   * @param definition a digest of what its requests and answers mean
   * @param code a digest of the files and classes that decide its answers
   * @param outputs how many values it returns
   * @param isToldNumbers whether its answers may depend on the scenarios' numbers
   */
  public record Model(
      String name,
      Supplier<String> definition,
      Supplier<String> code,
      int outputs,
      boolean isToldNumbers,
      Optional<ExternalSimulator> simulator) {}

  private record Place(Path folder, Notes notes) {}

  private final Model model;
  private final DesignLocks locks = new DesignLocks();
  private volatile @Nullable Place place;
  private @Nullable AnswerLog log;

  /** A journal that has no folder yet. */
  public ModelJournal(Model model) {
    this.model = model;
  }

  /**
   * Uses the journal of a results folder. Answers of another version of the model's code are left
   * alone.
   *
   * @param sameAnswers whether the latest other version is known to answer as this one does
   */
  public void keepIn(Path root, boolean sameAnswers, Notes notes) {
    Path folder = folderIn(root);
    Optional<Path> other = otherVersion(folder);
    if (other.isPresent() && sameAnswers) {
      try {
        Files.move(other.get(), folder, StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException e) {
        if (!Files.exists(folder)) { // Otherwise another shard has done it.
          notes.warn("cannot take over " + other.get() + ": " + FileErrors.reason(e));
        }
      }
    }
    place = new Place(folder, notes);
  }

  /** Whether a results folder has answers of the model's earlier code, and none of this. */
  public boolean isOutdatedIn(Path root) {
    return otherVersion(folderIn(root)).isPresent();
  }

  /** Whether a results folder has answers of this very model. */
  public boolean hasAnswersIn(Path root) {
    return !JournalFiles.in(folderIn(root), name -> name.endsWith(Segment.SUFFIX)).isEmpty();
  }

  private Path folderIn(Path root) {
    return root.resolve(FOLDER)
        .resolve(model.name())
        .resolve(model.definition().get() + "-" + model.code().get());
  }

  private Optional<Path> otherVersion(Path folder) {
    return JournalFiles.in(
            folder.resolveSibling(""),
            name -> !Files.exists(folder) && name.startsWith(model.definition().get() + "-"))
        .stream()
        .max(Comparator.comparingLong(each -> each.toFile().lastModified()));
  }

  /** Reads the earlier answers now. Those that were never confirmed cost a call or two. */
  public void load() {
    var unused = log();
  }

  private synchronized Optional<AnswerLog> log() {
    Place known = place;
    if (log == null && known != null) {
      var opened = new AnswerLog(known.folder(), model.outputs(), known.notes());
      boolean isRandom =
          repeatCheck(known.folder()).filter(verdict -> !verdict.isEmpty()).isPresent();
      Optional<Confirmations> confirmations =
          model
              .simulator()
              .map(simulator -> new Confirmations(opened, simulator, isRandom, known.notes()));
      opened.load(
          known.folder(),
          segment ->
              confirmations.isPresent()
                  ? confirmations.get().trustedLength(segment)
                  : Files.size(segment.path()));
      confirmations.ifPresent(keeper -> model.simulator().orElseThrow().reportTo(keeper));
      log = opened;
    }
    return Optional.ofNullable(log);
  }

  /**
   * What an earlier check of whether the model repeats itself found, if there was one.
   *
   * @return how its answers differed, or an empty text if they did not
   */
  public Optional<String> repeatCheckIn(Path root) {
    return repeatCheck(folderIn(root));
  }

  private static Optional<String> repeatCheck(Path folder) {
    try {
      return Optional.of(Files.readString(folder.resolve(REPEAT_CHECK)))
          .filter(text -> text.endsWith("\n"))
          .map(text -> text.strip().equals(REPEATS) ? "" : text.strip());
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Keeps what {@link #repeatCheckIn} is to give, so that the check is paid for once. */
  public void keepRepeatCheck(String difference) {
    Place known = Objects.requireNonNull(place);
    try {
      Files.writeString(
          Files.createDirectories(known.folder()).resolve(REPEAT_CHECK),
          (difference.isEmpty() ? REPEATS : difference) + "\n");
    } catch (IOException e) {
      log().ifPresent(open -> open.stopKeeping(e));
    }
  }

  @Override
  public Entry open(List<String> design) {
    return log().<Entry>map(open -> new DesignEntry(open, design)).orElse(NOTHING);
  }

  @Override
  public synchronized void close() {
    if (log != null) {
      log.close();
    }
  }

  private final class DesignEntry implements Entry {
    private final AnswerLog answers;
    private final List<String> design;
    private final byte[] digest;

    DesignEntry(AnswerLog answers, List<String> design) {
      this.answers = answers;
      this.design = design;
      this.digest = AnswerKey.ofDesign(model.definition().get(), design);
      locks.lock(design);
    }

    private AnswerKey key(double[] scenario, int number) {
      return AnswerKey.of(digest, scenario, model.isToldNumbers() ? number : 0);
    }

    @Override
    public Optional<double[]> find(double[] scenario, int number) {
      return answers.find(key(scenario, number));
    }

    @Override
    public void keep(double[] scenario, int number, double[] outputs) {
      answers.keep(key(scenario, number), outputs);
    }

    @Override
    public void discard(double[] scenario, int number) {
      answers.discard(key(scenario, number));
    }

    @Override
    public void close() {
      locks.unlock(design);
    }
  }
}
