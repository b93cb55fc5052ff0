// wasm-bindgen's loader for web/views.
export default function start(): Promise<unknown>;
export function answer(request: Uint8Array): Uint8Array;
