/** What linking needs to know of a file's text. It is plain data, so a file that has one need not be parsed to be linked. */
import type { Bindings } from "../binding/bindings";
import type { Call, Mode, Node, SourceFile, Span, Statement } from "../syntax/ast";
import { ancestorsOf } from "../syntax/walk";
import { readArgument, type RequireArgument } from "./requires/argument";

/** The span is that of the argument. */
export interface RequireOutline extends Span {
  /** Undefined when only running the code would tell. */
  readonly argument: RequireArgument | undefined;
  readonly isDeferred: boolean;
  /** Luau leaves alone a require whose result is cast, and code relies on that to allow a cycle or an absent module. */
  readonly isUnderCast: boolean;
  /** Whether an `--@ignore` allows the module to be absent. */
  readonly isIgnored: boolean;
}

export interface Outline {
  readonly mode: Mode | undefined;
  /** A module that exports its values has its table before it runs, so two such modules may require each other. */
  readonly exportsValues: boolean;
  /** In the order of `Bindings.requires`. */
  readonly requires: readonly RequireOutline[];
  /** The globals whose members it takes as Roblox names them. Found only where nothing else tells the platform. */
  robloxGlobals?: readonly string[];
}

function isUnderCast(call: Call, { body }: SourceFile): boolean {
  const isPartOfOperand = ({ kind }: Node): boolean => kind === "Group" || kind === "Member" || kind === "Index";
  return ancestorsOf(body, call).findLast((node) => node !== call && !isPartOfOperand(node))?.kind === "Cast";
}

function isIgnored({ start }: Span, { ignores }: SourceFile): boolean {
  return ignores.some(
    ({ target, codes }) =>
      target.start <= start && start <= target.end && (codes.length === 0 || codes.includes("unknown-module")),
  );
}

function isExport(node: Statement): boolean {
  return (node.kind === "LocalStatement" || node.kind === "LocalFunction") && node.isExported;
}

export function outlineOf(source: SourceFile, bindings: Bindings): Outline {
  const requires = bindings.requires.map(({ call, isDeferred }): RequireOutline => {
    const written = call.args[0] ?? call;
    return {
      start: written.start,
      end: written.end,
      argument: readArgument(call, bindings),
      isDeferred,
      isUnderCast: isUnderCast(call, source),
      isIgnored: isIgnored(written, source),
    };
  });
  return { mode: source.mode, exportsValues: source.body.statements.some(isExport), requires };
}
