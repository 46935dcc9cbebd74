-- The globals that Roblox adds to Luau's, and the two libraries that it extends.

--- The root of the instance tree.
declare game: DataModel
--- The service that holds the 3D world.
declare workspace: Workspace
--- The script that this code is in.
declare script: LuaSourceContainer
--- The plugin that this code is part of. Only a plugin's main script has it.
declare plugin: Plugin
--- A table shared by all scripts that run on the same side and at the same level of security.
declare shared: any
--- Holds every enum by name.
declare Enum: Enums

declare function warn<T...>(...: T...)
declare function tick(): number
declare function time(): number
declare function elapsedTime(): number
declare function version(): string
--- Gives the size of the heap in kilobytes.
declare function collectgarbage(option: "count"): number
--- Gives Studio's settings. Only plugins may call it.
declare function settings(): GlobalSettings
declare function UserSettings(): UserSettings
--- Prints the level of security that the calling code runs at.
declare function printidentity(prefix: string?)

@deprecated declare function wait(seconds: number?): (number, number)
@deprecated declare function delay(seconds: number?, callback: (waited: number, now: number) -> ...any)
@deprecated declare function spawn(callback: (waited: number, now: number) -> ...any)
@deprecated declare function stats(): Stats
@deprecated declare function ypcall(callback: (...any) -> ...any, ...: any): (boolean, ...any)
@deprecated declare function Wait(seconds: number?): (number, number)
@deprecated declare function Delay(seconds: number?, callback: (waited: number, now: number) -> ...any)
@deprecated declare function Spawn(callback: (waited: number, now: number) -> ...any)
@deprecated declare function ElapsedTime(): number
@deprecated declare function Stats(): Stats
@deprecated declare function Version(): string
@deprecated declare function PluginManager(): PluginManager
@deprecated declare function DebuggerManager(): DebuggerManager
declare Game: DataModel
declare Workspace: Workspace

--- Runs functions and threads on the engine's scheduler.
declare task: {
	spawn: <A..., R...>(work: ((A...) -> R...) | thread, A...) -> thread,
	defer: <A..., R...>(work: ((A...) -> R...) | thread, A...) -> thread,
	delay: <A..., R...>(seconds: number?, work: ((A...) -> R...) | thread, A...) -> thread,
	wait: (seconds: number?) -> number,
	cancel: (work: thread) -> (),
	desynchronize: () -> (),
	synchronize: () -> (),
}

declare debug: {
	--- Gives the facts that the letters of `options` ask for, about a function or a level of the call stack.
	info: ((co: thread, level: number, options: string) -> ...any) & ((level: number, options: string) -> ...any) & (<A..., R...>(f: (A...) -> R..., options: string) -> ...any),
	--- Gives the call stack as text.
	traceback: ((message: string?, level: number?) -> string) & ((co: thread, message: string?, level: number?) -> string),
	--- Opens a labelled span in the MicroProfiler.
	profilebegin: (label: string) -> (),
	--- Closes the span that was opened last.
	profileend: () -> (),
	--- Gives the category that this thread's memory is counted under.
	getmemorycategory: () -> string,
	--- Counts this thread's memory under the given category from now on.
	setmemorycategory: (category: string) -> (),
	--- Counts this thread's memory under its original category again.
	resetmemorycategory: () -> (),
	--- Gives a table of the sizes of natively compiled code.
	dumpcodesize: () -> { [any]: any },
}

declare utf8: {
	char: (...number) -> string,
	--- A pattern that matches one UTF-8 sequence.
	charpattern: string,
	codepoint: (text: string, first: number?, last: number?) -> ...number,
	codes: (text: string) -> ((string, number) -> (number, number), string, number),
	len: (text: string, first: number?, last: number?) -> (number?, number?),
	offset: (text: string, count: number, start: number?) -> number?,
	graphemes: (text: string, first: number?, last: number?) -> () -> (number, number),
	nfcnormalize: (text: string) -> string,
	nfdnormalize: (text: string) -> string,
}
