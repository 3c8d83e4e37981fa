package stage

import (
	"slices"
	"strings"
	"testing"
)

func TestSplitKeepsTheOrder(t *testing.T) {
	if got := Split(5, func(i int) int { return i * i }); !slices.Equal(got, []int{0, 1, 4, 9, 16}) {
		t.Errorf("got %v", got)
	}
}

var dividing = Define("dividing", func(_ *Call, count int) error {
	Split(count, func(i int) int { return 1 / (i - 3) })
	return nil
})

func TestAPanicInSplitIsTheStagesError(t *testing.T) {
	if _, err := dividing.Call(5); err == nil || !strings.Contains(err.Error(), "divide by zero") {
		t.Errorf("got %v", err)
	}
}
