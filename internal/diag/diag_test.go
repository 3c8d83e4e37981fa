package diag

import "testing"

func TestCountedWarningsAddUp(t *testing.T) {
	repaired := New("repaired", "the outline crosses itself").At("sources", "Eski Şehir", "area", 2)
	merged := Merge([]Diagnostic{repaired.On("s/9"), New("other", "x"), repaired.On("s/1"), New("other", "x"), repaired.On("s/5")})
	const want = "error: x [other]\n" + `error: sources."Eski Şehir".area[2]: the outline crosses itself (s/1 and 2 more) [repaired]`
	if merged.Error() != want {
		t.Errorf("got:\n%s", merged)
	}
}

func TestNamesCannotSteerATerminal(t *testing.T) {
	got := New("code", "no %s", "\x1b[2Jred\n\u202e").Error()
	if want := `error: no \x1b[2Jred\n\u202e [code]`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestNearest(t *testing.T) {
	for word, want := range map[string]string{"spacng": "spacing", "WIDTH": "width", "wdith": "width", "colour": "", "x": "", "all": "", "gbl": "glb"} {
		if got := Nearest(word, []string{"spacing", "width", "pattern", "glb"}); got != want {
			t.Errorf("%s suggests %q, want %q", word, got, want)
		}
	}
}
