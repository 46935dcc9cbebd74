export const DEBUG = `
--- Questions about functions and the call stack.
declare debug: {
  --- Facts about a stack level or function: s for source, l for line, n for name, a for arity, f for the function.
  info: ((target: thread, level: number, options: string) -> ...any)
    & ((level: number, options: string) -> ...any)
    & (<A..., R...>(callback: (A...) -> R..., options: string) -> ...any),
  --- The call stack as text, after an optional message.
  traceback: ((message: string?, level: number?) -> string)
    & ((target: thread, message: string?, level: number?) -> string),
}`;
