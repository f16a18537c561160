package org.robustmo.experiments.journal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.robustmo.internal.table.FileErrors;
import org.robustmo.internal.text.Notes;

/**
 * The responses in one folder: the {@linkplain Segment segments} of earlier processes, and one that
 * this process appends to. No fault of the disk stops the work. It only costs the responses
 * concerned, with a warning. Thread-safe.
 */
public final class ResponseLog {
  private static final int OFFSET_BITS = 40;
  private static final long WITHDRAWN = -1;
  private static final int MOST_OPEN_FILES = 64;

  private final int outputs;
  private final Notes notes;
  private final ResponseIndex index = new ResponseIndex();

  /** The first is this process's own. A place is a position here, counted from 1, and an offset. */
  private final List<Segment> segments = new ArrayList<>();

  private final Set<Segment> opened = new LinkedHashSet<>();
  private final Segment own;
  private boolean keeping = true;
  private boolean hasUnreadable;

  ResponseLog(Path folder, int outputs, Notes notes) {
    this.outputs = outputs;
    this.notes = notes;
    this.own = new Segment(folder.resolve(UUID.randomUUID() + Segment.SUFFIX), outputs, true);
    segments.add(own);
  }

  /** Reads the segments that are in the folder, each as far as it can be trusted. */
  public synchronized void load(Trust trust) {
    for (Path path :
        JournalFiles.in(own.path().resolveSibling(""), name -> name.endsWith(Segment.SUFFIX))) {
      var segment = new Segment(path, outputs, false);
      segments.add(segment);
      int number = segments.size();
      try {
        long length = trust.lengthOf(segment);
        index.expect(length / segment.recordBytes());
        long lost =
            segment.scan(length, (key, offset, withdraws) -> enter(key, number, offset, withdraws));
        if (lost > 0) {
          notes.warn(
              path
                  + " is damaged or was cut short. Answers that will be simulated again: about "
                  + lost);
        }
      } catch (IOException e) {
        notes.warn(
            "cannot read %s: %s. Its answers will be simulated again"
                .formatted(path, FileErrors.reason(e)));
      }
    }
  }

  /** Says how much of an earlier segment can be used. */
  public interface Trust {
    /** The number of its first bytes. */
    long lengthOf(Segment segment) throws IOException;
  }

  /** The first response stands, unless its own segment withdraws it. */
  private void enter(long key, int segment, long offset, boolean withdraws) {
    long place = index.get(key);
    if (withdraws && place >>> OFFSET_BITS == segment) {
      index.put(key, WITHDRAWN);
    } else if (!withdraws && (place == ResponseIndex.ABSENT || place == WITHDRAWN)) {
      index.put(key, (long) segment << OFFSET_BITS | offset);
    }
  }

  synchronized Optional<double[]> find(RequestKey key) {
    long place = index.get(key.high());
    if (place == ResponseIndex.ABSENT || place == WITHDRAWN) {
      return Optional.empty();
    }
    Segment segment = segments.get((int) (place >>> OFFSET_BITS) - 1);
    Optional<double[]> found = Optional.empty();
    try {
      if (!segment.equals(own) && opened.add(segment) && opened.size() > MOST_OPEN_FILES) {
        Segment oldest = opened.iterator().next();
        opened.remove(oldest);
        oldest.close();
      }
      found = segment.read(place & ((1L << OFFSET_BITS) - 1), key);
    } catch (IOException e) {
      if (!hasUnreadable && keeping) {
        notes.warn(
            "cannot read %s: %s. Its answers will be simulated again"
                .formatted(segment.path(), FileErrors.reason(e)));
      }
      hasUnreadable = true;
    }
    if (found.isEmpty()) {
      index.put(key.high(), WITHDRAWN);
    }
    return found;
  }

  synchronized void keep(RequestKey key, double[] values) {
    try {
      if (keeping) {
        enter(key.high(), 1, own.append(key, values), Double.isNaN(values[0]));
      }
    } catch (IOException e) {
      stopKeeping(e);
    }
  }

  /**
   * Withdraws a response that this process kept. If that cannot be noted, it goes with all that
   * follow it.
   */
  synchronized void discard(RequestKey key) {
    long place = index.get(key.high());
    if (place >>> OFFSET_BITS != 1) {
      return;
    }
    index.put(key.high(), WITHDRAWN);
    double[] none = new double[outputs];
    Arrays.fill(none, Double.NaN);
    keep(key, none);
    if (!keeping) {
      abandonFrom(place & ((1L << OFFSET_BITS) - 1));
    }
  }

  /** Keeps no further response, and removes those of this process from this offset on. */
  public synchronized void abandonFrom(long offset) {
    keeping = false;
    try {
      own.truncate(offset);
    } catch (IOException e) {
      notes.warn(
          "remove "
              + own.path()
              + ", whose answers are in doubt. It cannot be changed: "
              + FileErrors.reason(e));
    }
  }

  /** Keeps no further response, because of this fault of the disk. */
  public synchronized void stopKeeping(IOException cause) {
    if (keeping) {
      notes.warn(
          "cannot write to the journal in %s: %s. The work goes on, but its further answers are not kept"
              .formatted(own.path().getParent(), FileErrors.reason(cause)));
      abandonFrom(own.written());
    }
  }

  /** The length of this process's segment so far. */
  public synchronized long written() {
    return own.written();
  }

  /** A file that belongs to this process's segment. */
  public Path companion(String suffix) {
    return own.companion(suffix);
  }

  synchronized void close() {
    for (Segment segment : segments) {
      try {
        segment.close();
      } catch (IOException e) {
        stopKeeping(e);
      }
    }
  }

  /** Tells the user. */
  public Notes notes() {
    return notes;
  }
}
