/** Roblox's XML model format, `.rbxmx`. */
import { Parser } from "htmlparser2";
import type { ModelInstance } from "./model-instance";

export function readXmlModel(text: string): ModelInstance[] {
  const roots: ModelInstance[] = [];
  const open: ModelInstance[] = [];
  let naming: ModelInstance | undefined;
  const parser = new Parser(
    {
      onopentag(tag, attributes) {
        if (tag === "Item") {
          const className = attributes.class ?? "Instance";
          const instance = { name: className, className, children: [] };
          (open.at(-1)?.children ?? roots).push(instance);
          open.push(instance);
        } else if (tag === "string" && attributes.name === "Name") {
          naming = open.at(-1);
          if (naming) naming.name = "";
        }
      },
      ontext(part) {
        if (naming) naming.name += part;
      },
      onclosetag(tag) {
        naming = undefined;
        if (tag === "Item") open.pop();
      },
    },
    { xmlMode: true },
  );
  parser.end(text);
  return roots;
}
