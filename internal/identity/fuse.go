package identity

// Fuses reports whether the compiler made one instruction of a*b+c. That skips
// a rounding, so such a binary's cities differ in their last digits.
func Fuses() bool {
	// The exact product is 1 - 2⁻⁶⁰, which rounds to 1.
	return multiplyAdd(1+0x1p-30, 1-0x1p-30, -1) != 0
}

//go:noinline
func multiplyAdd(a, b, c float64) float64 { return a*b + c }
