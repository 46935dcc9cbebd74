export type Size = number
print("It has no return.")
