/** Declares again each member that has one of the engine's ids, with the id's role in place of `number`. */
import { type IdRole, nameOfUse } from "../../checker/inference/roblox/roles";
import type { Api, Members } from "./api";
import { type Place, readMember } from "./id-places";
import { type RoleCorrections, rolesOf } from "./id-roles";

export interface Ids {
  /** By class, the members that have an id. */
  readonly externTypes: Map<string, Members>;
  readonly libraries: Map<string, Members>;
  /** By path, each place that has a role or is named like an id. */
  readonly places: Map<string, readonly IdRole[]>;
}

const NAMED_LIKE_AN_ID = /^(id|Id|ID)s?$|[a-z](Id|ID)s?([A-Z\d]|$)/;

type RolePlace = Place & { readonly roles: readonly IdRole[] };

/** A table that the engine is given is only read, so one of plain numbers will do as well as one of ids. */
function withRoles(line: string, places: readonly RolePlace[]): string {
  const edits = new Map<number, { end: number; text: string }>();
  for (const { start, end, roles, direction, isAny, tables } of places) {
    const isGiven = direction === "in";
    for (const table of isGiven ? tables : []) edits.set(table, { end: table, text: "read " });
    const text = roles.map((role) => nameOfUse({ role, isGiven, isAny })).join(" | ");
    edits.set(start, { end, text: (edits.get(start)?.text ?? "") + text });
  }
  return [...edits]
    .sort(([first], [second]) => second - first)
    .reduce((edited, [start, { end, text }]) => edited.slice(0, start) + text + edited.slice(end), line);
}

export function findIds(api: Api, corrections: RoleCorrections): Ids {
  const ids: Ids = { externTypes: new Map(), libraries: new Map(), places: new Map() };

  const rewrite = (owner: string, name: string, line: string, isConstant: boolean): string[] => {
    const member = readMember(owner, line, isConstant, api.eventArguments.get(`${owner}.${name}`) ?? []);
    const all = member.places.map((place) => ({ ...place, roles: rolesOf(place.path, place.name, corrections) }));
    for (const { path, name, roles } of all) {
      if (roles.length > 0 || NAMED_LIKE_AN_ID.test(name)) ids.places.set(path, roles);
    }
    const places = all.filter(({ roles }) => roles.length > 0);
    if (places.length === 0 || !member.isTwoWay) return [withRoles(line, places)];
    const [attributes, rest] = [line.slice(0, member.nameStart), line.slice(member.nameStart)];
    return ["read", "write"].flatMap((access) => rewrite(owner, name, `${attributes}${access} ${rest}`, isConstant));
  };

  const add = (into: Map<string, Members>, owner: string, members: Members): void => {
    for (const [name, lines] of members) {
      const rewritten = lines.flatMap((line) => rewrite(owner, name, line, into === ids.libraries));
      if (rewritten.join() !== lines.join()) into.set(owner, (into.get(owner) ?? new Map()).set(name, rewritten));
    }
  };

  for (const [owner, { members }] of api.externTypes) add(ids.externTypes, owner, members);
  for (const [owner, members] of api.libraries) add(ids.libraries, owner, members);
  const stale = [...corrections.keys()].find((path) => !ids.places.has(path));
  if (stale !== undefined) throw new Error(`id-roles.ts lists '${stale}', which is not in the API.`);
  return ids;
}

/** A line for each place, to be read through. Those with no role start with `-`. */
export function listIds({ places }: Ids): string {
  const lines = [...places].map(([path, roles]) => `${roles.join("|") || "-"} ${path}\n`);
  return lines.sort().join("");
}
