--!strict
distinct type Looped = setmetatable<{}, Looped>
local looped: Looped = nil :: any
print(looped.size) -- error[unknown-property]
