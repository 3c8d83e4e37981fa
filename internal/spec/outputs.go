package spec

// Outputs is #Outputs.
type Outputs struct {
	Preview Preview           `json:"preview"`
	Cameras map[string]Camera `json:"cameras"`
	Map     Map               `json:"map"`
	GLTF    GLTF              `json:"gltf"`
	Tiles   Tiles             `json:"tiles"`
}

// Preview is #Preview.
type Preview struct {
	Width   int     `json:"width"`
	Height  int     `json:"height"`
	Samples int     `json:"samples"`
	Heading float64 `json:"heading"`
	Pitch   float64 `json:"pitch"`
	Zoom    float64 `json:"zoom"`
	Camera  string  `json:"camera"`
	Sun     Sun     `json:"sun"`
	Haze    float64 `json:"haze"`

	Surroundings bool `json:"surroundings"`
}

// Sun is #Sun.
type Sun struct {
	Heading   float64 `json:"heading"`
	Elevation float64 `json:"elevation"`
}

// Camera is #Camera.
type Camera struct {
	Position     Point   `json:"position"`
	Height       float64 `json:"height"`
	Target       Point   `json:"target"`
	TargetHeight float64 `json:"targetHeight"`
	Absolute     bool    `json:"absolute"`
	FOV          float64 `json:"fov"`
	Sun          *Sun    `json:"sun"`
}

// Map is #Map.
type Map struct {
	Size   int  `json:"size"`
	Labels bool `json:"labels"`
}

// GLTF is #GLTF.
type GLTF struct {
	Instancing   bool `json:"instancing"`
	Quantization bool `json:"quantization"`
}

// Tiles is #Tiles.
type Tiles struct {
	Geoid float64 `json:"geoid"`
}
