package sources

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/cityc/cityc/internal/dataset"
	"github.com/cityc/cityc/internal/geom"
)

// identify gives each item an id that does not depend on the file's order, and sorts the items by it.
func (s *source) identify() {
	if s.ID == "" && !slices.ContainsFunc(s.items, func(it item) bool { return it.ID == "" }) {
		s.fields[idField] = nil
	} else if s.ID == "" {
		s.fields[idField] = s.identifying(s.fields[idField])
	}
	for i := range s.items {
		it := &s.items[i]
		own := it.ID
		if s.ID != "" || own == "" {
			own = s.text(it, idField)
		}
		if own == "" {
			own = s.placeName(it.box.Centre())
		} else if whole, fraction, found := strings.Cut(own, "."); found && strings.Trim(fraction, "0") == "" && strings.Trim(whole, "0123456789") == "" {
			own = whole // 52.0, from a column of reals
		}
		it.id = s.name + "/" + own
	}
	shared := s.tellApart(func(it *item, _ int) string {
		place := s.placeName(it.box.Centre())
		if strings.HasSuffix(it.id, place) {
			return ""
		}
		s.flag(it, "duplicate-id", "features that share an id were told apart by their places, after a ~")
		return "~" + place
	})
	for shared {
		shared = s.tellApart(func(_ *item, rank int) string { return "~" + strconv.Itoa(rank+1) })
	}
}

// identifying returns the first of the attributes whose values are nearly all different.
func (s *source) identifying(names []string) []string {
	for _, name := range names {
		values := make(map[string]struct{}, len(s.items))
		for _, it := range s.items {
			values[it.Get(name)] = struct{}{}
		}
		if delete(values, ""); 2*len(values) > len(s.items) {
			return []string{name}
		}
	}
	return nil
}

// tellApart sorts the items, adds a suffix to those that share an id, and reports whether any did.
func (s *source) tellApart(suffix func(it *item, rank int) string) (shared bool) {
	slices.SortFunc(s.items, func(a, b item) int {
		if order := strings.Compare(a.id, b.id); order != 0 {
			return order
		}
		return dataset.Compare(a.Feature, b.Feature)
	})
	for start, end := 0, 0; start < len(s.items); start = end {
		for end = start + 1; end < len(s.items) && s.items[end].id == s.items[start].id; {
			end++
		}
		for i := start; i < end && end-start > 1; i++ {
			s.items[i].id += suffix(&s.items[i], i-start)
			shared = true
		}
	}
	return shared
}

// placeName names a square of about 5 m: by its geohash, or by a drawing's own metres.
func (s *source) placeName(v geom.Vec) string {
	if s.survey.Local {
		return fmt.Sprintf("%.0f_%.0f", math.Floor(v.X/5)*5, math.Floor(v.Y/5)*5)
	}
	const letters, bits = 9, 23
	axes := [2]uint64{uint64((v.X + 180) / 360 * (1 << bits)), uint64(min((v.Y+90)/180, 0.9999999) * (1 << bits))}
	hash := make([]byte, letters)
	for bit := range 5 * letters {
		hash[bit/5] = hash[bit/5]<<1 | byte(axes[bit%2]>>(bits-1-bit/2)&1)
	}
	for i, digit := range hash {
		hash[i] = "0123456789bcdefghjkmnpqrstuvwxyz"[digit]
	}
	return string(hash)
}

// label names a feature in a warning before ids are settled: by what may be its id, or else by its number in the file.
func (s *source) label(it item) string {
	names := strings.Fields(commonNames[idField].names)
	if s.ID != "" {
		names = []string{dataset.Plain(s.ID)}
	} else if it.ID != "" {
		names = nil
	}
	for _, attribute := range it.Attributes {
		if names != nil && attribute.Value != "" && slices.Contains(names, dataset.Plain(attribute.Name)) {
			return s.name + "/" + attribute.Value
		}
	}
	return s.name + "/" + cmp.Or(it.ID, "#"+strconv.Itoa(it.number))
}
