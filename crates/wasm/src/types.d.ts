/** A place in the LLVM text. Both count from 1, and a column counts as a JavaScript string does. */
export interface Position {
  line: number;
  column: number;
}

export interface Diagnostic {
  severity: "error" | "warning";
  message: string;
  hint: string | null;
  /** Both are null for a message about the module as a whole. */
  start: Position | null;
  end: Position | null;
}

/** Thrown for LLVM that is refused. Wrong options and arguments throw a TypeError. */
export interface LlvmError extends Error {
  name: "LlvmError";
  diagnostics: Diagnostic[];
}

export interface TranslateOptions {
  /** Translate only this function and what it needs. */
  function?: string;
  /** The name of the book among `files`. The default is "model". */
  bookName?: string;
}

export interface Translation {
  /** It includes the runtime from a folder `ll2acl2` beside it. */
  book: string;
  /** The runtime and the model, for a bare ACL2 prompt. */
  selfContained: string;
  /** By relative path, the files of a folder in which `make` certifies the book. */
  files: Record<string, string>;
  warnings: Diagnostic[];
}

export interface Views {
  /** `f-view` and `f-ok` for each function `@f`. It includes the runtime, and not the model. */
  book: string;
  /** The same after the runtime, for a bare ACL2 prompt. */
  selfContained: string;
  /** Those of a `Translation`, with the views in `NAME-view.lisp` and their ties in `NAME-tie.lisp`. */
  files: Record<string, string>;
  /** One for each function that has no view, which says why. */
  warnings: Diagnostic[];
}

export interface CfgOptions {
  /** The default is `main`, or the first function that is defined. */
  function?: string;
  view?: "blocks" | "functions";
  format?: "svg" | "dot";
}

export interface RunOptions {
  /** The default is `main`, or the only function. */
  function?: string;
  /** As `ll2acl2 run` takes them: "-1", "0xff", or for a pointer "i32[1,2,3]" or '"text"'. */
  arguments?: string[];
  /** Memory before the run, as in "0x8000:i64=20,-1,399". */
  stores?: string[];
  /** The run traps after this many steps. The default is a thousand million. */
  maxSteps?: number;
  /** Trap at the first undefined behaviour. The default is false. */
  checked?: boolean;
}

/** "block" is the next block, and "iteration" the next turn of the innermost loop. */
export type Goal = "step" | "back" | "over" | "out" | "block" | "iteration" | "run";

export interface RunState {
  status: "running" | "returned" | "exited" | "trapped";
  steps: number;
  /** The open calls, innermost first: at most 100 of them. */
  stack: Frame[];
  /** Unsigned decimal, once the function has returned a value. */
  result: string | null;
  /** What the program has printed. */
  output: string;
  /** The status given to `exit`. */
  exit: number | null;
  /** Why the run stopped early. */
  trap: string | null;
  /** Only in a checked run: what it has stopped at. `trap` has the message. */
  undefined?: Finding | null;
  /** Only in a checked run: empty until it has returned or exited. The most bytes come first. */
  leaks?: Leak[];
}

/** Undefined behaviour. The first six fields are those of `ll2acl2 run --checked --json`. */
export interface Finding {
  /** Such as "out-of-bounds" or "use-after-free". A later release may add kinds. */
  kind: string;
  function: string | null;
  line: number;
  sourceLine: number | null;
  originLine: number | null;
  originSourceLine: number | null;
  /** The rule that was broken, or how to mend it. */
  hint: string;
  /** The use. Within the C library it is the program's own call. */
  at: Mark;
  /** Where the poison was made, or the object allocated or freed. */
  origin: Mark | null;
  /** Other places that explain it, such as where a freed block was allocated. */
  related: Mark[];
  /** The calls that led to the use, innermost first. A deep stack is cut short. */
  callers: Mark[];
}

/** A place in the program, with a few words on its part. The words may change. */
export interface Mark {
  label: string;
  /** Null at a global variable. */
  function: string | null;
  /** In the LLVM. */
  line: number;
  /** In the file that the LLVM was compiled from, if debug information says. */
  sourceLine: number | null;
  /** `go(step)` stops just before it happens. Null for a global or an argument. */
  step: number | null;
}

/** The heap blocks from one call that were never freed. A leak is no fault. */
export interface Leak {
  blocks: number;
  bytes: number;
  /** The call. Its label is a whole message. */
  at: Mark;
}

export interface Frame {
  /** The LLVM function, without its `@`. */
  function: string;
  acl2Function: string;
  /** The `data-block` of its node in the SVG. */
  block: number | null;
  /** The line of the next instruction, or in a caller, of the call. */
  line: number;
  /** By ACL2 variable, as unsigned decimal. */
  bindings: Record<string, string>;
}
