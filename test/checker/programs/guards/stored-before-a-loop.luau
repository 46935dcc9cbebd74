--!strict
local function drain(box: { label: string?, count: number })
	local hasLabel = box.label ~= nil
	while box.count > 0 do
		if hasLabel then
			print(#box.label) -- error[possibly-nil]
		end
		box.label = nil
	end
end

local function count(box: { label: string?, count: number })
	local hasLabel = box.label ~= nil
	while box.count > 0 do
		if hasLabel then
			print(#box.label)
		end
		box.count = box.count - 1
	end
end

return { drain, count }
