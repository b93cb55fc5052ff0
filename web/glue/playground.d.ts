// wasm-bindgen's loader for web/app.
export default function start(): Promise<unknown>;
