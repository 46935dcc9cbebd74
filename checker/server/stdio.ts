/** `distinct-luau lsp --stdio`: relays messages between the standard streams and the worker. */
import { join } from "node:path";
import { Message, StreamMessageReader, StreamMessageWriter } from "vscode-languageserver-protocol/node";
import { describeFailure, LIMITS, startThread } from "./thread";

/** The server runs in the same worker as in VS Code, for its large stack and so that a hang is noticed. */
export function startStdioServer(): void {
  const { port } = startThread(join(__dirname, "worker.js"), LIMITS, (failure) => {
    process.stderr.write(`${describeFailure(failure)}\n${failure.detail}\n`, () => process.exit(2));
  });
  const writer = new StreamMessageWriter(process.stdout);
  const reader = new StreamMessageReader(process.stdin);
  let wasShutDown = false;
  let written = Promise.resolve();
  const exit = (): void => void written.then(() => process.exit(wasShutDown ? 0 : 1));

  port.on("message", (message: Message) => {
    written = writer.write(message).catch(exit);
  });
  reader.onClose(exit);
  reader.onError((error) => process.stderr.write(`A message could not be read: ${error.message}\n`));
  reader.listen((message) => {
    wasShutDown ||= Message.isRequest(message) && message.method === "shutdown";
    if (Message.isNotification(message) && message.method === "exit") exit();
    else port.postMessage(message);
  });
}
