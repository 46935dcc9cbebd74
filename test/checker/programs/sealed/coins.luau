--!strict
--@distinct @sealed @quantity
export type Coins = number
local function mint(loose: any): Coins
	local _trusted: Coins = loose
	return 5
end
return { mint = mint }
