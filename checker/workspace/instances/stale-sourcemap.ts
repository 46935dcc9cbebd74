/** A sourcemap is only as new as the last run of the tool that wrote it. The project and the disk know better. */
import { isScript } from "../file-names";
import type { FileView } from "../file-view";
import { childOf, foldersFrom } from "../paths";
import type { RojoMapper } from "./rojo";
import { filesIn, type InstanceDescription } from "./tree";

/** The project's tree, with the instances that only the sourcemap knows wherever Studio could hold them. */
export function withSourcemap(project: InstanceDescription, sourcemap: InstanceDescription): InstanceDescription {
  const mapped = new Set(filesIn(project));
  const unlessMoved = (node: InstanceDescription): InstanceDescription | [] => {
    if (node.file !== undefined && mapped.has(node.file)) return [];
    const children = node.children.flatMap(unlessMoved);
    const wasEmptied = node.className === "Folder" && children.length === 0 && node.children.length > 0;
    return wasEmptied ? [] : { ...node, children };
  };
  const merge = (own: InstanceDescription, twin: InstanceDescription | undefined): InstanceDescription => {
    if (!twin) return own;
    const twins = new Map(twin.children.map((child) => [child.name, child]));
    const names = new Set(own.children.map(({ name }) => name));
    const further = own.isClosed ? [] : twin.children.filter(({ name }) => !names.has(name)).flatMap(unlessMoved);
    const children = [...own.children.map((child) => merge(child, twins.get(child.name))), ...further];
    const learnsClass = own.whyUnknown !== undefined && !own.missing;
    return { ...own, children, ...(learnsClass && { className: twin.className, whyUnknown: undefined }) };
  };
  return merge(project, sourcemap);
}

/** The sourcemap's tree, with the scripts that its folders have gained. `base` is where its paths start. */
export function withNewFiles(
  view: FileView,
  mapper: RojoMapper,
  sourcemap: InstanceDescription,
  base: string,
): InstanceDescription {
  const known = new Set(filesIn(sourcemap).flatMap(foldersFrom));
  const newIn = (folder: string): InstanceDescription[] =>
    [...view.list(folder).entries.values()].flatMap(({ name, kind }) => {
      const path = childOf(folder, name);
      const isNew = !known.has(path) && !name.startsWith(".") && (kind === "folder" || isScript(name));
      const found = isNew ? mapper.describePath(path) : undefined;
      return found && found.name !== "init" && filesIn(found).length > 0 ? [found] : [];
    });
  const refresh = (node: InstanceDescription): InstanceDescription => {
    const found = node.folder === undefined || node.folder === base ? [] : newIn(node.folder);
    const isReplaced = ({ name, file }: InstanceDescription): boolean =>
      (file === undefined || !view.isFile(file)) && found.some((each) => each.name === name);
    const kept = node.children.filter((child) => !isReplaced(child)).map(refresh);
    return { ...node, children: [...kept, ...found.filter(({ name }) => !kept.some((each) => each.name === name))] };
  };
  return refresh(sourcemap);
}
