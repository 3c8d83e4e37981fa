package crs

import "math"

// The standard library's exponential and logarithm are assembly on some
// processors and differ in the last bit. These use only exactly rounded operations.

// exp returns e to the power x, for x within ±700.
func exp(x float64) float64 {
	if math.IsNaN(x) {
		return x
	}
	x = min(700, max(-700, x))
	doublings := math.Round(x / math.Ln2)
	rest := x - doublings*math.Ln2
	sum := 1.0
	for k := 14.0; k >= 1; k-- {
		sum = 1 + sum*rest/k
	}
	return math.Ldexp(sum, int(doublings))
}

// ln returns the natural logarithm of a positive number.
func ln(x float64) float64 {
	fraction, exponent := math.Frexp(x)
	if fraction < math.Sqrt2/2 {
		fraction, exponent = 2*fraction, exponent-1
	}
	z := (fraction - 1) / (fraction + 1)
	sum := 0.0
	for k := 23.0; k >= 1; k -= 2 {
		sum = sum*z*z + 1/k
	}
	return 2*z*sum + float64(exponent)*math.Ln2
}

// atanh is quick below 0.01, which is 64 km from a central meridian.
func atanh(x float64) float64 {
	if square := x * x; square < 1e-4 {
		return x * (1 + square*(1.0/3+square*(1.0/5+square*(1.0/7))))
	}
	return ln((1+x)/(1-x)) / 2
}

func sinhCosh(x float64) (sinh, cosh float64) {
	if square := x * x; square < 4e-4 {
		sinh = x * (1 + square*(1.0/6+square*(1.0/120+square*(1.0/5040))))
		return sinh, math.Sqrt(1 + sinh*sinh)
	}
	grown := exp(x)
	return (grown - 1/grown) / 2, (grown + 1/grown) / 2
}
