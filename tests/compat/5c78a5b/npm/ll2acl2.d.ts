/* tslint:disable */
/* eslint-disable */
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



/**
 * One call of a function. A step is an LLVM instruction other than a phi.
 */
export class Stepper {
    free(): void;
    [Symbol.dispose](): void;
    /**
     * Goes to the goal, or to the point at which that many steps are done. The end of the run
     * stops it early, and so does a breakpoint unless the goal is "back" or a number.
     */
    go(goal: Goal | number): RunState;
    /**
     * A copy of these bytes of memory. Those never written are 0.
     */
    memory(address: bigint, length: number): Uint8Array;
    /**
     * A run at step 0.
     */
    constructor(llvm: string, options?: RunOptions);
    /**
     * Stops before the instructions on these lines, in place of any set before.
     */
    setBreakpoints(lines: number[]): void;
    state(): RunState;
}

/**
 * Draws a function's control-flow graph, by default as blocks and in SVG.
 */
export function cfg(llvm: string, options?: CfgOptions): string;

/**
 * Translates LLVM text to an ACL2 book.
 */
export function translate(llvm: string, options?: TranslateOptions): Translation;

export type InitInput = RequestInfo | URL | Response | BufferSource | WebAssembly.Module;

export interface InitOutput {
    readonly memory: WebAssembly.Memory;
}

export type SyncInitInput = BufferSource | WebAssembly.Module;

/**
 * Instantiates the given `module`, which can either be bytes or
 * a precompiled `WebAssembly.Module`.
 *
 * @param {{ module: SyncInitInput }} module - Passing `SyncInitInput` directly is deprecated.
 *
 * @returns {InitOutput}
 */
export function initSync(module: { module: SyncInitInput } | SyncInitInput): InitOutput;

/**
 * If `module_or_path` is {RequestInfo} or {URL}, makes a request and
 * for everything else, calls `WebAssembly.instantiate` directly.
 *
 * @param {{ module_or_path: InitInput | Promise<InitInput> }} module_or_path - Passing `InitInput` directly is deprecated.
 *
 * @returns {Promise<InitOutput>}
 */
export default function __wbg_init (module_or_path?: { module_or_path: InitInput | Promise<InitInput> } | InitInput | Promise<InitInput>): Promise<InitOutput>;
