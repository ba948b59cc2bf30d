package dev.headstart.engine.rows;

import static java.util.Objects.requireNonNull;

import dev.headstart.engine.Deadline;

/**
 * Visits rows a block at a time. A row is seldom in the processor's cache, and fetching many with
 * no work in between lets their waits for memory overlap.
 */
public final class RowBlocks {
  private static final int BLOCK = 64;

  private final Corpus corpus;
  private final Deadline deadline;

  /** Keeps the compiler from dropping the reads that fetch the rows. */
  @SuppressWarnings("UnusedVariable")
  private int fetched;

  /** Takes a row and how well it matches. */
  public interface Visitor {
    void visit(Row row, float match);
  }

  public RowBlocks(Corpus corpus, Deadline deadline) {
    this.corpus = corpus;
    this.deadline = deadline;
  }

  public void forEach(MatchSet matches, Visitor visitor) {
    Row[] block = new Row[Math.min(BLOCK, matches.size())];
    for (int start = 0; start < matches.size(); start += BLOCK) {
      deadline.check();
      int size = Math.min(BLOCK, matches.size() - start);
      int sum = 0;
      for (int i = 0; i < size; i++) {
        block[i] = requireNonNull(corpus.row(matches.slot(start + i)));
        sum += block[i].cells().fetch();
      }
      fetched = sum;
      for (int i = 0; i < size; i++) {
        visitor.visit(block[i], matches.score(start + i));
      }
    }
  }
}
