package spec

import (
	"strings"

	"github.com/cityc/cityc/internal/content"
	"github.com/cityc/cityc/internal/crs"
	"github.com/cityc/cityc/internal/diag"
)

// LocalCRS is the `crs` of a source that has no place on Earth.
const LocalCRS = "local"

// Imports is #Imports.
type Imports struct {
	Sources Sources `json:"sources"`
}

// Sources are the sources by name.
type Sources map[string]Source

// Source is #Source.
type Source struct {
	File        File     `json:"file"`
	As          string   `json:"as"`
	Layers      []string `json:"layers"`
	CRS         string   `json:"crs"`
	Units       string   `json:"units"`
	HeightUnits string   `json:"heightUnits"`
	Encoding    string   `json:"encoding"`
	ID          string   `json:"id"`
	Height      string   `json:"height"`
	Floors      string   `json:"floors"`
	Name        string   `json:"name"`
	Width       string   `json:"width"`
	Kind        string   `json:"kind"`
	Attribution string   `json:"attribution"`
}

// Check refuses a name that would make ids ambiguous.
func (s *Sources) Check(path string) (faults []diag.Diagnostic) {
	for name := range *s {
		if name == "" || strings.Contains(name, "/") {
			fault := diag.New("source-name", "a source's name starts its features' ids, so it cannot be empty or hold a slash").
				Fix("rename the source")
			fault.Path = diag.Below(path, name)
			faults = append(faults, fault)
		}
	}
	return faults
}

// Check refuses an unknown coordinate system or encoding.
func (s *Source) Check(path string) (faults []diag.Diagnostic) {
	if s.CRS != "" && !strings.EqualFold(s.CRS, LocalCRS) {
		if _, err := crs.Parse(s.CRS); err != nil {
			faults = diag.From(err)
			faults[0].Path = diag.Below(path, "crs")
		}
	}
	if s.Encoding != "" && !content.IsEncoding(s.Encoding) {
		fault := diag.New("unknown-encoding", "%q is not an encoding that cityc knows", s.Encoding).
			Fix(`write a name such as "windows-1254", "iso-8859-2" or "shift_jis"`)
		fault.Path = diag.Below(path, "encoding")
		faults = append(faults, fault)
	}
	return faults
}
