package dev.headstart.query.recognisers;

import dev.headstart.query.plan.PriceLimit;
import dev.headstart.query.plan.Span;
import dev.headstart.query.text.WordClass;
import java.util.List;

/** Finds the first price limit of a query: under 50, $20-$50, 130 or less, over 20 under 50. */
final class PriceRecogniser implements Recogniser {
  @Override
  public void read(PlanDraft draft) {
    String text = draft.text();
    List<LimitFinder.Limit> limits =
        new LimitFinder(draft).all().filter(limit -> limit.measure() == null).toList();
    if (limits.isEmpty()) {
      return;
    }
    LimitFinder.Limit first = limits.getFirst();
    PriceLimit price =
        limits.stream()
            .filter(later -> completes(draft, first, later))
            .findFirst()
            .map(later -> between(first, later))
            .orElse(new PriceLimit(first.min(), first.max(), first.strict(), first.span()));
    Span span = price.span();
    String words = text.substring(span.start(), span.end());
    if (draft.quoted().stream().noneMatch(phrase -> phrase.contains(words))) {
      draft.limitPrice(price);
      draft.rewrite(
          text.substring(0, span.start())
              + ",".repeat(words.length())
              + text.substring(span.end()));
    }
  }

  /** Whether the later limit gives the end that the first leaves open, right after it. */
  private static boolean completes(
      PlanDraft draft, LimitFinder.Limit first, LimitFinder.Limit later) {
    int start = first.span().end();
    int end = later.span().start();
    return (first.min() == null) == (later.max() == null)
        && (first.max() == null) == (later.min() == null)
        && (first.min() == null || first.max() == null)
        && start <= end
        && draft.within(new Span(start, end)).stream()
            .allMatch(token -> draft.site().grammar().is(token, WordClass.AND));
  }

  private static PriceLimit between(LimitFinder.Limit first, LimitFinder.Limit later) {
    return new PriceLimit(
        first.min() == null ? later.min() : first.min(),
        first.max() == null ? later.max() : first.max(),
        first.strict() && later.strict(),
        new Span(first.span().start(), later.span().end()));
  }
}
