/** Definition files, whose declarations are resolved only when a name is looked up. */
import { bind } from "../binding/bind";
import type { DeclareExtern, DeclareFunction, DeclareGlobal, SourceFile } from "../syntax/ast";
import * as make from "../types/create";
import { ANY } from "../types/dynamic";
import { addTo } from "../types/grouped";
import { newIdentity } from "../types/intern";
import { intersection } from "../types/intersection";
import type { ExternType, Members, Type } from "../types/model";
import { inherits } from "../types/query";
import { addDefinition, declareTypes } from "./annotations/declarations";
import { resolveExternMembers } from "./annotations/members";
import { resolveFunction, resolveType } from "./annotations/resolve";
import type { FixedDefinition, TypeDefinition } from "./annotations/scope";
import { Checker } from "./checker";
import type { Diagnostic } from "./diagnostics/diagnostic";
import { otherParent } from "./diagnostics/engine-messages";
import { finishDiagnostics } from "./diagnostics/findings";
import * as messages from "./diagnostics/messages";
import type { Environment } from "./environment";

export class DefinitionFile implements Environment {
  private readonly cx: Checker;
  private readonly declared = new Map<string, (DeclareGlobal | DeclareFunction)[]>();
  private readonly globals = new Map<string, Type>();
  private readonly redeclared = new Map<string, { readonly node: DeclareExtern; members?: Members }>();
  private found: readonly Diagnostic[] | undefined;

  /** `environment` gives the names that the file does not declare itself, and the classes that `isBuiltIn` names. */
  constructor(path: string, source: SourceFile, environment: Environment, isBuiltIn?: (className: string) => boolean) {
    const bindings = bind(source);
    const input = { path, source, bindings, environment, globals: [], script: undefined, requires: new Map() };
    const cx = (this.cx = new Checker({ ...input, mode: "strict", strictInstances: false, keepFacts: false }));
    declareTypes(cx, source.body, cx.topScope);
    for (const node of source.body.statements) {
      if (node.kind === "DeclareExtern" && isBuiltIn?.(node.name.text) === true) this.redeclare(node);
      else if (node.kind === "DeclareExtern") addDefinition(cx, cx.topScope, node.name, this.defineExtern(node));
      else if (node.kind === "DeclareGlobal" || node.kind === "DeclareFunction") {
        addTo(this.declared, node.name.text, node);
      }
    }
  }

  private redeclare(node: DeclareExtern): void {
    const { cx } = this;
    const { name, parent } = node;
    const earlier = this.redeclared.get(name.text)?.node;
    if (earlier !== undefined)
      return cx.reportDeclaration(name, () => messages.duplicateName(name.text, cx.locate(earlier.name)));
    this.redeclared.set(name.text, { node });
    cx.postponed.push(() => {
      const [self, stated] = [cx.externNamed(name.text), this.parentOf(node)];
      if (self === undefined) return;
      for (const property of this.classMembers(self)?.properties.values() ?? []) cx.postponed.push(() => property.read);
      if (parent && stated && !inherits(self, stated))
        cx.reportDeclaration(parent, () => otherParent(name.text, parent.text));
    });
  }

  redeclares(className: string): boolean {
    return this.redeclared.has(className);
  }

  /** The members that it declares for a built-in class. */
  classMembers(self: ExternType): Members | undefined {
    const entry = this.redeclared.get(self.name);
    return entry && (entry.members ??= resolveExternMembers(this.cx, entry.node, self));
  }

  private defineExtern(node: DeclareExtern): FixedDefinition {
    const { cx } = this;
    const location = cx.locate(node.name);
    let type: Type | undefined;
    const resolve = (): Type => {
      // Until it is made it is the error type, which ends a cycle of parents.
      type = make.errorType;
      const self: ExternType = make.externType(
        node.name.text,
        this.parentOf(node),
        () => resolveExternMembers(cx, node, self),
        location,
      );
      cx.postponed.push(() => [...make.membersOf(self).properties.values()].map(({ read }) => read));
      return (type = self);
    };
    cx.postponed.push(() => type ?? resolve());
    return {
      kind: "fixed",
      location,
      get type() {
        return type ?? resolve();
      },
    };
  }

  private parentOf({ parent }: DeclareExtern): ExternType | undefined {
    if (parent === undefined) return undefined;
    const definition = this.type(parent.text) ?? this.cx.input.environment.type(parent.text);
    if (definition?.kind === "fixed" && definition.type.kind === "extern") return definition.type;
    this.cx.reportDeclaration(parent, () =>
      definition ? messages.invalidParent(parent.text) : messages.unknownType(parent.text),
    );
    return undefined;
  }

  global(name: string): Type | undefined {
    const { cx } = this;
    const nodes = this.declared.get(name);
    if (nodes === undefined || this.globals.has(name)) return this.globals.get(name);
    this.globals.set(name, ANY.recursive);
    const types = nodes.map((node) =>
      node.kind === "DeclareGlobal"
        ? resolveType(cx, node.annotation, cx.topScope, undefined)
        : resolveFunction(cx, node.signature, cx.topScope),
    );
    const type = types.every(({ kind }) => kind === "function")
      ? intersection(types)
      : (types.at(-1) ?? make.errorType);
    // A library is called by its name in messages, not spelled out.
    if (type.kind === "table")
      type.alias ??= {
        declaration: newIdentity(),
        name: `typeof(${name})`,
        args: [],
        location: nodes[0] && cx.locate(nodes[0].name),
      };
    this.globals.set(name, type);
    return type;
  }

  type(name: string): TypeDefinition | undefined {
    return this.cx.topScope.definitions.get(name);
  }

  globalNames(): Iterable<string> {
    return this.declared.keys();
  }

  typeNames(): Iterable<string> {
    return this.cx.topScope.definitions.keys();
  }

  /** The extern types that it gives a member of this name. */
  classesDeclaring(member: string): string[] {
    return this.cx.input.source.body.statements.flatMap((node) =>
      node.kind === "DeclareExtern" && node.properties.some(({ name }) => name.text === member) ? [node.name.text] : [],
    );
  }

  diagnostics(): readonly Diagnostic[] {
    for (const name of this.globalNames()) this.global(name);
    return (this.found ??= finishDiagnostics(this.cx));
  }
}
