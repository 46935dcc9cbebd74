--!strict
game:GetService("RunService").Stepped:Connect(print)
game:GetService("RunService").Steped:Connect(print) -- error[unknown-property]: Did you mean 'Stepped'?
workspace:GetServerTiemNow() -- error[unknown-property]: 'GetServerTimeNow'
print(workspace.Gravty) -- warning[unknown-property]: 'Gravity'
print(workspace.Arena)
print(Instance.new("Part").Postion) -- error[unknown-property]
print(Instance.new("Tool").Handle) -- error[unknown-property]
