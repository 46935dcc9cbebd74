import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { TYPINGS_FILES } from "./inputs";

/** The top-level statements of `@rbxts/types`. They are only parsed: TypeScript's checker would take many seconds. */
export interface Typings {
  readonly statements: readonly ts.Statement[];
  /** An interface is declared once for each level of security that adds to it. */
  readonly interfaces: ReadonlyMap<string, readonly ts.InterfaceDeclaration[]>;
  readonly aliases: ReadonlyMap<string, ts.TypeAliasDeclaration>;
  readonly numericEnums: ReadonlySet<string>;
}

export function readTypings(folder: string): Typings {
  return typingsOf(TYPINGS_FILES.map((file) => parseTypings(file, readFileSync(join(folder, file), "utf8"))));
}

export function parseTypings(name: string, text: string): ts.SourceFile {
  const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  return ts.createSourceFile(name, text, options, true);
}

export function typingsOf(files: readonly ts.SourceFile[]): Typings {
  const statements = files.flatMap((file) => [...file.statements]);
  const interfaces = new Map<string, ts.InterfaceDeclaration[]>();
  for (const node of statements.filter(ts.isInterfaceDeclaration)) {
    // A class may share its name with a plain table that is declared before it.
    const earlier = (interfaces.get(node.name.text) ?? []).filter(
      (other) => node.heritageClauses === undefined || other.heritageClauses !== undefined,
    );
    interfaces.set(node.name.text, [...earlier, node]);
  }
  return {
    statements,
    interfaces,
    aliases: new Map(statements.filter(ts.isTypeAliasDeclaration).map((node) => [node.name.text, node])),
    numericEnums: new Set(statements.filter(ts.isEnumDeclaration).map((node) => node.name.text)),
  };
}

export function membersOf(typings: Typings, name: string): ts.TypeElement[] {
  return (typings.interfaces.get(name) ?? []).flatMap((node) => [...node.members]);
}

export function parentOf(typings: Typings, name: string): string | undefined {
  return typings.interfaces.get(name)?.[0]?.heritageClauses?.[0]?.types[0]?.expression.getText();
}

export function nameOf(node: ts.NamedDeclaration): string | undefined {
  const { name } = node;
  return name !== undefined && (ts.isIdentifier(name) || ts.isStringLiteral(name)) ? name.text : undefined;
}

/** The statements inside `namespace name { … }`. */
export function bodyOf(node: ts.ModuleDeclaration): readonly ts.Statement[] {
  return node.body !== undefined && ts.isModuleBlock(node.body) ? node.body.statements : [];
}

/** The package marks the engine's objects, as opposed to plain tables, with a field that exists only in TypeScript. */
export function isMarker(member: ts.TypeElement): boolean {
  return nameOf(member)?.startsWith("_nominal_") === true;
}

const UNMARKED_OBJECTS = new Set(["Font", "RBXScriptConnection", "EnumItem", "Enum"]);

export function isEngineObject(typings: Typings, name: string): boolean {
  return UNMARKED_OBJECTS.has(name) || membersOf(typings, name).some(isMarker);
}

/** TypeScript has an `Object` of its own. */
export function luauName(name: string): string {
  return name === "RBXObject" ? "Object" : name;
}

export function unsupported(node: ts.Node): Error {
  const file = node.getSourceFile();
  const line = file.getLineAndCharacterOfPosition(node.getStart()).line + 1;
  return new Error(
    `${file.fileName}:${line}: no Luau form for '${node.getText()}'. Declare the member in the supplement.`,
  );
}
