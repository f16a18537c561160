package org.robustmo.experiments.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.journal.Call;
import org.robustmo.experiments.journal.HistoryWriter;
import org.robustmo.experiments.journal.JournalFolder;
import org.robustmo.experiments.journal.SegmentFiles;
import org.robustmo.experiments.journal.SegmentFiles.Mark;
import org.robustmo.experiments.layout.ResultsLayout;
import org.robustmo.experiments.registry.Studies;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.experiments.spec.StudySpec;
import org.robustmo.experiments.table.Folders;
import org.robustmo.internal.table.FileErrors;
import org.robustmo.internal.text.Notes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "history",
    description = "Print every simulation that a results folder has paid for, as CSV.")
final class HistoryCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "DIR", description = "The results folder.")
  private Path root = Path.of("");

  @Mixin private ProblemOption which = new ProblemOption();

  HistoryCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    StudySpec study = Studies.read(ResultsLayout.requireStudyIn(root), Notes.NONE);
    ProblemSpec problem = which.in(study);
    JournalFolder journal =
        problem
            .journalIn(root)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "'"
                            + problem.name()
                            + "' has no journal, so its simulations were not kept. Run it with 'journal: true'"))
            .orLatest();
    var writer =
        new HistoryWriter(
            terminal.out(), problem.model(), problem.source().isToldScenarioNumbers());
    List<SegmentFiles> segments = SegmentFiles.allIn(journal.path());
    var unconfirmed = new AtomicLong();
    for (SegmentFiles segment : segments) {
      Mark end = segment.end();
      Mark confirmed = problem.source().canDesynchronise() ? segment.confirmed() : end;
      print(segment, Mark.START, confirmed, writer::write);
      print(
          segment,
          confirmed,
          end,
          call -> {
            writer.write(call);
            unconfirmed.addAndGet(call.isProvisional() ? 1 : 0);
          });
    }
    writer.flush();
    if (unconfirmed.get() > 0) {
      terminal.warn(
          "answers that no run has yet checked for a stray line, since their run was killed or is still at work: "
              + unconfirmed
              + ". 'run' checks them");
    }
    if (segments.stream().anyMatch(segment -> !segment.hasHistory())) {
      terminal.assume(
          "the journal has further answers that cannot be listed, since they come from release 0.2.0 or from another folder");
    }
    if (segments.isEmpty() || Folders.entries(journal.versions()).size() > 1) {
      terminal.assume(
          segments.isEmpty()
              ? "the folder has no journal of this model"
              : "the simulations of other versions of the model are left out");
    }
    return 0;
  }

  private void print(SegmentFiles segment, Mark from, Mark to, Consumer<Call> action) {
    try {
      if (!segment.forEachCall(from, to, action)) {
        terminal.warn(
            "the history of "
                + segment.stem()
                + " is damaged, so some of its simulations are left out");
      }
    } catch (IOException e) {
      throw new InvalidInputException("cannot read " + FileErrors.describe(e), e);
    }
  }
}
