package spec

// Place is #Place.
type Place struct {
	Kind       string      `json:"kind"`
	Area       []Point     `json:"area"`
	Zone       string      `json:"zone"`
	Size       *[2]float64 `json:"size"`
	Count      *int        `json:"count"`
	PerQuarter float64     `json:"perQuarter"`
	Central    bool        `json:"central"`
	Model      string      `json:"model"`
	Heading    *float64    `json:"heading"`
}
