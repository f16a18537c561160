package org.robustmo.experiments.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.List;
import java.util.stream.Stream;
import org.robustmo.experiments.digest.Digest;

/** The first 128 bits of a SHA-256 of a request to a model. */
record RequestKey(long high, long low) {
  /** What the keys of one design of one model start from. */
  static byte[] ofDesign(String model, List<String> design) {
    MessageDigest digest = Digest.sha256();
    Stream.concat(Stream.of(model), design.stream())
        .forEach(text -> digest.update((text.length() + ":" + text).getBytes(UTF_8)));
    return digest.digest();
  }

  static RequestKey of(byte[] design, double[] scenario, int number) {
    ByteBuffer request =
        ByteBuffer.allocate(design.length + Integer.BYTES + Double.BYTES * scenario.length);
    request.put(design).putInt(number).asDoubleBuffer().put(scenario);
    ByteBuffer digest = ByteBuffer.wrap(Digest.sha256().digest(request.array()));
    return new RequestKey(digest.getLong(), digest.getLong());
  }
}
