package spec

// Style is #Style. A zero field is inherited.
type Style struct {
	Extends     string                    `json:"extends"`
	FloorHeight float64                   `json:"floorHeight"`
	Bay         float64                   `json:"bay"`
	Roofs       Weights                   `json:"roofs"`
	Pitch       float64                   `json:"pitch"`
	MaxRise     float64                   `json:"maxRise"`
	Eaves       *float64                  `json:"eaves"`
	Parapet     *float64                  `json:"parapet"`
	Chimneys    *float64                  `json:"chimneys"`
	Setback     *float64                  `json:"setback"`
	Towers      Weights                   `json:"towers"`
	TowerFrom   float64                   `json:"towerFrom"`
	Roughness   float64                   `json:"roughness"`
	Oriel       *Oriel                    `json:"oriel"`
	Materials   map[string]FacadeMaterial `json:"materials"`
	Variants    []StyleVariant            `json:"variants"`
	Rules       map[string][]FacadeRule   `json:"rules"`
	Terminals   map[string]string         `json:"terminals"`
	Models      []string                  `json:"models"`
}

// Weights says how often each name is chosen, against the others.
type Weights map[string]float64

// Oriel is #Oriel.
type Oriel struct {
	Chance float64 `json:"chance"`
	Depth  float64 `json:"depth"`
	Bays   int     `json:"bays"`
}

// FacadeMaterial is #FacadeMaterial. A zero field is inherited.
type FacadeMaterial struct {
	Surface string   `json:"surface"`
	Image   File     `json:"image"`
	Size    float64  `json:"size"`
	Colors  []string `json:"colors"`
}

// MaxVariants is the most variants of a style: as many as one facade texture holds.
const MaxVariants = 6

// StyleVariant is #StyleVariant.
type StyleVariant struct {
	Name      string                    `json:"name"`
	Weight    float64                   `json:"weight"`
	Uses      []string                  `json:"uses"`
	Materials map[string]FacadeMaterial `json:"materials"`
	Set       map[string]Words          `json:"set"`
}

// Asset is #Asset.
type Asset struct {
	File   File        `json:"file"`
	Scale  float64     `json:"scale"`
	Width  float64     `json:"width"`
	Height float64     `json:"height"`
	Front  string      `json:"front"`
	Weight float64     `json:"weight"`
	Props  []AssetProp `json:"props"`
}

// AssetProp is #AssetProp.
type AssetProp struct {
	At      Point   `json:"at"`
	Heading float64 `json:"heading"`
}
