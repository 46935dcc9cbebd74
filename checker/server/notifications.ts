/** VS Code reads a notification for links, those that run a command included, and a message may quote users' text. */
export function withoutLinks(message: string): string {
  return message.replaceAll("](", "] (");
}
