package dxf

import (
	"encoding/hex"
	"regexp"
	"strconv"
	"strings"
	"sync"

	"github.com/cityc/cityc/internal/content"
	"github.com/cityc/cityc/internal/geom"
)

// pattern compiles an expression when it is first used, so that it costs a build without a drawing nothing.
func pattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}

var (
	escapes    = pattern(`\\[Uu]\+[[:xdigit:]]{4}|\\[Mm]\+[1-5][[:xdigit:]]{4}`)
	formatting = pattern(`\\[ACcFfHQTWp][^;]*;|\\.|[{}]|%%[A-Za-z]`)
)

// plainText is what remains of each formatting code; the others vanish.
var plainText = map[string]string{
	`\P`: "\n", `\~`: " ", `\\`: `\`, `\{`: "{", `\}`: "}",
	"%%d": "°", "%%D": "°", "%%p": "±", "%%P": "±", "%%c": "Ø", "%%C": "Ø",
}

// asianCodePages go by the digit after \M+.
var asianCodePages = map[byte]string{'1': "932", '2': "950", '3': "949", '4': "949", '5': "936"}

// unescape reads characters beyond the drawing's code page.
func unescape(text string) string {
	if !strings.Contains(text, `\`) {
		return text
	}
	return escapes().ReplaceAllStringFunc(text, func(escape string) string {
		digits := escape[len(escape)-4:] // the pattern makes them hexadecimal
		if len(escape) == len(`\U+0000`) {
			number, _ := strconv.ParseUint(digits, 16, 16)
			return string(rune(number))
		}
		pair, _ := hex.DecodeString(digits)
		return content.NewDecoder(asianCodePages[escape[3]]).String(string(pair))
	})
}

// label reads a TEXT, ATTRIB or MTEXT as a mark at the point that it is aligned to.
func (e *Entity) label(own record, decode func(string) string) {
	at, vertical := own.point(10), 73
	if e.Type == "ATTRIB" {
		vertical = 74
	}
	if e.Type != "MTEXT" {
		if own.text(11) != "" && (own.integer(72) != 0 || own.integer(vertical) != 0) {
			at = own.point(11)
		}
		at = objectPlane(own).at(at)
	}
	var raw strings.Builder
	for _, t := range own {
		if t.code == 1 || t.code == 3 && e.Type == "MTEXT" {
			raw.WriteString(t.value)
		}
	}
	text := formatting().ReplaceAllStringFunc(decode(raw.String()), func(code string) string {
		if e.Type != "MTEXT" && code[0] != '%' {
			return code
		}
		return plainText[code]
	})
	if e.Text = strings.TrimSpace(text); e.Text != "" {
		e.Form, e.Paths = Mark, [][]geom.Vec3{{at}}
	}
}
