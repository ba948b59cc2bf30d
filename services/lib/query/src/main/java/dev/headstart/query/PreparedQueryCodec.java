package dev.headstart.query;

import dev.headstart.model.stored.Embedding;
import dev.headstart.query.embed.QueryVector;
import dev.headstart.query.embed.Scale;
import dev.headstart.query.lexicon.OptionValue;
import dev.headstart.query.plan.Condition;
import dev.headstart.query.plan.Exclusion;
import dev.headstart.query.plan.Form;
import dev.headstart.query.plan.Inferred;
import dev.headstart.query.plan.PriceLimit;
import dev.headstart.query.plan.QueryPlan;
import dev.headstart.query.plan.Span;
import dev.headstart.query.plan.Word;
import dev.headstart.query.wire.WireReader;
import dev.headstart.query.wire.WireWriter;
import java.util.Optional;

/** The compact, versioned form in which a prepared query waits in Redis: about 500 bytes. */
public final class PreparedQueryCodec {
  /** Raise it when the layout or the analysis changes, so that old entries become misses. */
  private static final int VERSION = 4;

  private PreparedQueryCodec() {}

  public static byte[] encode(PreparedQuery prepared) {
    var out = new WireWriter();
    out.number(VERSION)
        .text(prepared.siteId())
        .number(prepared.siteRevision())
        .number(prepared.lexicon())
        .text(prepared.query())
        .flag(prepared.asTyped());
    out.optional(prepared.correctedQuery(), WireWriter::text);
    write(out, prepared.plan());
    out.number(Integer.toUnsignedLong(prepared.textsHash())).flag(prepared.knownWordsSuffice());
    write(out, prepared.inferred());
    out.list(prepared.types(), (_, type) -> out.text(type.name()).decimal(type.similarity()));
    out.optional(prepared.meaning(), PreparedQueryCodec::write)
        .optional(prepared.visual(), PreparedQueryCodec::write);
    return out.toBytes();
  }

  /** Empty when the bytes are damaged or from another version, which makes the search a miss. */
  public static Optional<PreparedQuery> decode(byte[] bytes) {
    return WireReader.of(bytes)
        .filter(in -> in.number() == VERSION)
        .map(
            in ->
                new PreparedQuery(
                    in.text(),
                    in.number(),
                    in.number(),
                    in.text(),
                    in.flag(),
                    in.optional(WireReader::text),
                    plan(in),
                    (int) in.number(),
                    in.flag(),
                    inferred(in),
                    in.list(_ -> new NearType(in.text(), (float) in.decimal())),
                    in.optional(PreparedQueryCodec::vector),
                    in.optional(PreparedQueryCodec::vector)));
  }

  private static void write(WireWriter out, QueryPlan plan) {
    out.list(plan.words(), PreparedQueryCodec::write)
        .number(plan.head() + 1L)
        .list(plan.kind(), PreparedQueryCodec::write)
        .list(plan.conditions(), PreparedQueryCodec::write)
        .optional(plan.sale(), PreparedQueryCodec::write)
        .texts(plan.codes())
        .texts(plan.pairs())
        .texts(plan.brands());
    out.list(
        plan.exclusions(),
        (_, exclusion) ->
            write(
                out.list(exclusion.words(), PreparedQueryCodec::write).texts(exclusion.denials()),
                exclusion.span()));
    out.list(plan.phrases(), WireWriter::texts);
    out.optional(
        plan.price(),
        (_, price) ->
            write(
                out.optional(price.min(), WireWriter::decimal)
                    .optional(price.max(), WireWriter::decimal)
                    .flag(price.strict()),
                price.span()));
    out.text(plan.normal()).text(plan.wording().name());
  }

  private static QueryPlan plan(WireReader in) {
    return new QueryPlan(
        in.list(PreparedQueryCodec::word),
        (int) in.number() - 1,
        in.list(PreparedQueryCodec::form),
        in.list(PreparedQueryCodec::condition),
        in.optional(PreparedQueryCodec::span),
        in.texts(),
        in.texts(),
        in.texts(),
        in.list(_ -> new Exclusion(in.list(PreparedQueryCodec::word), in.texts(), span(in))),
        in.list(WireReader::texts),
        in.optional(
            _ ->
                new PriceLimit(
                    in.optional(WireReader::decimal),
                    in.optional(WireReader::decimal),
                    in.flag(),
                    span(in))),
        in.text(),
        QueryPlan.Wording.valueOf(in.text()));
  }

  private static void write(WireWriter out, Inferred inferred) {
    out.optional(inferred.kind(), WireWriter::text)
        .texts(inferred.traits())
        .list(inferred.terms(), PreparedQueryCodec::write);
  }

  private static Inferred inferred(WireReader in) {
    return new Inferred(
        in.optional(WireReader::text), in.texts(), in.list(PreparedQueryCodec::form));
  }

  private static void write(WireWriter out, Word word) {
    out.text(word.text()).text(word.role().name()).list(word.forms(), PreparedQueryCodec::write);
    out.list(word.options(), (_, option) -> out.text(option.name()).text(option.value()))
        .flag(word.boilerplate());
  }

  private static Word word(WireReader in) {
    return new Word(
        in.text(),
        Word.Role.valueOf(in.text()),
        in.list(PreparedQueryCodec::form),
        in.list(_ -> new OptionValue(in.text(), in.text())),
        in.flag());
  }

  private static void write(WireWriter out, Condition condition) {
    write(out.text(condition.aspect()), condition.span());
    out.texts(condition.meets())
        .optional(condition.range(), (_, range) -> out.decimal(range.min()).decimal(range.max()))
        .texts(condition.against())
        .text(condition.force().name())
        .flag(condition.silenceFits());
  }

  private static Condition condition(WireReader in) {
    return new Condition(
        in.text(),
        span(in),
        in.texts(),
        in.optional(_ -> new Condition.Range(in.decimal(), in.decimal())),
        in.texts(),
        Condition.Force.valueOf(in.text()),
        in.flag());
  }

  private static void write(WireWriter out, Span span) {
    out.number(span.start()).number(span.end());
  }

  private static Span span(WireReader in) {
    return new Span((int) in.number(), (int) in.number());
  }

  private static void write(WireWriter out, Form form) {
    out.texts(form.terms()).text(form.source().name()).text(form.label());
  }

  private static Form form(WireReader in) {
    return new Form(in.texts(), Form.Source.valueOf(in.text()), in.text());
  }

  private static void write(WireWriter out, QueryVector vector) {
    out.text(vector.model()).bytes(vector.embedding().values());
    out.decimal(vector.scale().offset()).decimal(vector.scale().gain());
    out.decimal(vector.amongProducts().offset()).decimal(vector.amongProducts().gain());
  }

  private static QueryVector vector(WireReader in) {
    return new QueryVector(in.text(), new Embedding(in.bytes()), scale(in), scale(in));
  }

  private static Scale scale(WireReader in) {
    return new Scale((float) in.decimal(), (float) in.decimal());
  }
}
