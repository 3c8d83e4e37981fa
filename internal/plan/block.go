package plan

import "github.com/cityc/cityc/internal/geom"

// Block is the land between roads, up to the back of their pavements.
type Block struct {
	ID       string
	Area     geom.Region
	Zone     string `plan:"zone"`
	District string `plan:"district,omitempty"`
	Cover    string // of what no parcel or place takes
}

// Key returns the id.
func (b *Block) Key() string { return b.ID }

// Shape returns the geometry.
func (b *Block) Shape() Shape { return Shape{Area: b.Area} }

// Place is public ground, or imported land use.
type Place struct {
	ID    string
	Area  geom.Region
	Name  string `plan:"name,omitempty"`
	Kind  string `plan:"kind"` // park, square, parking, sports, school, forest and so on
	Cover string `plan:"cover"`
}

// Key returns the id.
func (p *Place) Key() string { return p.ID }

// Shape returns the geometry.
func (p *Place) Shape() Shape { return Shape{Area: p.Area} }

// Surface is a patch within a place that has another cover, such as a path or a pitch.
type Surface struct {
	ID    string
	Area  geom.Region
	Cover string `plan:"cover"`
}

// Key returns the id.
func (s *Surface) Key() string { return s.ID }

// Shape returns the geometry.
func (s *Surface) Shape() Shape { return Shape{Area: s.Area} }

// Parcel is the plot of one building.
type Parcel struct {
	ID    string
	Area  geom.Region
	Block string `plan:"block,omitempty"`
	Cover string `plan:"cover"`
}

// Key returns the id.
func (p *Parcel) Key() string { return p.ID }

// Shape returns the geometry.
func (p *Parcel) Shape() Shape { return Shape{Area: p.Area} }
