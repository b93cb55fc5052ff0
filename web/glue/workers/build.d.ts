// What scripts/assemble.mjs fills in.
declare const CLANG: { folder: string; bytes: number };
declare const RELEASE: { folder: string; files: string[] };

declare module "*.h" {
  const text: string;
  export default text;
}
