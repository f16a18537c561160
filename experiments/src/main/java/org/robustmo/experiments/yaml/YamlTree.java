package org.robustmo.experiments.yaml;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.robustmo.internal.Check;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/**
 * Prepares a parsed YAML document for reading. It refuses one whose aliases multiply beyond reason,
 * and mends terms: inside braces or square brackets, YAML splits {@code rts(mean, worst)} at its
 * comma.
 */
final class YamlTree {
  private static final long MAX_EXPANDED = 2L * Yaml.MAX_CHARACTERS;
  private static final int MAX_DEPTH = 100;
  private static final long UNDER_WAY = -1;

  /** A value, and the number of pieces that it was made from. */
  private record Joined(Node value, int pieces) {}

  private final String file;
  private final IdentityHashMap<Node, Long> sizes = new IdentityHashMap<>();

  private YamlTree(String file) {
    this.file = file;
  }

  /** Checks the document, and mends it in place. */
  static void prepare(String file, Node root) {
    new YamlTree(file).visit(root, 0);
  }

  /** Whether nothing at all was written for this value, as for the key in {@code {key}}. */
  static boolean isAbsent(Node value) {
    return value instanceof ScalarNode scalar && scalar.isPlain() && scalar.getValue().isEmpty();
  }

  /** Returns about how many characters the node would take with its aliases written out. */
  private long visit(Node node, int depth) {
    if (node instanceof ScalarNode scalar) {
      return 1L + scalar.getValue().length();
    }
    Long known = sizes.putIfAbsent(node, UNDER_WAY);
    if (known != null) {
      Check.that(known != UNDER_WAY, "%s has an alias inside the value that it names", file);
      return known;
    }
    Check.that(depth < MAX_DEPTH, "%s is nested more than %d deep", file, MAX_DEPTH);
    long size = 1;
    if (node instanceof MappingNode mapping) {
      mend(mapping);
      for (NodeTuple entry : mapping.getValue()) {
        size += visit(entry.getKeyNode(), depth + 1) + visit(entry.getValueNode(), depth + 1);
      }
    } else if (node instanceof SequenceNode list) {
      mend(list);
      for (Node item : list.getValue()) {
        size += visit(item, depth + 1);
      }
    }
    Check.that(
        size <= MAX_EXPANDED,
        "the aliases of %s expand it beyond the limit of %,d characters",
        file,
        MAX_EXPANDED);
    sizes.put(node, size);
    return size;
  }

  /** In a mapping, the later pieces of a term look like keys without values. */
  private static void mend(MappingNode mapping) {
    if (mapping.getFlowStyle() != FlowStyle.FLOW) {
      return;
    }
    List<NodeTuple> entries = mapping.getValue();
    List<NodeTuple> mended = new ArrayList<>();
    for (int i = 0; i < entries.size(); ) {
      Node value = entries.get(i).getValueNode();
      Stream<Node> pieces =
          entries.subList(i + 1, entries.size()).stream()
              .takeWhile(entry -> isAbsent(entry.getValueNode()))
              .map(NodeTuple::getKeyNode);
      Joined joined = join(value, pieces.iterator()).orElse(new Joined(value, 1));
      mended.add(new NodeTuple(entries.get(i).getKeyNode(), joined.value()));
      i += joined.pieces();
    }
    mapping.setValue(mended);
  }

  private static void mend(SequenceNode list) {
    if (list.getFlowStyle() != FlowStyle.FLOW) {
      return;
    }
    List<Node> items = List.copyOf(list.getValue());
    list.getValue().clear();
    int i = 0;
    while (i < items.size()) {
      Optional<Joined> joined = join(items.get(i), items.listIterator(i + 1));
      if (joined.isEmpty()) {
        break;
      }
      list.getValue().add(joined.get().value());
      i += joined.get().pieces();
    }
    list.getValue().addAll(items.subList(i, items.size()));
  }

  /** The value with the pieces that close its brackets, unless they never close. */
  private static Optional<Joined> join(Node first, Iterator<Node> following) {
    String start = first instanceof ScalarNode scalar && scalar.isPlain() ? scalar.getValue() : "";
    var text = new StringBuilder(start);
    Node last = first;
    int pieces = 1;
    for (int open = openBrackets(start); open > 0; pieces++) {
      if (!(following.hasNext() && following.next() instanceof ScalarNode next && next.isPlain())) {
        return Optional.empty();
      }
      int gap = index(next.getStartMark()) - index(last.getEndMark());
      text.append(gap > 1 ? ", " : ",").append(next.getValue());
      open += openBrackets(next.getValue());
      last = next;
    }
    Node whole = pieces == 1 ? first : scalar(text.toString(), first, last);
    return Optional.of(new Joined(whole, pieces));
  }

  /** Unquoted text, which has the place of the nodes from the first to the last. */
  static Node scalar(String text, Node first, Node last) {
    return new ScalarNode(
        Tag.STR, true, text, ScalarStyle.PLAIN, first.getStartMark(), last.getEndMark());
  }

  private static int openBrackets(String text) {
    return text.chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum();
  }

  private static int index(Optional<Mark> mark) {
    return mark.map(Mark::getIndex).orElse(0);
  }
}
