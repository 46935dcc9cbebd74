--!strict
type Sink<F> = F is ((infer A...) -> ...any) ? (A...) -> () : never
type Source<F> = F is ((...any) -> infer R...) ? () -> R... : never
type Rest<F> = F is ((any, infer A...) -> ...any) ? (A...) -> () : never
type Trade = (number, string) -> (boolean, string)

return function(sink: Sink<Trade>, source: Source<Trade>, rest: Rest<Trade>)
	sink(1, "a")
	sink("a", "a") -- error[type-mismatch]
	sink(1) -- error[argument-count]
	local _ok: boolean, _text: string = source()
	local _count: number = source() -- error[type-mismatch]
	rest("a")
	rest(1) -- error[type-mismatch]
	local _none: Sink<number> = sink -- error[type-mismatch]
end
