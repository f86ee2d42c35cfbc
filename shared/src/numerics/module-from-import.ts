import compiled from '../../generated/kernels.wasm';

/** The compiled kernels in workerd, which refuses to compile WebAssembly from bytes. */
export function kernelsModule(): WebAssembly.Module {
  return compiled;
}
