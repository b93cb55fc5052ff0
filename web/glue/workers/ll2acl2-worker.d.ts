// wasm-bindgen's loader for web/worker.
export default function start(): Promise<unknown>;
export function needsViews(request: Uint8Array): boolean;
export function answer(request: Uint8Array, views?: (request: Uint8Array) => Uint8Array): Uint8Array<ArrayBuffer>;
