/** The refactors on offer at a type declaration. */
import { plainTypes } from "../../lowering/rewrite";
import type { Span } from "../../syntax/ast";
import { type TypeDeclaration, typeDeclarationsIn } from "../../syntax/nodes";
import { pathTo } from "../../syntax/walk";
import type { Analysis } from "../../workspace/analysis";
import type { Workspace } from "../../workspace/workspace";
import { canBeAdopted } from "../adopt/adopted-type";
import type { TextEdit } from "../results";
import { convertForm } from "./convert-form";
import { addMark, type Flavor, type Form } from "./marks";
import { leavesFlavors } from "./verify";

export interface Refactor {
  readonly title: string;
  /** Undefined if the file's layout or its syntax errors do not allow it. Finding that out parses the file again. */
  edits(): readonly TextEdit[] | undefined;
  /** The type that it makes nominal, if adopting that is the next step. */
  readonly adoptable?: string | undefined;
}

const KEYWORD_FORM = /^[ \t]*(?:export +)?(?:distinct +type\b|type +\w+(?:<[^>\n]*>)? *:)/m;
const COMMENT_FORM = /--(?:\[=*\[)?[ \t]*@(?:distinct|unique)\b/i;

/** That of most of the file's declarations, else of most of the project's files, else the one that needs no build. */
function usualForm(workspace: Workspace, declarations: readonly TypeDeclaration[]): Form {
  const votes = declarations.flatMap(({ nominal }) => nominal?.form ?? []);
  for (const path of votes.length === 0 ? workspace.sourceFiles() : []) {
    const text = workspace.textOf(path) ?? "";
    if (COMMENT_FORM.test(text)) votes.push("comment");
    if (KEYWORD_FORM.test(text)) votes.push("keyword");
  }
  return 2 * votes.filter((form) => form === "keyword").length > votes.length ? "keyword" : "comment";
}

function makeNominal(workspace: Workspace, analysis: Analysis, node: TypeDeclaration): Refactor[] {
  const declarations = typeDeclarationsIn(analysis.source);
  const usual = usualForm(workspace, declarations);
  const forms: Form[] = usual === "keyword" ? ["keyword", "comment"] : ["comment", "keyword"];
  const flavors: Flavor[] = node.kind === "TypeAlias" ? ["distinct", "unique"] : ["distinct"];
  return forms.flatMap((form) =>
    flavors.map((flavor) => ({
      title: form === usual ? `Make ${flavor}` : `Make ${flavor} (${form} form)`,
      adoptable: canBeAdopted(analysis.source, node) ? node.name.text : undefined,
      edits() {
        const edits = addMark(analysis, node, flavor, form);
        const wanted = declarations.map((each) => (each === node ? flavor : each.nominal?.flavor));
        return leavesFlavors(analysis.path, analysis.source, edits, wanted) ? edits : undefined;
      },
    })),
  );
}

/** The declaration whose first line holds the offset. */
function declarationAt({ source, lines }: Analysis, offset: number): TypeDeclaration | undefined {
  const node = pathTo(source.body, offset).findLast(
    (each) => each.kind === "TypeAlias" || each.kind === "TypeFunction",
  );
  if (node === undefined || lines.positionAt(node.start).line !== lines.positionAt(offset).line) return undefined;
  return source.problems.some(({ start, end }) => start <= node.end && node.start <= end) ? undefined : node;
}

/** The form that the declaration is not in, if it has anything of ours. */
function otherForm({ source }: Analysis, node: TypeDeclaration): Form | undefined {
  if (node.nominal !== undefined) return node.nominal.form === "keyword" ? "comment" : "keyword";
  const isInside = ({ start, end }: Span): boolean => node.start <= start && end <= node.end;
  if (source.meanings.some(({ anchor, hasOwnSyntax }) => hasOwnSyntax && isInside(anchor))) return "keyword";
  return source.hasOwnSyntax && plainTypes(source, node).anchors.length > 0 ? "comment" : undefined;
}

export function refactorsAt(workspace: Workspace, analysis: Analysis, offset: number): Refactor[] {
  const node = declarationAt(analysis, offset);
  if (node === undefined) return [];
  const form = otherForm(analysis, node);
  return [
    ...(node.nominal === undefined ? makeNominal(workspace, analysis, node) : []),
    ...(form
      ? [{ title: `Convert this file to the ${form} form`, edits: () => convertForm(analysis.path, analysis, form) }]
      : []),
  ];
}

/** The name of the nominal type that is declared here, if it can be adopted. */
export function adoptableAt(analysis: Analysis, offset: number): string | undefined {
  const node = declarationAt(analysis, offset);
  return node?.nominal !== undefined && canBeAdopted(analysis.source, node) ? node.name.text : undefined;
}
