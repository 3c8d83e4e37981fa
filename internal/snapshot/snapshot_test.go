package snapshot

import (
	"bytes"
	"fmt"
	"image"
	"image/png"
	"reflect"
	"slices"
	"testing"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/tree"
)

func cityOfTrees(trees int) *Snapshot {
	p := plan.Plan{Buildings: []plan.Building{{
		ID: `a "b"=c`, Name: "Eski Şehir\n", Floors: 4, Outline: geom.Rect{Max: geom.At(10, 8)}.Region(),
	}}}
	for i := range trees {
		p.Trees = append(p.Trees, plan.Tree{ID: fmt.Sprint(i), At: geom.At(float64(i)/100, 0)})
	}
	s := &Snapshot{Name: "test", Spec: map[string]string{`edits."a b".floors`: "4"}, Totals: Totals{Buildings: 1}}
	for layer, cell := range DescribePlan("0_0", p) {
		s.Add(layer, "0_0", cell)
	}
	return s
}

func TestWhatIsWrittenReadsBack(t *testing.T) {
	folder := t.TempDir()
	for trees, file := range map[int]string{3: "trees.txt", smallCity: "trees.tiles.txt"} {
		written := cityOfTrees(trees)
		if err := written.Write(folder, nil); err != nil {
			t.Fatal(err)
		}
		read, err := Read(tree.Disk{}, folder)
		if err != nil {
			t.Fatal(err)
		}
		files := read.Files()
		if !reflect.DeepEqual(files, written.Files()) || files[file] == nil || files["buildings.txt"] == nil {
			t.Errorf("with %d trees, read %q", trees, files)
		}
		if got, want := read.Section("trees").Cells["0_0"].Digest, written.Section("trees").Cells["0_0"].Digest; got != want {
			t.Errorf("with %d trees, the digest %s became %s", trees, want, got)
		}
	}
}

// Users have stored these lines, so format 1 must go on giving them.
func TestFormatOne(t *testing.T) {
	road := plan.Road{ID: "r", Line: geom.Line{geom.At(0, 0), geom.At(30, 40)}}
	record := describeFeature("0_0", &road)
	got := []string{record.Get(FieldAt), record.Get(FieldLength), record.Get(FieldShape)}
	if want := []string{"15,20", "50.0", "564ed0d49fa5"}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestAMillimetreAndAColourShow(t *testing.T) {
	describe := func(change func(*plan.Building)) string {
		building := plan.Building{ID: "b", Outline: geom.Rect{Max: geom.At(10, 8)}.Region()}
		change(&building)
		return NewCell([]Record{describeFeature("0_0", &building)}).Digest
	}
	digests := map[string]bool{
		describe(func(*plan.Building) {}):                            true,
		describe(func(b *plan.Building) { b.Outline[0][0][0].X++ }):  true,
		describe(func(b *plan.Building) { b.Height = 0.001 }):        true,
		describe(func(b *plan.Building) { b.WallColor = "#ff0000" }): true,
	}
	if len(digests) != 4 {
		t.Errorf("4 buildings gave %d digests", len(digests))
	}
}

func TestTexturesAreComparedByTheirPixels(t *testing.T) {
	describe := func(level png.CompressionLevel, corner uint8) string {
		picture := image.NewGray(image.Rect(0, 0, 16, 16))
		picture.Pix[0] = corner
		var file bytes.Buffer
		if err := (&png.Encoder{CompressionLevel: level}).Encode(&file, picture); err != nil {
			t.Fatal(err)
		}
		cell, err := DescribeTextures([]mesh.Texture{{Name: "t", Data: file.Bytes()}})
		if err != nil {
			t.Fatal(err)
		}
		return cell.Digest
	}
	if plain := describe(png.NoCompression, 0); plain != describe(png.BestCompression, 0) || plain == describe(png.NoCompression, 1) {
		t.Error("the digest must follow the pixels, and not their compression")
	}
}

func FuzzRecord(f *testing.F) {
	f.Add(`"a b" tile=0_0 name="x\ny" at=1,2`)
	f.Fuzz(func(t *testing.T, line string) {
		record, err := parseRecord(line)
		if err != nil {
			return
		}
		written := record.appendLine(nil)
		if again, err := parseRecord(string(written[:len(written)-1])); err != nil || !reflect.DeepEqual(again, record) {
			t.Errorf("%q became %+v, then %+v: %v", line, record, again, err)
		}
	})
}
