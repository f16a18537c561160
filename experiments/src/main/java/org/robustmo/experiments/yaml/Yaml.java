package org.robustmo.experiments.yaml;

import java.io.BufferedReader;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.concurrent.Lazy;
import org.robustmo.internal.table.TextSource;
import org.robustmo.internal.text.Choices;
import org.robustmo.internal.text.Numbers;
import org.robustmo.internal.text.Term;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.constructor.StandardConstructor;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.snakeyaml.engine.v2.representer.StandardRepresenter;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/**
 * A value in a YAML file, whose errors name the file, line and key. It only ever reads text: tags
 * construct nothing.
 */
public final class Yaml {
  static final int MAX_CHARACTERS = 16_000_000;

  /** An input error that already says where it is. */
  private static final class Located extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final String file;
  private final String key;
  private final Node node;
  private final Supplier<Map<String, Yaml>> entries = new Lazy<>(this::readEntries);

  private Yaml(String file, String key, Node node) {
    this.file = file;
    this.key = key;
    this.node = node;
  }

  /** Reads a file's one document. */
  public static Yaml read(Path path) {
    TextSource source = TextSource.of(path);
    String text = text(source);
    var settings =
        LoadSettings.builder()
            .setSchema(new CoreSchema())
            .setMaxAliasesForCollections(Integer.MAX_VALUE)
            .setCodePointLimit(Integer.MAX_VALUE)
            .setBufferSize(text.length() + 1) // Refilling takes quadratic time in a long value.
            .build();
    try {
      Node root =
          new Compose(settings)
              .composeString(text)
              .orElseThrow(() -> new InvalidInputException(source.name() + " is empty"));
      YamlTree.prepare(source.name(), root);
      return new Yaml(source.name(), "the file", root);
    } catch (MarkedYamlEngineException e) {
      String line = e.getProblemMark().map(mark -> ", line " + (mark.getLine() + 1)).orElse("");
      throw new InvalidInputException(
          source.name() + line + ": this is not valid YAML: " + e.getProblem(), e);
    } catch (YamlEngineException e) {
      throw new InvalidInputException(
          source.name() + ": this is not valid YAML: " + e.getMessage(), e);
    } catch (NumberFormatException e) {
      throw new InvalidInputException(
          source.name() + ": this is not valid YAML: an escape is out of range", e);
    } catch (StackOverflowError e) {
      throw new InvalidInputException(source.name() + " is nested too deeply", e);
    }
  }

  private static String text(TextSource source) {
    try (BufferedReader reader = source.open()) {
      var text = new StringBuilder();
      char[] buffer = new char[8192];
      for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
        text.append(buffer, 0, count);
        Check.that(
            text.length() <= MAX_CHARACTERS,
            "%s is beyond the limit of %,d characters for a YAML file",
            source.name(),
            MAX_CHARACTERS);
      }
      return text.toString();
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }

  /** Maps, lists, text and numbers as YAML, quoted wherever that is needed. */
  public static String write(Map<String, ?> document) {
    var settings =
        DumpSettings.builder()
            .setSchema(new CoreSchema())
            .setDefaultFlowStyle(FlowStyle.AUTO)
            .setDereferenceAliases(true)
            .setSplitLines(false)
            .build();
    return new Dump(settings, new LabelRepresenter(settings)).dumpToString(document);
  }

  /** Writes a label as it was written, and so that it is read with its type. */
  private static final class LabelRepresenter extends StandardRepresenter {
    LabelRepresenter(DumpSettings settings) {
      super(settings);
      representers.put(
          Label.class,
          data -> {
            Label label = (Label) data;
            return representScalar(
                label.type() == Label.Type.TEXT
                    ? Tag.STR
                    : new CoreSchema().getScalarResolver().resolve(label.text(), true),
                label.text());
          });
    }
  }

  /** An input error at this value. */
  public InvalidInputException error(String message) {
    int line = node.getStartMark().map(mark -> mark.getLine() + 1).orElse(1);
    return new InvalidInputException(file + ", line " + line + ": " + message, new Located());
  }

  /** Runs a step that uses this value, and places here any input error that has no place yet. */
  public <T> T at(Supplier<T> step) {
    try {
      return step.get();
    } catch (InvalidInputException e) {
      throw e.getCause() instanceof Located ? e : error(String.valueOf(e.getMessage()));
    }
  }

  /** Converts this value's text. */
  public <T> T as(Function<String, T> parser) {
    return at(() -> parser.apply(text()));
  }

  /** The entries of a mapping, in order. */
  public Map<String, Yaml> entries() {
    return entries.get();
  }

  private Map<String, Yaml> readEntries() {
    if (!(node instanceof MappingNode mapping)) {
      throw error(key + " must hold keys and values, as in 'name: value'");
    }
    Map<String, Yaml> found = new LinkedHashMap<>();
    for (NodeTuple entry : mapping.getValue()) {
      Yaml name = keyOf(entry);
      if (mapping.getFlowStyle() == FlowStyle.FLOW && YamlTree.isAbsent(entry.getValueNode())) {
        name.refuseAsPartOfAValue();
      }
      if (found.put(name.text(), new Yaml(file, "'" + name.text() + "'", entry.getValueNode()))
          != null) {
        throw name.error("the key '" + name.text() + "' appears twice");
      }
    }
    return Collections.unmodifiableMap(found);
  }

  /** Refuses a key without a value that is most likely what followed a comma in the last value. */
  private void refuseAsPartOfAValue() {
    if (Character.isDigit(text().charAt(0)) || text().contains(")")) {
      throw error(
          "'%s' stands alone after a comma. Write decimals with a point, as in 0.5, and check the brackets of the value before it"
              .formatted(text()));
    }
  }

  /** Returns this mapping, if it has no other keys than these. */
  public Yaml allow(List<String> keys) {
    for (NodeTuple entry : tuples()) {
      Yaml name = keyOf(entry);
      if (!keys.contains(name.text())) {
        throw name.error(String.valueOf(Choices.unknown("key", name.text(), keys).getMessage()));
      }
    }
    return this;
  }

  /** The nodes of a mapping, whose keys have been checked. */
  private List<NodeTuple> tuples() {
    var unused = entries();
    return ((MappingNode) node).getValue();
  }

  private Yaml keyOf(NodeTuple entry) {
    return new Yaml(file, "a key", entry.getKeyNode());
  }

  /** The value of a key of this mapping, unless it is absent or left empty. */
  public Optional<Yaml> find(String name) {
    return Optional.ofNullable(entries().get(name))
        .filter(value -> !value.node.getTag().equals(Tag.NULL));
  }

  /** The value of a key that this mapping must have. */
  public Yaml get(String name) {
    return find(name).orElseThrow(() -> error("'" + name + "' is missing"));
  }

  /** Whether this is a single value, rather than a list or a mapping. */
  public boolean isScalar() {
    return node instanceof ScalarNode;
  }

  /** Whether this holds keys and values. */
  public boolean isMapping() {
    return node instanceof MappingNode;
  }

  /** The items of a list. Any other value is a list of one. */
  public List<Yaml> items() {
    return node instanceof SequenceNode list
        ? list.getValue().stream().map(item -> new Yaml(file, "an item of " + key, item)).toList()
        : List.of(this);
  }

  /** One term or a list of them. */
  public <T> List<T> terms(Function<String, T> parser) {
    String joined = items().stream().map(Yaml::text).collect(Collectors.joining(","));
    return at(
        () -> Term.parseList(joined).stream().map(term -> parser.apply(term.text())).toList());
  }

  /** A single value's text, which must not be blank. */
  public String text() {
    if (!(node instanceof ScalarNode scalar) || scalar.getValue().isBlank()) {
      throw error(key + " must be a single value");
    }
    return scalar.getValue().strip();
  }

  /** A finite number. */
  public double number() {
    return as(text -> Numbers.parse(key, text));
  }

  /** A list of finite numbers. */
  public double[] numbers() {
    return items().stream().mapToDouble(Yaml::number).toArray();
  }

  /** A whole number between the limits, both included. It may be written as 1e5 or 100_000. */
  public long whole(long min, long max) {
    try {
      long value = new BigDecimal(text().replace("_", "")).longValueExact();
      if (value >= min && value <= max) {
        return value;
      }
    } catch (NumberFormatException | ArithmeticException e) {
      throw error(key + " must be a whole number, but is '" + text() + "'");
    }
    throw error(key + " must be from " + min + " to " + max + ", but is " + text());
  }

  /** A count of 1 or more. */
  public int count() {
    return (int) whole(1, Integer.MAX_VALUE);
  }

  /** A truth value. */
  public boolean flag() {
    return switch (text().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw error(key + " must be true or false, but is '" + text() + "'");
    };
  }

  /** A single value's text exactly as it is, even if blank. */
  public String verbatim() {
    return node instanceof ScalarNode scalar ? scalar.getValue() : text();
  }

  /** Whether this is the word without quotes, or holds it at any depth. */
  public boolean holdsPlain(String word) {
    return node instanceof ScalarNode scalar
        ? scalar.isPlain() && scalar.getValue().equals(word)
        : (isMapping() ? entries().values() : items())
            .stream().anyMatch(each -> each.holdsPlain(word));
  }

  /** A single value as a label, with the type that YAML gives it. */
  public Label label() {
    return Label.of(text(), plain());
  }

  /** A copy of this mapping without these keys. */
  public Yaml without(String... names) {
    return mappingOf(
        tuples().stream().filter(entry -> !List.of(names).contains(keyOf(entry).text())).toList());
  }

  /** A copy of this mapping in which the key has that value, which keeps its place for errors. */
  public Yaml with(String name, Yaml value) {
    List<NodeTuple> all = new ArrayList<>(without(name).tuples());
    all.add(new NodeTuple(YamlTree.scalar(name, value.node, value.node), value.node));
    return mappingOf(all);
  }

  /** A copy of this mapping in which the key has this text as its value. */
  public Yaml with(String name, String text) {
    return with(name, new Yaml(file, "'" + name + "'", YamlTree.scalar(text, node, node)));
  }

  /** A mapping without keys, at this value's place. */
  public Yaml emptyMapping() {
    return mappingOf(List.of());
  }

  private Yaml mappingOf(List<NodeTuple> all) {
    Node mapping =
        new MappingNode(
            Tag.MAP, true, all, FlowStyle.BLOCK, node.getStartMark(), node.getEndMark());
    return new Yaml(file, key, mapping);
  }

  /** Its keys and values, as maps, lists, text, numbers, booleans and nulls. */
  public Map<String, @Nullable Object> plainEntries() {
    Map<String, @Nullable Object> plain = new LinkedHashMap<>();
    entries().forEach((name, value) -> plain.put(name, value.plain()));
    return plain;
  }

  private @Nullable Object plain() {
    if (!isScalar()) {
      return isMapping() ? plainEntries() : items().stream().map(Yaml::plain).toList();
    }
    try {
      return new StandardConstructor(LoadSettings.builder().setSchema(new CoreSchema()).build())
          .constructSingleDocument(Optional.of(node));
    } catch (YamlEngineException e) {
      throw error(key + " cannot be read as a " + node.getTag().getValue().replaceFirst(".*:", ""));
    }
  }
}
