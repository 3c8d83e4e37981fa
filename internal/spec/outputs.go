package spec

// Outputs is #Outputs.
type Outputs struct{}
