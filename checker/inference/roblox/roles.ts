/** The kinds of id that Roblox's API hands out and takes, all of them numbers. */
export const ID_ROLES = [
  "UserId",
  "AssetId",
  "GamePassId",
  "ProductId",
  "BadgeId",
  "GroupId",
  "PlaceId",
  "UniverseId",
] as const;

export type IdRole = (typeof ID_ROLES)[number];

/** How a role stands in a declaration. */
export interface RoleUse {
  readonly role: IdRole;
  /** The engine is given the id, so a plain number will do too. */
  readonly isGiven: boolean;
  /** The declaration says `any` there, which it stays while the role is not bound. */
  readonly isAny: boolean;
}

/** The type name that stands for the use in definition text, such as `GivenUserId`. */
export function nameOfUse({ role, isGiven, isAny }: RoleUse): string {
  return `${isGiven ? "Given" : ""}${role}${isAny ? "OrAny" : ""}`;
}

export const ROLE_USES: ReadonlyMap<string, RoleUse> = new Map(
  ID_ROLES.flatMap((role) =>
    [false, true].flatMap((isGiven) => [false, true].map((isAny): RoleUse => ({ role, isGiven, isAny }))),
  ).map((use) => [nameOfUse(use), use]),
);
