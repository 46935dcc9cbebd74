-- No setting names this file, so it only adds.
declare extern type Player extends Instance with
	DisplayName: number
	Destroy: number
	Nickname: string
end
declare math: { pi: string, golden: number }
declare warn: number
