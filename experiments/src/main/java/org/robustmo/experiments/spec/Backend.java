package org.robustmo.experiments.spec;

import java.util.function.Function;
import org.robustmo.experiments.key.Key;
import org.robustmo.experiments.key.Keys;

/**
 * One kind of model that a problem can name.
 *
 * @param source the key that names such a model
 * @param keys all the keys that go with it, that one among them
 * @param reader reads them. It may read files and load classes, but starts no process and writes
 *     nothing
 */
public record Backend(Key<?> source, Keys keys, Function<ModelReader, ModelSpec> reader) {}
