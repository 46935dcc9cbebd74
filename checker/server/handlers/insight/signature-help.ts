import type { MarkupContent, SignatureHelp, SignatureHelpParams } from "vscode-languageserver";
import { describeOverloads } from "../../../features/signature-help/overloads";
import { signatureHelpAt } from "../../../features/signature-help/signature-help";
import { toMarkup } from "../../markup";
import type { Session } from "../../session";
import type { Handler } from "../handler";
import { atPositionExactly } from "../position";

function answer(session: Session, params: SignatureHelpParams): Promise<SignatureHelp> | undefined {
  const { parameterInformation, documentationFormat } =
    session.client.textDocument?.signatureHelp?.signatureInformation ?? {};
  const documented = (value: string | undefined): { documentation?: MarkupContent } =>
    value ? { documentation: toMarkup(value, documentationFormat) } : {};
  return atPositionExactly(session, params, (analysis, offset) => {
    const help = signatureHelpAt(analysis, offset);
    if (help === undefined) return undefined;
    return describeOverloads(session.workspace, analysis, help.callee, help.origins).then((descriptions) => ({
      activeSignature: help.activeSignature,
      activeParameter: help.signatures[help.activeSignature]?.activeParameter ?? 0,
      signatures: help.signatures.map(({ label, parameters, activeParameter }, index) => ({
        label,
        activeParameter,
        ...documented(descriptions[index]?.markdown),
        parameters: parameters.map(({ start, end, name }) => ({
          label: parameterInformation?.labelOffsetSupport ? [start, end] : label.slice(start, end),
          ...documented(descriptions[index]?.parameters.get(name ?? "...")),
        })),
      })),
    }));
  });
}

export const signatureHelp: Handler = (session) => {
  session.connection.onSignatureHelp((params, token) =>
    token.isCancellationRequested ? null : answer(session, params),
  );
  return { signatureHelpProvider: { triggerCharacters: ["(", ","], retriggerCharacters: [")"] } };
};
