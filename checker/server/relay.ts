/** Relays messages between the standard streams and the worker. */
import type { MessagePort } from "node:worker_threads";
import { Message, StreamMessageReader, StreamMessageWriter } from "vscode-languageserver-protocol/node";

export function relay(port: MessagePort): void {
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
