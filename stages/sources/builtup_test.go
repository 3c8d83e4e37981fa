package sources

import (
	"testing"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/stage"
)

func TestGroundIsPavedBetweenCloseBuildingsOnly(t *testing.T) {
	house := func(x, side float64, imported bool) plan.Building {
		return plan.Building{Outline: geom.Rect{Min: geom.At(x, 0), Max: geom.At(x+side, side)}.Region(), Imported: imported}
	}
	near := plan.Plan{Buildings: []plan.Building{house(0, 10, true), house(25, 10, true), house(60, 10, true), house(100, 5, true), house(130, 10, false)}}
	result, err := BuiltUp.Call(struct{}{}, stage.Value("buildings", near))
	if err != nil {
		t.Fatal(err)
	}
	paved := stage.Decode[plan.Plan](stage.Raw("", result.Outputs["plan"])).Blocks[0].Area
	wantEqual(t, "a pair and a lone house, with their aprons", each(paved, geom.Polygon.Area), []int{40 * 15, 15 * 15})
}
