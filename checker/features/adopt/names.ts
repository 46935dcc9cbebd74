/** What a name says about whether its value is of the adopted type. */
import { ID_ROLES } from "../../inference/roblox/roles";
import { baseOf } from "../../types/query";
import type { Analysis } from "../../workspace/analysis";
import { memoize } from "../../workspace/memo";
import { typeIn } from "../flows/places";
import type { AdoptedType } from "./adopted-type";

/**
 * For `UserId`, `targetUserId` is `same` and `targetId` is `akin`. `productId` is `foreign`, since the engine or the
 * project has a type of that name. `value` is `general`, and `owner` says nothing, so it is `neutral`.
 */
export type Naming = "same" | "akin" | "neutral" | "general" | "foreign";

const GENERAL_WORDS = /^(?:[a-z]|val|value|num|number|int|str|string|text|message|msg|label|min|max|lo|hi|low|high)$/;
const SYNONYMS: Readonly<Record<string, string>> = { player: "user", uid: "id" };

/** In lower case and in the singular, such as "target user id" for `_targetUserIds`. */
function phraseOf(name: string): string {
  const words = name.replace(/IDs\b/, "Ids").match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? [];
  return words
    .map((word) => word.toLowerCase().replace(/(?<=\w[^s])s$/, ""))
    .map((word) => (Object.hasOwn(SYNONYMS, word) ? SYNONYMS[word] : word))
    .join(" ");
}

/** The length of the longest of the phrases that ends the name, or 0. */
function longestEnding(phrase: string, endings: readonly string[]): number {
  return Math.max(0, ...endings.filter((each) => ` ${phrase}`.endsWith(` ${each}`)).map(({ length }) => length));
}

/** The names of the project's other types over the same representation, nominal or not. */
function rivalsIn(adopted: AdoptedType, files: readonly Analysis[]): string[] {
  return files.flatMap((file) =>
    file.source.body.statements.flatMap((node) => {
      const type = node.kind === "TypeAlias" ? typeIn(file, node.value) : undefined;
      const isRival = type !== undefined && !adopted.isIn(type) && adopted.isRepresentation(baseOf(type));
      return node.kind === "TypeAlias" && isRival ? node.name.text : [];
    }),
  );
}

export function namingFor(adopted: AdoptedType, files: readonly Analysis[]): (name: string) => Naming {
  const own = [adopted.name, ...adopted.roles].map(phraseOf);
  const others = [...ID_ROLES, ...rivalsIn(adopted, files)].map(phraseOf).filter((phrase) => !own.includes(phrase));
  const words = own.flatMap((phrase) => phrase.split(" "));
  return memoize((name): Naming => {
    const phrase = phraseOf(name);
    const [same, foreign] = [longestEnding(phrase, own), longestEnding(phrase, others)];
    if (same > 0 || foreign > 0) return same >= foreign ? "same" : "foreign";
    if (longestEnding(phrase, words) > 0) return "akin";
    return GENERAL_WORDS.test(phrase) ? "general" : "neutral";
  });
}
