--!strict
local player = game:GetService("Players").LocalPlayer
local _same: Player = player
local _replaced: number = player.AccountAge -- error[nominal-mismatch]: 'Coins' is not 'number'
local _joined: Sound = player.leaderstats -- error[type-mismatch]: 'Folder' is not 'Sound'
local _paid: Coins = player:Pay(game.Players:GetPlayers()[1])
local _kept: number = player.DisplayName -- error[type-mismatch]: 'string' is not 'number'
local _inherited: number = Instance.new("Part"):Inspect() -- error[type-mismatch]: 'string' is not 'number'
player:Leave()

local function _guest(guest: Guest)
	game.Players:GetPlayers()[1] = guest
end

local _waited: string = task.wait(1)
task.every(1)
task.cancel(task.spawn(print))
local _clock: string = os.clock() -- error[type-mismatch]
local _home: string? = os.getenv("HOME")
local _tick: number = tick

local _added: number = player.Nickname -- error[type-mismatch]: 'string' is not 'number'
local _pi: number, _golden: number = math.pi, math.golden
warn(player.DisplayName:upper())
player:Destroy()
