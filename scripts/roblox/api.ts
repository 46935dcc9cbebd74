/** The Roblox API between reading and writing. Every type in it is already Luau text. */
export interface Api {
  readonly externTypes: Map<string, ExternType>;
  /** Globals that are tables of functions, such as `Vector3` and `task`. */
  readonly libraries: Map<string, Members>;
  /** The whole text of every other global. */
  readonly globals: Map<string, string>;
  readonly tableTypes: Map<string, TableType>;
  /** The names of each enum's items. */
  readonly enums: Map<string, Set<string>>;
  readonly services: Set<string>;
  readonly creatable: Set<string>;
  /** The names of each event's arguments, by `Class.Event`. A signal's type has no room for them. */
  readonly eventArguments: Map<string, readonly string[]>;
  /** By owner, then by member. The owner's own description is under the empty name. */
  readonly descriptions: Map<string, Map<string, string>>;
}

export interface ExternType {
  readonly parent: string | undefined;
  readonly members: Members;
}

export interface TableType {
  /** The parameter list with its angle brackets, or nothing. */
  readonly generics: string;
  readonly members: Members;
}

/** The lines that declare each name: one, or one for each overload of a method. */
export type Members = Map<string, string[]>;

export function emptyApi(): Api {
  return {
    externTypes: new Map(),
    libraries: new Map(),
    globals: new Map(),
    tableTypes: new Map(),
    enums: new Map(),
    services: new Set(),
    creatable: new Set(),
    eventArguments: new Map(),
    descriptions: new Map(),
  };
}

/** Keeps the first description that a name is given. */
export function describe(api: Api, owner: string, member: string, text: string | undefined): void {
  if (text === undefined) return;
  const members = api.descriptions.get(owner) ?? new Map<string, string>();
  api.descriptions.set(owner, members);
  if (!members.has(member)) members.set(member, text);
}
