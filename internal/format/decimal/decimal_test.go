package decimal

import "testing"

func TestFixedAndShort(t *testing.T) {
	for _, test := range []struct {
		value        float64
		fixed, short string
	}{
		{0, "0.000", "0"}, {-0.0004, "0.000", "0"}, {-0.05, "-0.050", "-0.05"}, {100, "100.000", "100"},
		{9.9996, "10.000", "10"}, {1e20, "100000000000000000000.000", "100000000000000000000"},
	} {
		if fixed, short := Fixed(nil, test.value, 3), Short(nil, test.value, 3); string(fixed) != test.fixed || string(short) != test.short {
			t.Errorf("%g gave %s and %s", test.value, fixed, short)
		}
	}
}
