local ReplicatedStorage = game:GetService("ReplicatedStorage")

local folder = ReplicatedStorage:WaitForChild("Remotes")

return {
	harvest = folder:WaitForChild("Harvest") :: RemoteEvent,
	basketChanged = folder:WaitForChild("BasketChanged") :: RemoteEvent,
}
