package org.robustmo.internal.table;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Plain words for failures of the file system, whose own messages are often just a path. */
public final class FileErrors {
  private FileErrors() {}

  /** Why the operation failed, without the path. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof java.nio.file.FileAlreadyExistsException) {
      return "a file of that name is in the way";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason != null ? reason : failure.getClass().getSimpleName();
  }

  /** The path, where it is known, and the reason. */
  public static String describe(IOException failure) {
    return (failure instanceof FileSystemException system ? system.getFile() + ": " : "")
        + reason(failure);
  }
}
