package dev.headstart.e2e.preparing;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.headstart.e2e.harness.Reply;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Writes SmolLM2, as it is published, in the format that llama.cpp reads. That project's own
 * converter needs PyTorch. Every tensor's size is a multiple of the alignment.
 */
final class Gguf {
  private static final int ALIGNMENT = 32;
  private static final int F32_TENSOR = 0;
  private static final int BF16_TENSOR = 30;
  private static final int CONTROL_TOKEN = 3;

  /** The types of value, in the order of their numbers from 4 on. */
  private static final List<Class<?>> TYPES =
      List.of(Long.class, Integer.class, Float.class, Boolean.class, String.class, List.class);

  private static final Map<String, String> TENSORS =
      Map.of(
          "model.embed_tokens", "token_embd",
          "model.norm", "output_norm",
          "model.layers", "blk",
          "input_layernorm", "attn_norm",
          "post_attention_layernorm", "ffn_norm",
          "self_attn.o_proj", "attn_output",
          "self_attn.(.)_proj(?<!o_proj)", "attn_$1",
          "mlp.(\\w+)_proj", "ffn_$1");

  private final OutputStream out;
  private long written;

  private Gguf(OutputStream out) {
    this.out = out;
  }

  static Path convert(Path model, Path file) throws IOException {
    try (var weights = FileChannel.open(model.resolve("model.safetensors"));
        var out = new BufferedOutputStream(Files.newOutputStream(file))) {
      new Gguf(out).write(model, weights.map(FileChannel.MapMode.READ_ONLY, 0, weights.size()));
    }
    return file;
  }

  private void write(Path model, ByteBuffer weights) throws IOException {
    byte[] header = new byte[(int) weights.order(LITTLE_ENDIAN).getLong()];
    ByteBuffer data = weights.get(header).slice();
    var tensors = new TreeMap<String, JsonNode>();
    Reply.json(new String(header, UTF_8)).forEachEntry(tensors::put);
    tensors.remove("__metadata__");
    JsonNode config = read(model, "config.json");
    Map<String, Object> metadata = metadata(model, config);

    bytes("GGUF".getBytes(UTF_8)).number(3, 4).number(tensors.size(), 8).number(metadata.size(), 8);
    for (var entry : metadata.entrySet()) {
      value(entry.getKey()).type(entry.getValue()).value(entry.getValue());
    }
    long offset = 0;
    for (var tensor : tensors.entrySet()) {
      String name = tensor.getKey();
      for (var rename : TENSORS.entrySet()) {
        name = name.replaceFirst(rename.getKey(), rename.getValue());
      }
      JsonNode shape = tensor.getValue().get("shape");
      value(name).number(shape.size(), 4);
      for (int axis = shape.size() - 1; axis >= 0; axis--) {
        number(shape.get(axis).asInt(), 8);
      }
      boolean vector = shape.size() == 1;
      number(vector ? F32_TENSOR : BF16_TENSOR, 4).number(offset, 8);
      offset += shape.get(0).asLong() * (vector ? 4 : 2 * shape.get(1).asInt());
    }
    bytes(new byte[(int) (-written & (ALIGNMENT - 1))]);
    int head = config.get("hidden_size").asInt() / config.get("num_attention_heads").asInt();
    for (var tensor : tensors.entrySet()) {
      rows(tensor.getValue(), data, tensor.getKey().matches(".*\\.[qk]_proj.*") ? head : 2);
    }
  }

  /** Interleaves the halves of each {@code group} of rows, as llama.cpp's rotation pairs them. */
  private void rows(JsonNode tensor, ByteBuffer data, int group) throws IOException {
    byte[] row = new byte[2 * tensor.at("/shape/1").asInt(1)];
    // Widening a BF16 adds two low bytes.
    byte[] widening = new byte[tensor.get("shape").size() == 1 ? 2 : 0];
    int start = tensor.at("/data_offsets/0").asInt();
    for (int i = 0, rows = tensor.at("/shape/0").asInt(); i < rows; i++) {
      int from = i - i % group + i % 2 * (group / 2) + i % group / 2;
      data.get(start + from * row.length, row);
      bytes(widening).bytes(row);
    }
  }

  private static Map<String, Object> metadata(Path model, JsonNode config) throws IOException {
    var all = new TreeMap<String, Object>();
    Map.of(
            "llama.block_count", "num_hidden_layers",
            "llama.context_length", "max_position_embeddings",
            "llama.embedding_length", "hidden_size",
            "llama.feed_forward_length", "intermediate_size",
            "llama.attention.head_count", "num_attention_heads",
            "llama.attention.head_count_kv", "num_key_value_heads",
            "tokenizer.ggml.bos_token_id", "bos_token_id",
            "tokenizer.ggml.eos_token_id", "eos_token_id")
        .forEach((key, field) -> all.put(key, config.get(field).longValue()));
    all.put("general.architecture", "llama");
    all.put("llama.rope.freq_base", config.get("rope_theta").floatValue());
    all.put("llama.attention.layer_norm_rms_epsilon", config.get("rms_norm_eps").floatValue());

    JsonNode tokenizer = read(model, "tokenizer.json");
    String[] tokens = new String[config.get("vocab_size").asInt()];
    tokenizer.at("/model/vocab").forEachEntry((token, id) -> tokens[id.asInt()] = token);
    Integer[] types = new Integer[tokens.length];
    Arrays.fill(types, 1);
    tokenizer.get("added_tokens").forEach(added -> types[added.get("id").asInt()] = CONTROL_TOKEN);
    all.put("tokenizer.ggml.model", "gpt2");
    all.put("tokenizer.ggml.pre", "smollm");
    all.put("tokenizer.ggml.add_bos_token", false);
    all.put("tokenizer.ggml.tokens", List.of(tokens));
    all.put("tokenizer.ggml.token_type", List.of(types));
    all.put(
        "tokenizer.ggml.merges",
        tokenizer.at("/model/merges").valueStream().map(JsonNode::asText).toList());
    all.put(
        "tokenizer.chat_template",
        read(model, "tokenizer_config.json").get("chat_template").asText());
    return all;
  }

  private static JsonNode read(Path model, String file) throws IOException {
    return Reply.json(Files.readString(model.resolve(file)));
  }

  private Gguf type(Object value) throws IOException {
    return number(4 + TYPES.indexOf(value instanceof List<?> ? List.class : value.getClass()), 4);
  }

  /** A {@code Long} stands for an unsigned number of 32 bits. */
  private Gguf value(Object value) throws IOException {
    return switch (value) {
      case Float decimal -> number(Float.floatToIntBits(decimal), 4);
      case Number whole -> number(whole.longValue(), 4);
      case Boolean flag -> number(flag ? 1 : 0, 1);
      case String text -> number(text.getBytes(UTF_8).length, 8).bytes(text.getBytes(UTF_8));
      case List<?> list -> {
        type(list.getFirst()).number(list.size(), 8);
        for (Object item : list) {
          value(item);
        }
        yield this;
      }
      default -> throw new IllegalArgumentException("GGUF cannot hold " + value);
    };
  }

  private Gguf number(long number, int size) throws IOException {
    return bytes(
        Arrays.copyOf(ByteBuffer.allocate(8).order(LITTLE_ENDIAN).putLong(number).array(), size));
  }

  private Gguf bytes(byte[] bytes) throws IOException {
    out.write(bytes);
    written += bytes.length;
    return this;
  }
}
