/**
 * The names that the file uses elsewhere. The checker may not know them, yet they are complete words, and a list without
 * them would have Enter replace one with whatever else has its letters.
 */
import type { Member, Node, SourceFile, Span } from "../../syntax/ast";
import { forEachChild } from "../../syntax/walk";
import { grouped } from "../../types/grouped";
import { remembered } from "../remembered";
import type { Cursor } from "./cursor";
import { RANK, type Suggestion } from "./suggestion";

interface Use extends Span {
  /** What the name was reached through. */
  readonly owner: string;
}

const GLOBALS = "";

function typesOf(prefix: string | undefined): string {
  return `type ${prefix ?? ""}`;
}

/** A receiver is told by its last name alone, so `self.props.` and `props.` share their members. */
function membersOf({ object, isMethod }: Member): string {
  const name = object.kind === "Name" ? object.name : object.kind === "Member" ? object.name.text : "()";
  return name + (isMethod ? ":" : ".");
}

function useIn(node: Node): Use | undefined {
  const use = ({ start, end }: Span, owner: string): Use => ({ start, end, owner });
  if (node.kind === "Name") return node.local ? undefined : use(node, GLOBALS);
  if (node.kind === "Member") return use(node.name, membersOf(node));
  return node.kind === "TypeReference" ? use(node.name, typesOf(node.prefix?.name)) : undefined;
}

const usesIn = remembered(({ body }: SourceFile) => {
  const uses: Use[] = [];
  const pending: Node[] = [body];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    const use = useIn(node);
    if (use !== undefined && use.start < use.end) uses.push(use);
    // What stands alone as a statement is half-typed.
    if (node.kind !== "ErrorStatement") forEachChild(node, (child) => void pending.push(child));
  }
  return grouped(uses, ({ owner }) => owner);
});

function hasLettersOf(name: string, label: string): boolean {
  const letters = label.toLowerCase();
  let from = 0;
  return [...name.toLowerCase()].every((letter) => (from = letters.indexOf(letter, from) + 1) > 0);
}

/** Adds only the names that would be mistaken for a known one, since each may in turn be mistaken for another. */
function withWritten({ analysis: { source }, word }: Cursor, owner: string, known: Suggestion[]): Suggestion[] {
  // After a lone `.`, the parser takes the first word of the next line for the member.
  const next = word.end + source.text.slice(word.end).search(/\S|$/);
  const others = (usesIn(source).get(owner) ?? []).filter(({ start }) => start < word.start || start > next);
  const labels = new Set(known.flatMap(({ label, snippet }) => (snippet ? [] : label)));
  const names = [...new Set(others.map(({ start, end }) => source.text.slice(start, end)))].filter(
    (name) => !labels.has(name) && known.some(({ label }) => hasLettersOf(name, label)),
  );
  return [...known, ...names.map((label): Suggestion => ({ label, kind: "word", rank: RANK.guessed }))];
}

export function withGlobalsWritten(cursor: Cursor, known: Suggestion[]): Suggestion[] {
  return withWritten(cursor, GLOBALS, known);
}

export function withMembersWritten(cursor: Cursor, member: Member, known: Suggestion[]): Suggestion[] {
  return withWritten(cursor, membersOf(member), known);
}

export function withTypesWritten(cursor: Cursor, prefix: string | undefined, known: Suggestion[]): Suggestion[] {
  return withWritten(cursor, typesOf(prefix), known);
}
