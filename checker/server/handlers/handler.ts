import type { ServerCapabilities } from "vscode-languageserver";
import type { Session } from "../session";

/** Registers for its messages, and gives the capabilities that tell the client to send them. */
export type Handler = (session: Session) => ServerCapabilities;
