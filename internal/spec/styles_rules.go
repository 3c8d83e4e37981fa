package spec

import (
	"bytes"
	"encoding/json"
	"strconv"
	"strings"
)

// The symbols that a facade starts from.
const (
	FloorSymbol    = "Floor"
	EntranceSymbol = "Entrance"
)

// Terminals are the symbols that every grammar has without a rule.
var Terminals = []string{
	"wall", "void",
	"window", "french", "sash", "ribbon", "grille", "arched", "factory", "curtain",
	"shopfront", "sign", "door", "lobby", "gate", "aircon", "shutter", "panel", "frieze",
	"balcony", "railing", "rails", "awning", "bracket", "pediment", "column",
}

// FacadeRule is #FacadeRule.
type FacadeRule struct {
	When      map[string]Words `json:"when"`
	Floors    *[2]int          `json:"floors"`
	MinWidth  float64          `json:"minWidth"`
	MinHeight float64          `json:"minHeight"`
	Priority  int              `json:"priority"`
	Weight    float64          `json:"weight"` // 0, as the library leaves it, is 1
	Vary      string           `json:"vary"`
	Set       map[string]Words `json:"set"`
	Material  string           `json:"material"`
	Depth     float64          `json:"depth"`
	Reach     float64          `json:"reach"`
	Columns   []CellSize       `json:"columns"`
	Rows      []CellSize       `json:"rows"`
	Repeat    *SplitCell       `json:"repeat"`
	Random    *SplitCell       `json:"random"`
	Into      Words            `json:"into"`
}

// Cells returns the symbols of each cell, in rows from the top.
func (r FacadeRule) Cells() [][][]string {
	rows := make([][][]string, len(r.Into))
	for i, row := range r.Into {
		for _, cell := range strings.Fields(row) {
			rows[i] = append(rows[i], strings.Split(cell, "+"))
		}
	}
	return rows
}

// SplitCell is #SplitCell. Zero leaves that axis whole.
type SplitCell struct {
	Width  float64 `json:"width"`
	Bays   float64 `json:"bays"`
	Height float64 `json:"height"`
}

// CellSize is #CellSize: a proportion, or metres.
type CellSize struct{ Share, Metres float64 }

// UnmarshalJSON reads 4 or "0.9m".
func (s *CellSize) UnmarshalJSON(data []byte) (err error) {
	if !bytes.HasPrefix(data, []byte(`"`)) {
		return json.Unmarshal(data, &s.Share)
	}
	s.Metres, err = strconv.ParseFloat(strings.Trim(string(data), `" m`), 64)
	return err
}

// Words is a string, a truth value or a list of strings, as text.
type Words []string

// UnmarshalJSON reads any of the three.
func (w *Words) UnmarshalJSON(data []byte) error {
	if bytes.HasPrefix(data, []byte("[")) {
		return json.Unmarshal(data, (*[]string)(w))
	}
	*w = Words{string(data)}
	if bytes.HasPrefix(data, []byte(`"`)) {
		return json.Unmarshal(data, &(*w)[0])
	}
	return nil
}
