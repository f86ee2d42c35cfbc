import { kernelsBase64 } from '../../generated/kernels-base64.ts';

let compiled: WebAssembly.Module | undefined;

/** The compiled kernels, in Node and in browsers. */
export function kernelsModule(): WebAssembly.Module {
  compiled ??= new WebAssembly.Module(Uint8Array.from(atob(kernelsBase64), (byte) => byte.charCodeAt(0)));
  return compiled;
}
