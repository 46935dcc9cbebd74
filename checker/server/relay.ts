/** Relays messages between the standard streams and a worker, and has a worker that fails replaced. */
import type { MessagePort } from "node:worker_threads";
import {
  Message,
  MessageType,
  ShowMessageNotification,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver-protocol/node";
import { Conversation, notification } from "./conversation";
import { RestartBudget } from "./restarts";
import { describeFailure, describeLastFailure, type Failure } from "./thread";

export class Relay {
  private readonly writer = new StreamMessageWriter(process.stdout);
  private readonly conversation = new Conversation();
  private readonly budget = new RestartBudget();
  private written = Promise.resolve();
  private wasShutDown = false;

  constructor(private port: MessagePort) {
    const reader = new StreamMessageReader(process.stdin);
    reader.onClose(() => this.exit());
    reader.onError((error) => process.stderr.write(`A message could not be read: ${error.message}\n`));
    reader.listen((message) => this.fromClient(message));
    this.listenToWorker();
  }

  recover(failure: Failure, startWorker: () => MessagePort): void {
    const mayRestart = this.budget.spend(Date.now());
    const message = mayRestart ? `${describeFailure(failure)} It has been restarted.` : describeLastFailure(failure);
    this.port.removeAllListeners("message");
    for (const each of this.conversation.abandon(message)) this.toClient(each);
    const type = mayRestart ? MessageType.Warning : MessageType.Error;
    this.toClient(notification(ShowMessageNotification.method, { type, message }));
    process.stderr.write(`${message}\n${failure.detail}\n`, () => mayRestart || this.exit(2));
    if (!mayRestart) return;
    this.port = startWorker();
    this.listenToWorker();
    for (const each of this.conversation.replay()) this.port.postMessage(each);
  }

  private listenToWorker(): void {
    this.port.on("message", (message: Message) => {
      if (this.conversation.fromWorker(message)) this.toClient(message);
    });
  }

  private fromClient(message: Message): void {
    if (Message.isNotification(message) && message.method === "exit") return this.exit();
    this.wasShutDown ||= Message.isRequest(message) && message.method === "shutdown";
    this.port.postMessage(message);
    this.conversation.fromClient(message);
  }

  private toClient(message: Message): void {
    this.written = this.writer.write(message).catch(() => this.exit());
  }

  private exit(status = this.wasShutDown ? 0 : 1): void {
    void this.written.then(() => process.exit(status));
  }
}
