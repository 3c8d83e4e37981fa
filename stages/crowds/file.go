package crowds

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/stage"
	"github.com/cityc/cityc/stages/crowds/internal/legs"
	"github.com/cityc/cityc/stages/crowds/internal/tubes"
	"github.com/cityc/cityc/stages/crowds/playback"
)

// File writes the "legs" of a crowd as "json", one agent a line in the order in which they set out.
var File = stage.Define("crowd-file", func(call *stage.Call, p params.Crowd) error {
	paths := stage.Get[legs.Set](call, "legs").Paths
	slices.SortStableFunc(paths, func(a, b tubes.Path) int {
		return cmp.Or(cmp.Compare(a.Start(), b.Start()), a[0].At.Compare(b[0].At))
	})
	file := fmt.Appendf(nil, `{"format":%d,"radius":%v,`, playback.Format, p.Radius)
	if p.Length > 0 {
		file = fmt.Appendf(file, `"length":%v,`, p.Length)
	}
	file = fmt.Appendf(file, `"speed":[%v,%v],"duration":%v,"loop":%t,"agents":[`,
		p.Speed[0], p.Speed[1], tubes.Seconds(clockOf(p).Duration), p.Loop)
	for i, path := range paths {
		if i > 0 {
			file = append(file, ',')
		}
		file = appendAgent(append(file, '\n'), path)
	}
	call.PutBytes("json", append(file, "\n]}\n"...))
	return nil
})

func appendAgent(file []byte, path tubes.Path) []byte {
	file = append(file, `{"path":[`...)
	for _, w := range path {
		file = append(file, '[')
		for _, figure := range [...]float64{tubes.Seconds(w.T), geom.Metres(w.At.X), geom.Metres(w.At.Y), geom.Metres(w.Z)} {
			file = append(strconv.AppendFloat(file, figure, 'f', -1, 64), ',')
		}
		file = append(file[:len(file)-1], "],"...)
	}
	return append(file[:len(file)-1], "]}"...)
}
