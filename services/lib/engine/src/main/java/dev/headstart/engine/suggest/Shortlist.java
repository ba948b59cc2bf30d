package dev.headstart.engine.suggest;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Fills the places of one answer with proposals that hold, in the order given. */
final class Shortlist {
  /** Bounds the searches made for one source of proposals when many of them fail. */
  static final int PROPOSALS_PER_PLACE = 3;

  private final Vetting vetting;
  private final int limit;
  private final Set<String> tried = new HashSet<>();
  private final Set<String> offered = new HashSet<>();
  private final List<Suggestion> chosen = new ArrayList<>();

  Shortlist(Vetting vetting, int limit) {
    this.vetting = vetting;
    this.limit = limit;
  }

  /**
   * Asks for the proposals only if a place is free. Of spellings that search alike, such as a
   * singular and its plural, only the first is offered.
   */
  void fill(Supplier<List<Proposal>> source) {
    if (chosen.size() == limit) {
      return;
    }
    Iterator<Proposal> proposals = source.get().iterator();
    int trials = limit * PROPOSALS_PER_PLACE;
    while (proposals.hasNext() && chosen.size() < limit && trials > 0) {
      Proposal proposal = proposals.next();
      String text = proposal.suggestion().text();
      String key = vetting.key(text);
      if (!offered.contains(key)
          && tried.add(key + proposal.wordings())
          && !vetting.isBlocked(text)) {
        trials--;
        if (vetting.holds(proposal)) {
          offered.add(key);
          chosen.add(proposal.suggestion());
        }
      }
    }
  }

  List<Suggestion> chosen() {
    return List.copyOf(chosen);
  }
}
