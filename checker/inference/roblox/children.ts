/** Names that there is reason to take for a child's. */
import type { SourceFile, Span } from "../../syntax/ast";
import { pathTo } from "../../syntax/walk";
import { grouped } from "../../types/grouped";
import type { ExternType } from "../../types/model";
import type { Checker } from "../checker";

const LIMBS = "UpperArm LowerArm Hand UpperLeg LowerLeg Foot".split(" ");

/** The children that the engine looks for by name, by the class that holds them. A character is a `Model`. */
const CUSTOMARY: ReadonlyMap<string, readonly string[]> = new Map([
  ["Accoutrement", ["Handle"]],
  ["Tool", ["Handle"]],
  ["Player", ["leaderstats"]],
  [
    "Model",
    [
      ...["Head", "HumanoidRootPart", "Torso", "UpperTorso", "LowerTorso", "Animate"],
      ...["Left", "Right"].flatMap((side) => [`${side} Arm`, `${side} Leg`, ...LIMBS.map((limb) => side + limb)]),
    ],
  ],
]);

function isCustomary(owner: ExternType | undefined, name: string): boolean {
  return owner !== undefined && (CUSTOMARY.get(owner.name)?.includes(name) === true || isCustomary(owner.parent, name));
}

const NAMING = /(?:\bName\s*=|Child\s*\(?)\s*["']([^"'\n]+)["']/g;

const namings = new WeakMap<SourceFile, ReadonlyMap<string, readonly RegExpExecArray[]>>();

/**
 * Whether the module gives an instance this name, or searches for it. Other top-level functions do not count, so that
 * an edit inside one cannot change what is reported in another.
 */
function isNamedNearby(cx: Checker, name: string, use: Span): boolean {
  const { source } = cx.input;
  const all = namings.get(source) ?? grouped([...source.text.matchAll(NAMING)], (match) => match[1] ?? "");
  namings.set(source, all);
  return (all.get(name) ?? []).some(({ index }) => {
    const around = pathTo(source.body, index).find(({ kind }) => kind === "Function");
    return around === undefined || (around.start <= use.start && use.end <= around.end);
  });
}

/** An instance is named after its class until it is renamed. */
export function isEvidentlyChild(cx: Checker, owner: ExternType, name: string, use: Span): boolean {
  return isCustomary(owner, name) || cx.externNamed(name) !== undefined || isNamedNearby(cx, name, use);
}
