// Package decimal writes numbers for text formats, several times faster than strconv does.
package decimal

import (
	"math"
	"strconv"
)

var powers = [...]int64{1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9}

// Fixed appends a number with from 1 to 9 decimals.
func Fixed(text []byte, value float64, decimals int) []byte {
	unit := powers[decimals]
	scaled := math.Round(value * float64(unit))
	if !(math.Abs(scaled) < 1<<62) {
		return strconv.AppendFloat(text, value, 'f', decimals, 64)
	}
	units := int64(scaled)
	if units < 0 {
		text, units = append(text, '-'), -units
	}
	text = strconv.AppendInt(text, units/unit, 10)
	point := len(text)
	text = strconv.AppendInt(text, unit+units%unit, 10)
	text[point] = '.'
	return text
}

// Short is like Fixed, but leaves out the zeros at the end.
func Short(text []byte, value float64, decimals int) []byte {
	text = Fixed(text, value, decimals)
	for text[len(text)-1] == '0' {
		text = text[:len(text)-1]
	}
	if text[len(text)-1] == '.' {
		return text[:len(text)-1]
	}
	return text
}
