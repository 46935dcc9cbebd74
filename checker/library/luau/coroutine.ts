export const COROUTINE = `
--- Threads that take turns by yielding and resuming.
declare coroutine: {
  --- Ends a suspended or dead thread. Returns false and the error if the thread had failed.
  close: (target: thread) -> (boolean, any),
  --- Makes a suspended thread that will run a function.
  create: <A..., R...>(body: (A...) -> R...) -> thread,
  --- Whether the running code may yield.
  isyieldable: () -> boolean,
  --- Runs a thread until it yields or ends. Returns true and its values, or false and its error.
  resume: <A..., R...>(target: thread, A...) -> (boolean, R...),
  --- The thread that is running now.
  running: () -> thread,
  --- A thread's state. It is "normal" while it waits for a thread that it resumed.
  status: (target: thread) -> "dead" | "running" | "normal" | "suspended",
  --- Makes a thread, and returns a function that resumes it and passes its errors on.
    wrap: @[intrinsic "coroutine.wrap"] <A..., R...>(body: (A...) -> R...) -> ((...any) -> ...any),
  --- Suspends this thread, hands values to its resumer, and returns those of the next resume.
  yield: <A..., R...>(A...) -> R...,
}`;
