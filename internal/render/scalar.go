package render

import "math"

// lesser and greater are min and max without the cost of passing NaN on.
func lesser[T float32 | float64](a, b T) T {
	if a < b {
		return a
	}
	return b
}

func greater[T float32 | float64](a, b T) T {
	if a > b {
		return a
	}
	return b
}

// clamp holds a value within two limits, and turns NaN into the lower. It is
// several times faster than min and max, which must pass NaN on.
func clamp[T float32 | float64](value, low, high T) T {
	if value > high {
		return high
	}
	if value > low {
		return value
	}
	return low
}

// smoothstep rises from 0 at one value to 1 at another, with no kink.
func smoothstep(from, to, value float64) float64 {
	t := clamp((value-from)/(to-from), 0, 1)
	return t * t * (3 - 2*t)
}

// roughLog2 is exact at powers of two, and straight between them.
func roughLog2(x float64) float64 {
	return float64(int64(math.Float64bits(x)&math.MaxInt64))/(1<<52) - 1023
}
