package org.robustmo.experiments.consistency;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Stream;
import org.robustmo.experiments.journal.Call;

/**
 * What each process of the line protocol last answered. After a desynchronisation, every later
 * response is wrong. So asking for the last again shows whether they all belong to their requests.
 * Thread-safe.
 *
 * <p>A desynchronisation would not show in a response that equals the one before it. For a process
 * that has ever repeated a response, the last response whose successor differed is asked for too.
 */
final class LastResponses {

  private record Latest(Call last, Optional<Call> beforeChange, boolean hasRepeated) {
    Latest followedBy(Call next) {
      boolean repeats = Arrays.equals(last.outputs(), next.outputs());
      return new Latest(next, repeats ? beforeChange : Optional.of(last), hasRepeated || repeats);
    }
  }

  private final Map<Long, Latest> byProcess = new ConcurrentSkipListMap<>();

  void note(Call call) {
    if (call.isProvisional()) {
      byProcess.merge(
          call.process(),
          new Latest(call, Optional.empty(), false),
          (known, next) -> known.followedBy(call));
    }
  }

  Set<Long> processes() {
    return new TreeSet<>(byProcess.keySet());
  }

  /** Forgets these processes, and returns the responses that would confirm theirs. */
  List<Call> remove(Set<Long> processes) {
    return processes.stream()
        .flatMap(process -> Stream.ofNullable(byProcess.remove(process)))
        .flatMap(
            each ->
                Stream.concat(
                    Stream.of(each.last()),
                    each.beforeChange().filter(unused -> each.hasRepeated()).stream()))
        .toList();
  }
}
