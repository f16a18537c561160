package org.robustmo.experiments.document;

import java.util.List;

/** A report, in sections. */
public record Document(String title, List<Section> sections) {
  /**
   * A part that the page's navigation bar leads to.
   *
   * @param subject names the files that are saved from it; it may be empty
   */
  public record Section(String title, List<Block> blocks, String subject) {
    /** A section without a subject. */
    public Section(String title, List<Block> blocks) {
      this(title, blocks, "");
    }
  }
}
