package assembly

// field is one value of a part, with its path below the part.
type field struct {
	path   []any
	value  Value
	domain domain
}

// fields lists every value that a part states. Those that can make it absent come first.
func (p Part) fields() []field {
	var all []field
	one := func(v *Value, d domain, path ...any) {
		if v != nil {
			all = append(all, field{path, *v, d})
		}
	}
	each := func(values []Value, d domain, path ...any) {
		for i := range values {
			one(&values[i], d, append(path[:len(path):len(path)], i)...)
		}
	}
	triple := func(values *[3]Value, d domain, path ...any) {
		if values != nil {
			each(values[:], d, path...)
		}
	}
	one(p.Chance, share, "chance")
	if r := p.Repeat; r != nil {
		one(&r.Count, count, "repeat", "count")
		triple(&r.Step, anyNumber, "repeat", "step")
		one(r.Rows, count, "repeat", "rows")
		triple(r.RowStep, anyNumber, "repeat", "rowStep")
	}
	if a := p.Around; a != nil {
		one(&a.Count, count, "around", "count")
		one(a.Start, anyNumber, "around", "start")
		one(a.Step, anyNumber, "around", "step")
	}
	sizes := p.sizes()
	for _, name := range names(sizes) {
		one(sizes[name], sizeDomain(name), name)
	}
	for _, name := range names(p.With) {
		one(new(p.With[name]), anyNumber, "with", name)
	}
	if p.Taper != nil {
		each(p.Taper[:], orZero, "taper")
	}
	for i, point := range p.Points {
		each(point[:], anyNumber, "points", i)
	}
	triple(p.Offset, anyNumber, "offset")
	triple(p.Rotate, anyNumber, "rotate")
	triple(p.Scale, positive, "scale")
	return all
}

// shapeFields returns the names of the stated fields that only some shapes read.
func (p Part) shapeFields() []string {
	stated := names(p.sizes())
	if p.Taper != nil {
		stated = append(stated, "taper")
	}
	if len(p.Points) > 0 {
		stated = append(stated, "points")
	}
	if p.Axis != "" {
		stated = append(stated, "axis")
	}
	return stated
}
