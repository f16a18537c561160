package org.robustmo.experiments.layout;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.robustmo.experiments.digest.Digest;
import org.robustmo.internal.Check;
import org.robustmo.internal.concurrent.Lazy;

/** Writes files so that a reader finds the old content or the new, never a part. */
public final class AtomicFiles {
  /** What a file is to hold. */
  public interface Content {
    /** Writes it. */
    void writeTo(Path draft) throws IOException;
  }

  private static final String DRAFT = ".draft-";
  private static final int DEEPEST_DRAFT = 5;

  /** Earlier releases left the host out. */
  private static final Pattern ANY_DRAFT =
      Pattern.compile(Pattern.quote(DRAFT) + "([0-9a-f]+\\.)?[0-9a-f-]{36}");

  private static final Supplier<String> HOST_TAG =
      new Lazy<>(() -> Digest.of(host()).substring(Digest.PREFIX.length()));

  /** A run may write nothing to its draft until its search ends. */
  private static final Duration LONGEST_UNTOUCHED = Duration.ofDays(30);

  private AtomicFiles() {}

  /** Replaces the file with this text, and makes its folder if need be. */
  public static void write(Path target, String text) throws IOException {
    replace(target, draft -> Files.write(draft, text.getBytes(UTF_8)));
  }

  /** Refuses a file that certainly cannot be written, before the work that would fill it. */
  public static void requireWritable(Path target) {
    Path existing = target.toAbsolutePath().resolveSibling("");
    while (!Files.exists(existing)) {
      existing = existing.resolveSibling("");
    }
    Check.that(Files.isDirectory(existing), "cannot write %s: %s is a file", target, existing);
    Check.that(Files.isWritable(existing), "cannot write %s: permission denied", target);
  }

  /** Replaces the file with this content, and makes its folder if need be. */
  public static void replace(Path target, Content content) throws IOException {
    Files.createDirectories(target.toAbsolutePath().resolveSibling(""));
    Path draft = draftOf(target);
    try {
      content.writeTo(draft);
      flush(draft);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Without this, a power cut could leave a renamed file empty. */
  public static void flush(Path file) throws IOException {
    try (var channel =
        java.nio.channels.FileChannel.open(
            file, Files.isWritable(file) ? StandardOpenOption.WRITE : StandardOpenOption.READ)) {
      channel.force(false);
    }
  }

  /** A new hidden name beside the target, for what is to replace it. */
  public static Path draftOf(Path target) {
    return target.resolveSibling(ownPrefix() + UUID.randomUUID());
  }

  private static String ownPrefix() {
    return DRAFT + hostTag() + ".";
  }

  /** Tells this host from others, in the name of a file. */
  public static String hostTag() {
    return HOST_TAG.get();
  }

  /** Linux tells it without asking a name server. A host without a name owns no earlier draft. */
  private static String host() {
    Path file = Path.of("/proc/sys/kernel/hostname");
    try {
      return Files.exists(file)
          ? Files.readAllLines(file).toString()
          : InetAddress.getLocalHost().getHostName();
    } catch (IOException e) {
      return UUID.randomUUID().toString();
    }
  }

  /**
   * Removes what killed processes left below a folder that no process of this host is using. Locks
   * may not reach other hosts, so their drafts stay until they are very old.
   */
  public static void removeDrafts(Path root) throws IOException {
    Instant longAgo = Instant.now().minus(LONGEST_UNTOUCHED);
    List<Path> level = List.of(root);
    // One level at a time, since other hosts may be making and removing drafts meanwhile.
    for (int depth = 0; depth < DEEPEST_DRAFT; depth++) {
      List<Path> next = new ArrayList<>();
      for (Path path : level.stream().flatMap(AtomicFiles::entries).toList()) {
        String name = String.valueOf(path.getFileName());
        if (!ANY_DRAFT.matcher(name).matches()) {
          if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            next.add(path);
          }
        } else if (name.startsWith(ownPrefix()) || isUntouchedSince(longAgo, path)) {
          ResultsLayout.deleteTree(path);
        }
      }
      level = next;
    }
  }

  /** Nothing if it is no folder, or has vanished. */
  private static Stream<Path> entries(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.toList().stream();
    } catch (IOException | UncheckedIOException e) {
      return Stream.empty();
    }
  }

  private static boolean isUntouchedSince(Instant time, Path path) {
    try {
      return Files.getLastModifiedTime(path).toInstant().isBefore(time)
          && entries(path).allMatch(entry -> isUntouchedSince(time, entry));
    } catch (IOException e) {
      return false;
    }
  }
}
