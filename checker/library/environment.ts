/** Puts the built-in declarations and a project's definition files together. */
import { PRIMITIVE_TYPES } from "../inference/annotations/references";
import type { TypeDefinition } from "../inference/annotations/scope";
import { DefinitionFile } from "../inference/definitions";
import type { Diagnostic } from "../inference/diagnostics/diagnostic";
import type { Environment } from "../inference/environment";
import type { Engine } from "../inference/roblox/engine";
import { BUILT_IN_FUNCTIONS } from "../reduction/built-ins";
import type { SourceFile } from "../syntax/ast";
import { parse } from "../syntax/parse";
import { errorType } from "../types/create";
import { ANY } from "../types/dynamic";
import { setStringLibrary } from "../types/lookup";
import type { Type } from "../types/model";
import type { Declarations } from "./declarations";
import { LUAU } from "./luau";
import { LUNE } from "./lune";
import { changesBy, type Redeclarations, redeclared } from "./redeclarations";
import { ROBLOX, serviceNames, typesMentioning } from "./roblox";
import { boundIds, type EngineTypes, idDeclarations } from "./roblox/ids";
import { TESTEZ } from "./testez";
import { TYPE_FUNCTION_API, TYPE_FUNCTION_GLOBALS } from "./type-functions";

export type Platform = "luau" | "roblox";
/** A tool that runs scripts, and gives them globals beyond the platform's own. */
export type Runner = "lune" | "testez";

/** Asks each layer in turn. The list may be filled after this is made, since its layers refer back to it. */
function layered(layers: readonly Environment[], inTypeFunctions?: Environment): Environment {
  const cached = <Found>(
    find: (layer: Environment, name: string) => Found | undefined,
  ): ((name: string) => Found | undefined) => {
    const known = new Map<string, Found>();
    return (name) => {
      let found = known.get(name);
      for (const layer of found === undefined ? layers : []) found ??= find(layer, name);
      if (found !== undefined && found !== ANY.recursive) known.set(name, found);
      return found;
    };
  };
  return {
    inTypeFunctions,
    global: cached<Type>((layer, name) => layer.global(name)),
    type: cached<TypeDefinition>((layer, name) => layer.type(name)),
    globalNames: () => new Set(layers.flatMap((layer) => [...layer.globalNames()])),
    typeNames: () => new Set(layers.flatMap((layer) => [...layer.typeNames()])),
  };
}

/** Puts declarations over `base`, parsing each piece when its name is first looked up. */
function extend(
  base: Environment,
  declarations: Declarations,
  redeclarations?: readonly Redeclarations[],
): Environment {
  const pieces = new Map<string, DefinitionFile>();
  const piece = (path: string, text: string | undefined): DefinitionFile | undefined => {
    if (text !== undefined && !pieces.has(path))
      pieces.set(path, new DefinitionFile(path, parse(text, { isDefinition: true }), whole));
    return pieces.get(path);
  };
  const own: Environment = {
    global: (name) => piece(`@${declarations.name}/${name}`, declarations.global(name))?.global(name),
    type: (name) => piece(`@${declarations.name}/types/${name}`, declarations.type(name))?.type(name),
    globalNames: () => declarations.globalNames(),
    typeNames: () => declarations.typeNames(),
  };
  const whole = layered([redeclarations ? redeclared(own, redeclarations) : own, base], base.inTypeFunctions);
  return whole;
}

const builtInTypes: Environment = {
  global: () => undefined,
  type(name) {
    const [type, func] = [PRIMITIVE_TYPES.get(name), BUILT_IN_FUNCTIONS.get(name)];
    if (type !== undefined) return { kind: "fixed", location: undefined, type };
    return (
      func && {
        kind: "function",
        location: undefined,
        node: undefined,
        nominal: undefined,
        sandboxed: undefined,
        ...func,
      }
    );
  },
  globalNames: () => [],
  typeNames: () => [...PRIMITIVE_TYPES.keys(), ...BUILT_IN_FUNCTIONS.keys()],
};

const standard = extend(builtInTypes, LUAU);
setStringLibrary(() => standard.global("string") ?? errorType);

const sandboxed: Environment = {
  ...standard,
  global: (name) => (TYPE_FUNCTION_GLOBALS.includes(name) ? standard.global(name) : undefined),
  globalNames: () => TYPE_FUNCTION_GLOBALS,
};
const luau = layered([standard], extend(sandboxed, TYPE_FUNCTION_API));

const roblox = extend(luau, ROBLOX);
const ids = idDeclarations(roblox);

function engineWith(files: readonly DefinitionFile[]): Engine {
  return {
    ids,
    isService: (name) => serviceNames().has(name),
    classesMentioning: (member) => [
      ...typesMentioning(member),
      ...files.flatMap((file) => file.classesDeclaring(member)),
    ],
  };
}

const PLATFORMS: Readonly<Record<Platform, Environment>> = { luau, roblox: { ...roblox, engine: engineWith([]) } };

/** The definition text that a built-in declaration's location refers to. */
export function builtInText(path: string): string | undefined {
  const [, library, isType, name = ""] = /^@([^/]+)\/(types\/)?(.+)$/.exec(path) ?? [];
  const declarations = [LUAU, ROBLOX, TYPE_FUNCTION_API, LUNE, TESTEZ].find((each) => each.name === library);
  return isType === undefined ? declarations?.global(name) : declarations?.type(name);
}

export interface ProjectEnvironment {
  readonly environment: Environment;
  /** Those of one of the definition files. */
  diagnostics(path: string): readonly Diagnostic[];
}

/** Projects keep such a copy for other tools. It lacks the rules of `GetService` and its kin, so it only fills gaps. */
function isCopyOfRoblox(file: DefinitionFile): boolean {
  return file.redeclares("Instance") && file.redeclares("DataModel");
}

function isBuiltInClass(platform: Platform, name: string): boolean {
  const text = (platform === "roblox" ? ROBLOX.type(name) : undefined) ?? LUAU.type(name);
  return text?.includes(`declare extern type ${name} `) === true;
}

/** A copy of the platform's declarations, so that changing them changes nothing for other projects. */
function platformWith(platform: Platform, redeclarations: readonly Redeclarations[]): Environment {
  const base = extend(builtInTypes, LUAU, redeclarations);
  return platform === "roblox" ? extend(base, ROBLOX, redeclarations) : base;
}

/**
 * A later definition file wins over an earlier one, and one that a setting names wins over the built-in declarations,
 * member by member. One that is only found may be meant for some other tool, so it replaces nothing.
 */
export function createEnvironment(
  platform: Platform,
  definitions: readonly { path: string; source: SourceFile; isFound?: boolean }[],
  engineTypes: EngineTypes = new Map(),
): ProjectEnvironment {
  if (definitions.length === 0 && engineTypes.size === 0)
    return { environment: PLATFORMS[platform], diagnostics: () => [] };
  const layers: Environment[] = [];
  const whole = layered(layers, luau.inTypeFunctions);
  const files = definitions.map(({ path, source, isFound }) => {
    const file = new DefinitionFile(path, source, whole, (name) => isBuiltInClass(platform, name));
    return { path, file, replaces: isFound !== true && !isCopyOfRoblox(file) };
  });
  const named = files.flatMap(({ file, replaces }) => (replaces ? [file] : []));
  const found = files.flatMap(({ file, replaces }) => (replaces ? [] : [file])).reverse();
  found.sort((left, right) => Number(isCopyOfRoblox(left)) - Number(isCopyOfRoblox(right)));

  const redeclarations = [
    ...named.map((file) => changesBy(file, true)),
    ...found.map((file) => changesBy(file, false)),
  ];
  const builtIn = platformWith(platform, redeclarations);
  if (engineTypes.size > 0) redeclarations.unshift(boundIds(builtIn, engineTypes));
  const globalsOfBuiltIn: Environment = { ...builtIn, type: () => undefined };
  layers.push(globalsOfBuiltIn, ...named.toReversed(), builtIn, ...found);
  const engine = platform === "roblox" ? engineWith([...named, ...found]) : undefined;
  return {
    environment: { ...whole, engine },
    diagnostics: (path) => files.find((each) => each.path === path)?.file.diagnostics() ?? [],
  };
}

const RUNNERS: Readonly<Record<Runner, Environment>> = { lune: extend(luau, LUNE), testez: extend(luau, TESTEZ) };
const withRunners = new WeakMap<Environment, Partial<Record<Runner, Environment>>>();

/** Adds a runner's globals, unless the project declares them itself. All else is shared with the other scripts. */
export function runBy(runner: Runner | undefined, project: ProjectEnvironment): ProjectEnvironment {
  if (runner === undefined) return project;
  const base = project.environment;
  const known = withRunners.get(base) ?? {};
  withRunners.set(base, known);
  const { global, globalNames } = layered([base, RUNNERS[runner]]);
  return { ...project, environment: (known[runner] ??= { ...base, global, globalNames }) };
}
