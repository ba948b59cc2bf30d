/**
 * Runs networks on ONNX Runtime. For a model that is published as safetensors alone, it writes the
 * ONNX graph, which reads the weights from that file as it is.
 */
package dev.headstart.query.onnx;
