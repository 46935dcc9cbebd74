export type Coins = number --@distinct
declare extern type Player extends Instance with
	AccountAge: Coins
	leaderstats: Folder
	function Pay(self, other: Player): Coins
end
declare extern type Instance with
	function Inspect(self): string
end
declare extern type Sound extends BasePart with end -- warning[invalid-declaration]: 'Sound' does not extend 'BasePart'
declare extern type Team with
	Motto: Slogan -- error[unknown-type]
end
declare extern type Team with end -- error[invalid-declaration]: 'Team' is already declared.
declare extern type Guest extends Player with
	function Leave(self)
end
declare task: { wait: (seconds: number) -> string, every: (seconds: number) -> () }
declare os: { getenv: (name: string) -> string? }
declare tick: number
