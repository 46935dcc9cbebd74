--!strict
type Coins = number --@distinct @quantity
type Gems = number --@distinct @quantity
type Weight: number --@quantity

local function add(a, b)
	return a + b
end

return function(price: Coins, gems: Gems, weight: Weight, count: number, loose: any)
	print(10 - price) -- type: Coins
	print(2 * price) -- type: Coins
	print(price // 3) -- type: Coins
	print(price % price) -- type: Coins
	print(price / price) -- type: number
	print(price * loose) -- type: Coins
	print(math.max(0, price - 1)) -- type: Coins
	print(math.max(count, 1)) -- type: number
	print(add(price, price)) -- type: Coins
	print(-weight) -- type: Weight
	print(weight + count) -- type: number
	print(0 < price, 5 == price)
	local _rows: { Coins } = { 1, if count > 0 then 2 else -3 }
	print(2 / price) -- error[nominal-operator]
	print(price ^ 2) -- error[nominal-operator]
	print(price < count) -- error[nominal-mismatch]
	print(math.max(price, gems)) -- error[nominal-mismatch]
	print(math.min(price, count)) -- error[nominal-mismatch]
	print(math.sqrt(price)) -- error[nominal-mismatch]
	print(weight + price) -- error[nominal-operator]
end
