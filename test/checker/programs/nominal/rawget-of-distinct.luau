--!strict
distinct type Account = { balance: number }
local function _f(account: Account)
	print(rawget(account, "balance"))
end
