package assembly

import (
	"bytes"
	"encoding/json"
	"errors"
)

// Value is #Value: a range, whose ends are equal when it is fixed.
type Value struct{ Low, High Term }

// Term is a number, or else a formula.
type Term struct {
	Number  float64
	Formula string
}

// UnmarshalJSON reads a term or a pair of terms.
func (v *Value) UnmarshalJSON(data []byte) error {
	if !bytes.HasPrefix(data, []byte("[")) {
		err := json.Unmarshal(data, &v.Low)
		v.High = v.Low
		return err
	}
	var ends []Term
	if err := json.Unmarshal(data, &ends); err != nil {
		return err
	}
	if len(ends) != 2 {
		return errors.New("a range is [minimum, maximum]")
	}
	v.Low, v.High = ends[0], ends[1]
	return nil
}

// MarshalJSON reverses UnmarshalJSON.
func (v Value) MarshalJSON() ([]byte, error) {
	if v.Low == v.High {
		return json.Marshal(v.Low)
	}
	return json.Marshal([2]Term{v.Low, v.High})
}

// UnmarshalJSON reads a number or a string.
func (t *Term) UnmarshalJSON(data []byte) error {
	if bytes.HasPrefix(data, []byte(`"`)) {
		return json.Unmarshal(data, &t.Formula)
	}
	return json.Unmarshal(data, &t.Number)
}

// MarshalJSON reverses UnmarshalJSON.
func (t Term) MarshalJSON() ([]byte, error) {
	if t.Formula != "" {
		return json.Marshal(t.Formula)
	}
	return json.Marshal(t.Number)
}

// numeric reports whether the value holds no formula.
func (v Value) numeric() bool { return v.Low.Formula == "" && v.High.Formula == "" }
