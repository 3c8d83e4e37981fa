package sources

import (
	"encoding/binary"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/spec"
)

func pack(order binary.ByteOrder, values ...any) (data []byte) {
	for _, value := range values {
		var err error
		if data, err = binary.Append(data, order, value); err != nil {
			panic(err)
		}
	}
	return data
}

// shp returns a shapefile with a polygon for each list of rings.
func shp(polygons ...[][]float64) string {
	var records []byte
	for i, rings := range polygons {
		starts, count := []int32{}, int32(0)
		for _, ring := range rings {
			starts, count = append(starts, count), count+int32(len(ring)/2)
		}
		shape := pack(binary.LittleEndian, int32(5), [4]float64{}, int32(len(rings)), count, starts, slices.Concat(rings...))
		records = slices.Concat(records, pack(binary.BigEndian, int32(i+1), int32(len(shape)/2)), shape)
	}
	return string(slices.Concat(pack(binary.BigEndian, [7]int32{9994, 6: int32(50 + len(records)/2)}), pack(binary.LittleEndian, [18]int32{1000, 5}), records))
}

// dbf returns a table with the columns ADI and KAT. Each row starts with a space, or a star when it is deleted.
func dbf(languageDriver byte, rows ...string) string {
	table := pack(binary.LittleEndian, [4]byte{3}, int32(len(rows)), int16(97), int16(13), [20]byte{17: languageDriver},
		[32]byte{'A', 'D', 'I', 11: 'C', 16: 9}, [32]byte{'K', 'A', 'T', 11: 'N', 16: 3})
	return string(table) + "\r" + strings.Join(rows, "") + "\x1a"
}

// survey returns the names and contents of a shapefile's parts.
func survey() []string {
	at := func(x, y, width, depth float64) []float64 { return box(500_000+x, 4_540_000+y, width, depth) }
	return []string{
		"Ada/YAPI.SHP", shp([][]float64{at(0, 0, 20, 10), at(2, 2, 5, 5), at(30, 0, 10, 10)}, [][]float64{at(50, 0, 10, 10)}, [][]float64{at(70, 0, 5, 5)}),
		"Ada/yapi.dbf", dbf(0, " K\xf6\xfek       4", "*Gone       1", "          ***"),
		"Ada/yapi.prj", "EPSG:5254",
		"Ada/yapi.cpg", "1254\r\n",
	}
}

func TestAZippedShapefile(t *testing.T) {
	out := mustImport(t, request(spec.Source{}), zipped(append(survey(), "__MACOSX/Ada/._YAPI.SHP", "\x00\x05")...))
	wantEqual(t, "buildings", fmt.Sprint(out.origin, out.areas(plan.Buildings), heights(out), out.Buildings[0].Name), "{40.99 30} [275 25] [0/4 0/0]Köşk")
	out.wantWarnings(t)
}

func TestAShapefilesCodePage(t *testing.T) {
	for _, c := range []struct {
		driver            byte
		name, stated      string
		want, wantWarning string
	}{
		{0xca, "K\xf6\xfek", "", "Köşk", "[]"}, {0x57, "K\xf6\xfek", "", "Köþk", "[guessed-encoding]"}, {0x03, "K\xf6\xfek", "cp1254", "Köşk", "[]"},
		{0x03, "Köşk", "", "Köşk", "[]"}, {0, "Köşkü\xc3", "", "Köşkü", "[]"},
	} {
		files := survey()[:6]
		files[3] = dbf(c.driver, " "+(c.name + "         ")[:9]+"  4", "*            ", "*            ")
		out := mustImport(t, request(spec.Source{Encoding: c.stated}), zipped(files...))
		wantEqual(t, "name", out.Buildings[0].Name, c.want)
		out.wantWarnings(t, strings.Fields(strings.Trim(c.wantWarning, "[]"))...)
	}
}

func TestAShapefileWithPartsMissing(t *testing.T) {
	files := survey()
	wantRefusal(t, request(spec.Source{}), zipped(files[:4]...), "missing-crs", "not degrees")
	mustImport(t, request(spec.Source{CRS: "EPSG:5254"}), files[1]).wantWarnings(t, "missing-table")
	wantRefusal(t, request(spec.Source{}), files[1][:200], "damaged-file", "cut short")
	files[3] = dbf(0, " One        1")
	wantRefusal(t, request(spec.Source{}), zipped(files...), "damaged-file", "3 shapes, but its .dbf has 1 rows")
}

func FuzzShapefile(f *testing.F) {
	f.Add(survey()[1], survey()[3], "")
	f.Fuzz(func(t *testing.T, shapes, table, index string) {
		p := request(spec.Source{File: "a.shp", CRS: spec.LocalCRS})
		out, err := tryImport(p, shapes, named("a.dbf", []byte(table)), named("a.shx", []byte(index)))
		out.wantSound(t, err)
	})
}
