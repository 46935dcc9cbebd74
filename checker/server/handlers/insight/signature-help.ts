import { type MarkupContent, MarkupKind, type SignatureHelp, type SignatureHelpParams } from "vscode-languageserver";
import { describe } from "../../../features/documentation/describe";
import { signatureHelpAt } from "../../../features/signature-help/signature-help";
import type { Session } from "../../session";
import type { Handler } from "../handler";
import { atPositionExactly } from "../position";

function documented(value: string | undefined): { documentation?: MarkupContent } {
  return value ? { documentation: { kind: MarkupKind.Markdown, value } } : {};
}

function answer(session: Session, params: SignatureHelpParams): Promise<SignatureHelp> | undefined {
  const { parameterInformation } = session.client.textDocument?.signatureHelp?.signatureInformation ?? {};
  return atPositionExactly(session, params, (analysis, offset) => {
    const help = signatureHelpAt(analysis, offset);
    if (help === undefined) return undefined;
    return describe(session.workspace, analysis, help.origins).then((documentation) => ({
      activeSignature: help.activeSignature,
      activeParameter: help.signatures[help.activeSignature]?.activeParameter ?? 0,
      signatures: help.signatures.map(({ label, parameters, activeParameter }) => ({
        label,
        activeParameter,
        ...documented(documentation?.markdown),
        parameters: parameters.map(({ start, end, name }) => ({
          label: parameterInformation?.labelOffsetSupport ? [start, end] : label.slice(start, end),
          ...documented(documentation?.parameters.get(name ?? "...")),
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
